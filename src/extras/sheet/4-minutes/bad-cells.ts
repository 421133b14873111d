// The refusals for a cell that is no time, or has no place in the table.
import { letters, loose } from "../../../contest/names.ts";
import { minutesCalled, nearestMinute, notANumber } from "../../../decoding/text/minutes.ts";
import { listing } from "../../../decoding/text/name-list.ts";
import { LIMITS } from "../../../limits.ts";
import type { RudolfError } from "../../../messages/error.ts";
import type { Advice } from "../../../messages/mend.ts";
import { counted, figure, listed, quoted } from "../../../messages/phrases.ts";
import { cellAt } from "../1-header/table.ts";
import { subjectAt } from "../2-columns/column-roles.ts";
import { type Cell, isDate, isErrorValue, isTime, readCell } from "../cells/cell.ts";
import { togglingColumns, withoutRows } from "../mends.ts";
import { filledCells } from "../sampled-times.ts";
import type { Sheet } from "../sheet.ts";

const MOST_NAMED = 10;
/** The search for more bad cells ends after so many. */
const MOST_FOUND = 10_000;
const MOST_WORDS = 100;
const WRITE_A_DASH = 'means "cannot solve it", write "-" or leave the cell empty.';

interface BadCell {
  row: number;
  column: number;
  text: string;
}

/** The first column in which a row has a cell that no heading explains. */
function strayIn({ grid, withNoHeading, end }: Sheet, row: number): number | undefined {
  return grid.width(row) > end ? grid.width(row) - 1 : withNoHeading.find((column) => grid.cell(row, column));
}

/** Refuses a row that has a cell with no role, or an error for a name. */
export function checkRow(sheet: Sheet, row: number): void {
  const { grid, names, width } = sheet;
  const name = grid.cell(row, names);
  // In a text file, "#NAME?" may well be what a team calls itself.
  if (name[0] === "#" && name[1] !== "#" && isErrorValue(name) && grid.position(row, 0).label)
    throw notATime(sheet, row, names);
  const stray = strayIn(sheet, row);
  if (stray === undefined) return;
  const cause =
    stray >= width
      ? "makes the row longer than the header. Name its problem there, or quote a name that holds the separator."
      : "is in a column with no heading. Name its problem in the header, or clear the cell.";
  const error = grid.error("bad_table", `${quoted(grid.cell(row, stray))} ${cause}`, row, stray);
  error.add(alsoBad(sheet, badCellsAfter(sheet, row, stray))).advise(leaveOutRow(sheet, row));
  const mayBeScore = sheet.settings.times === "clock" && stray < sheet.problems[0];
  if (mayBeScore)
    error.advise({ when: "If that column is the board's score", mend: togglingColumns(sheet, []) });
  throw error;
}

/** The error for a cell that is no time. It names the later ones too, since each round costs a save and an upload. */
export function badCell(sheet: Sheet, row: number, column: number): RudolfError {
  const first = { row, column, text: sheet.grid.cell(row, column) };
  const later = badCellsAfter(sheet, row, column);
  const error = notATime(sheet, row, column).add(alsoBad(sheet, later));

  const all = [first, ...later];
  const words = ownWordsIn(all);

  if (words.length > 0) return error.advise(asUnsolved(sheet, words));
  if (all.every((cell) => cell.row === row)) error.advise(leaveOutRow(sheet, row));
  return error.advise(leaveOutColumn(sheet, all));
}

function notATime({ grid, nameAt, heading, settings }: Sheet, row: number, column: number): RudolfError {
  const text = grid.cell(row, column);
  if (isErrorValue(text)) {
    const mend = "Mend its formula, or have a spreadsheet program work it out and save the file again.";
    return grid.error(
      "not_a_number",
      `This cell holds the error ${text} in place of a value. ${mend}`,
      row,
      column,
    );
  }
  if (isDate(text)) {
    const cause = `${quoted(text)} is a date. A spreadsheet turns what is typed or pasted as 1/7 or 10-12 into one.`;
    return grid.error(
      "not_a_number",
      `${cause} Format the cells as text, and paste them again as text.`,
      row,
      column,
    );
  }
  const who = quoted(nameAt(row));
  const problem = quoted(heading(column));
  const what =
    settings.times === "clock"
      ? `when ${who} solved the problem ${problem}`
      : `the minutes ${who} needs for the problem ${problem}`;
  const { kind, value } = readCell(text);
  const found = `Expected ${what}, but found ${quoted(text)}.`;
  if (value === 0)
    return grid.error(
      "out_of_range",
      `${found} A problem takes at least a minute. If 0 ${WRITE_A_DASH}`,
      row,
      column,
    );
  if (kind === "number" || kind === "ambiguous" || /^-\d+$/.test(text))
    return notANumber(text, minutesCalled(`${what} (or "-")`), grid.position(row, column));
  const code = value > 0 ? "out_of_range" : "not_a_number";
  return grid.error(
    code,
    `${found} Write a time as 45, 45 min or 1:30:00, and "-" for "cannot solve it".`,
    row,
    column,
  );
}

function badCellsAfter(sheet: Sheet, firstRow: number, firstColumn: number): BadCell[] {
  const { grid, rows, problems, settings } = sheet;
  function isBad({ kind, value }: Cell): boolean {
    if (kind === "text" || kind === "mistyped") return true;
    return settings.times !== "clock" && (value === 0 || nearestMinute(value) > LIMITS.minutes);
  }
  const found: BadCell[] = [];
  for (const row of rows.subarray(rows.indexOf(firstRow))) {
    const columns = problems.filter((column) => isBad(cellAt(sheet, row, column)));
    const stray = strayIn(sheet, row);
    if (stray !== undefined) columns.push(stray);
    for (const column of columns.slice(0, MOST_FOUND))
      if (row > firstRow || column > firstColumn) found.push({ row, column, text: grid.cell(row, column) });
    if (found.length >= MOST_FOUND) break;
  }
  return found;
}

/** A sentence that names them. Empty if there are none. */
function alsoBad({ grid }: Sheet, cells: BadCell[]): string {
  if (cells.length === 0) return "";
  const named = cells.slice(0, MOST_NAMED - 1).map(({ row, column, text }) => {
    const { line, label } = grid.position(row, column);
    return `${quoted(text)} (${label ? `cell ${letters(column)}${line}` : `line ${line}, column ${column + 1}`})`;
  });
  const count =
    cells.length >= MOST_FOUND ? `over ${figure(MOST_FOUND)} more cells` : counted(cells.length, "more cell");
  return `Mend ${count} too: ${named.join(", ")}${cells.length > named.length ? ", and so on" : ""}.`;
}

/** The different words with no digit, such as "nope". 0 and -1 are people's words for "cannot solve it" too. */
function ownWordsIn(cells: BadCell[]): string[] {
  const isWord = (text: string): boolean =>
    /^(0|-1)$/.test(text) || (!/\p{Nd}/u.test(text) && !isErrorValue(text));
  const words = new Map<string, string>();
  for (const { text } of cells) if (isWord(text) && !words.has(loose(text))) words.set(loose(text), text);
  return [...words.values()];
}

function asUnsolved({ settings }: Sheet, words: string[]): Advice {
  const all = listed(words.slice(0, MOST_WORDS).map(quoted), words.length);
  return {
    when: `If ${all} ${words.length > 1 ? "mean" : "means"} "cannot solve it"`,
    mend: listing("unsolved", settings.unsolved ? [settings.unsolved, ...words] : words),
  };
}

/** Only for a row that looks like no team: several of its cells are filled, and none is a time or a "-". */
function leaveOutRow(sheet: Sheet, row: number): Advice | undefined {
  const cells = filledCells(row, sheet);
  if (cells.length < 2 || cells.some((cell) => isTime(cell) || cell.kind === "mark")) return undefined;
  const subject = subjectAt(sheet, row);
  return { to: `leave out ${quoted(subject.label)}`, mend: withoutRows(sheet, [subject]) };
}

/** Only for a column that looks like no problem: it is outside the run, and holds all the bad cells and little else. */
function leaveOutColumn(sheet: Sheet, cells: BadCell[]): Advice | undefined {
  const [{ column }] = cells;
  const times = sheet.profiles.find((profile) => profile.column === column)?.times ?? 0;
  if (sheet.run.has(column) || cells.length <= times || cells.some((cell) => cell.column !== column))
    return undefined;
  return {
    to: `leave out the column ${quoted(sheet.heading(column))}`,
    mend: togglingColumns(sheet, [column]),
  };
}
