import { UNSOLVABLE } from "../../contest/contest.ts";
import { LIMITS } from "../../limits.ts";
import type { RudolfError } from "../../messages/error.ts";
import { quoted } from "../../messages/phrases.ts";
import type { WarningCode, Warnings } from "../../messages/warnings.ts";
import { minutesCalled, nearestMinute, notANumber, ROUNDED } from "../text/minutes.ts";
import { withoutColumns, withoutRows } from "./advice.ts";
import { type Cell, isErrorValue, readCell } from "./cells.ts";
import { durationOf, HOURS_FIRST } from "./duration.ts";
import { labelColumn } from "./findings.ts";
import { sampleOf } from "./sample.ts";
import type { Sheet } from "./sheet.ts";
import { cellAt } from "./table.ts";
import { unitsOf } from "./units.ts";

const MINUTES_FIRST =
  "Times such as {} were read as hours and minutes, but they only fit the duration as minutes and seconds. For those, write 0:mm:ss or whole minutes.";
const ZERO = "Read {} as a solve in the first minute. If 0 means that it was not solved, clear the cell.";

/** Reads a sheet's cells as minutes, each in the light of its column and of the other cells. */
export class Times {
  readonly duration: number;
  private readonly units: number[];
  private readonly areSeconds: boolean;
  private readonly sheet: Sheet;
  private readonly warnings: Warnings;
  /** The table's decimal point, or "" if its cells do not settle that. Found when first needed. */
  private point: string | undefined;

  constructor(sheet: Sheet, warnings: Warnings) {
    this.sheet = sheet;
    this.warnings = warnings;
    this.duration = durationOf(sheet, warnings);
    this.units = unitsOf(sheet, this.duration, warnings);
    const [first] = cellsInSeconds(sheet, this.duration);
    this.areSeconds = first !== undefined;
    if (first) this.warn("time_unit", MINUTES_FIRST, ...first);
  }

  /** Refuses a row that has a cell with no role, or an error for a name. */
  checkRow(row: number): void {
    const { grid, names, unheaded, width, end } = this.sheet;
    const name = grid.cell(row, names);
    if (name[0] === "#" && name[1] !== "#" && isErrorValue(name) && grid.position(row, 0).label)
      throw errorValue(this.sheet, row, names);
    const stray =
      grid.width(row) > end ? grid.width(row) - 1 : unheaded.find((column) => grid.cell(row, column));
    if (stray === undefined) return;
    const cause =
      stray >= width
        ? "makes the row longer than the header. Name its problem there, or quote a name that holds the separator."
        : "is in a column with no heading. Name its problem in the header, or clear the cell.";
    throw grid.error(
      "bad_table",
      `${quoted(grid.cell(row, stray))} ${cause}${leaveOut(this.sheet, row)}`,
      row,
      stray,
    );
  }

  /** The whole minutes that a participant needs for a problem. */
  solveTime(row: number, column: number): number {
    // Plain minutes, as nearly every cell has, need no more thought.
    const written = (this.units[column] ?? 1) === 1 ? this.sheet.grid.digits(row, column) : 0;
    if (written > 0 && written <= LIMITS.minutes) return written;
    const exact = this.exact(cellAt(this.sheet, row, column), row, column);
    if (exact === undefined) return UNSOLVABLE;
    const minutes = nearestMinute(exact);
    if (exact === 0 || minutes > LIMITS.minutes) throw this.refusal(row, column);
    if (Math.abs(minutes - exact) > 1e-9) this.warn("rounded", ROUNDED, row, column);
    return minutes;
  }

  /** The minute at which a problem was accepted, not rounded, or NaN. */
  clockTime(row: number, column: number): number {
    const cell = cellAt(this.sheet, row, column);
    if (cell.kind === "number" && cell.value === 0) this.warn("rounded", ZERO, row, column);
    // Hours and seconds come to minutes by a product, which can fall just short of a whole one.
    return Math.round((this.exact(cell, row, column) ?? Number.NaN) * 1e6) / 1e6;
  }

  /** Undefined for "cannot solve it". */
  private exact({ kind, value, point }: Cell, row: number, column: number): number | undefined {
    switch (kind) {
      case "number":
        return value * (this.units[column] ?? 1);
      case "empty":
      case "mark":
        return undefined;
      case "span":
        return value;
      case "clock":
        if (!this.areSeconds) this.warn("time_unit", HOURS_FIRST, row, column);
        return value;
      case "ambiguous":
        this.point ??= this.decimalPoint();
        if (!this.point) throw this.refusal(row, column);
        return (point === this.point ? value : Math.round(value * 1000)) * (this.units[column] ?? 1);
      default:
        throw this.refusal(row, column);
    }
  }

  /** 12.5 makes 1.200 a decimal and 1,200 a thousand. So do three decimals on every time of a short contest. */
  private decimalPoint(): string {
    const { grid, rows, problems } = this.sheet;
    const proven = new Set<string | undefined>();
    const open = new Set<string | undefined>();
    let ambiguous = 0;
    for (const row of rows) {
      for (const column of problems) {
        const { kind, point } = readCell(grid.cell(row, column));
        if (kind === "number") proven.add(point);
        if (kind === "ambiguous" && ++ambiguous) open.add(point);
      }
    }
    const areAllAlike = proven.size === 0 && ambiguous >= 4 && this.duration < 1000;
    const points = [...(areAllAlike ? open : proven)].filter((point) => point !== undefined);
    return points.length === 1 ? points[0] : "";
  }

  private warn(code: WarningCode, sentence: string, row: number, column: number): void {
    const { grid } = this.sheet;
    const position = this.warnings.has(sentence) ? undefined : grid.position(row, column);
    this.warnings.add(code, sentence, () => quoted(grid.cell(row, column)), position);
  }

  private refusal(row: number, column: number): RudolfError {
    const error = this.notATime(row, column);
    error.message += leaveOut(this.sheet, row, column);
    return error;
  }

  private notATime(row: number, column: number): RudolfError {
    const { grid, names, heading } = this.sheet;
    const text = grid.cell(row, column);
    if (isErrorValue(text)) return errorValue(this.sheet, row, column);
    const [who, problem] = [quoted(grid.cell(row, names)), quoted(heading(column))];
    const what =
      this.sheet.settings.times === "clock"
        ? `when ${who} solved the problem ${problem} (or "-")`
        : `the minutes ${who} needs for the problem ${problem} (or "-")`;
    const { kind, value } = readCell(text);
    if (value === 0) {
      const mend =
        'A problem takes at least a minute. If 0 means "cannot solve it", write "-" or leave the cell empty.';
      return grid.error("out_of_range", `Expected ${what}, but found ${quoted(text)}. ${mend}`, row, column);
    }
    if (kind === "number" || kind === "ambiguous" || /^-\d+$/.test(text))
      return notANumber(text, minutesCalled(what), grid.position(row, column));
    const code = kind === "span" || kind === "clock" ? "out_of_range" : "not_a_number";
    const isBoards =
      this.sheet.settings.times !== "clock" && /\d tr(y|ies)$|^\d+\/[-\d]|^[+\d]+\n|\(-\d+\)$/.test(text);
    const mend = isBoards
      ? "If this is a past scoreboard, set the option times to clock."
      : "Write a time such as 45, 45 min or 1:30:00.";
    return grid.error(code, `Expected ${what}, but found ${quoted(text)}. ${mend}`, row, column);
  }
}

function errorValue({ grid }: Sheet, row: number, column: number): RudolfError {
  const mend = "Mend its formula, or have a spreadsheet program work it out and save the file again.";
  const message = `This cell holds the error ${grid.cell(row, column)} in place of a value. ${mend}`;
  return grid.error("not_a_number", message, row, column);
}

/** The options that would leave out a cell that is refused. */
function leaveOut(sheet: Sheet, row: number, column?: number): string {
  const name = sheet.grid.cell(row, labelColumn(sheet, row, sheet.names));
  const ways = [
    name && `${withoutRows(sheet, [name])} if the row is no participant`,
    column !== undefined &&
      sheet.problems.length > 1 &&
      `${withoutColumns(sheet, [column])} if the column is no problem`,
  ].filter(Boolean);
  return ways.length > 0 ? ` Or set ${ways.join(", or ")}.` : "";
}

/** The cells such as 12:00, if nearly all times are such, and fit the duration only as minutes and seconds. */
function cellsInSeconds(sheet: Sheet, duration: number): [row: number, column: number][] {
  const { rows } = sampleOf(sheet);
  const tooLong: [number, number][] = [];
  let timed = 0;
  for (const [row, times] of rows) {
    times.forEach((time, at) => {
      const { column } = sheet.candidates[at];
      if (time >= 0) timed++;
      // A spreadsheet stores a typed 12:00 as 12:00:00.
      if (time > duration && /^\d+:\d\d(:00)?$/.test(sheet.grid.cell(row, column)))
        tooLong.push([row, column]);
    });
  }
  const fit = tooLong.filter((cell) => cellAt(sheet, ...cell).value / 60 <= duration);
  return tooLong.length >= 0.8 * timed && fit.length * 2 > tooLong.length ? fit : [];
}
