// A label with its value, as a sheet states its duration and other settings.
import { meaningOf, unitIn, unitOf } from "../../../decoding/text/labels.ts";
import { holdsTime, plain, readCell } from "../cells/cell.ts";

const LONGEST_CELL = 200;
/** "120 minutes (2 hours)", "2 h = 120 min" or "120 (fixed)". */
const RESTATED = /^([^(=/]+?) *(?:[(（]([^)）]*)[)）]|[=/] *(.+))$/;

export interface Pair {
  label: string;
  value: string;
  row: number;
  column: number;
}

/** A pair's value, in the unit that it or its label names. NaN if it is no time. */
export function minutesIn({ label, value }: Texts): number {
  const cell = readCell(value);
  const unit = cell.kind === "number" ? (unitIn(label) ?? 1) : 1;
  return Number((cell.value * unit).toFixed(6));
}

/** "Duration" means nothing else. "Length" or "Time limit" could be a team or a problem. */
export const isPlainDuration = (label: string): boolean =>
  /duration/i.test(label) && meaningOf(label) === "duration";

/** The duration that starts at a cell, as `Duration,120`, `Duration: 2 h` or `Duration,2,hours`. */
export function durationAt(cells: string[], row: number, column: number): Pair | undefined {
  const text = cells[column]?.slice(0, LONGEST_CELL) ?? "";
  const [, label, ownValue] = /^(\P{Nd}*)(.*)$/su.exec(text) as string[];
  if (meaningOf(label) !== "duration") return undefined;
  const valueColumn = ownValue ? column : nextFilled(cells, column);
  if (valueColumn < 0)
    return isPlainDuration(label) && cells.length <= column + 2
      ? { label, value: "", row, column }
      : undefined;

  const value = saidOnce(ownValue || cells[valueColumn]);
  const after = cells[valueColumn + 1] ?? "";
  const isRowOfTimes = /^\d/.test(plain(after.slice(0, LONGEST_CELL)));
  const isHeader = !/\p{Nd}/u.test(value) && cells.length > column + 2;
  // "Time limit: 2 s" is a problem's, and "Length,12 cm" no time at all.
  const isLongEnough = readCell(value).value >= 1 || /^0[.,]/.test(value);
  if (isRowOfTimes || isHeader || !(isPlainDuration(label) || isLongEnough)) return undefined;

  // What ends the row is part of the value, so that `Duration,2,weeks` is not read as 2 minutes.
  const isLastCell = cells.length === valueColumn + 2;
  const goesOn = unitOf(after) !== undefined || (isLastCell && readCell(value).kind === "number");
  return { label, value: goesOn ? saidOnce(`${value} ${after}`.trim()) : value, row, column: valueColumn };
}

/** A value without a second way to say the same. If the two differ, it stays whole, and so is no time. */
function saidOnce(value: string): string {
  const found = RESTATED.exec(value.slice(0, LONGEST_CELL));
  if (!found) return value;
  const first = found[1];
  const second = (found[2] ?? found[3]).trim();
  if (unitOf(second)) return `${first} ${second}`;
  const isRemark = readCell(first).kind === "span" && !/\p{Nd}/u.test(second);
  return isRemark || readCell(first).value === readCell(second).value ? first : value;
}

/** Any label and number that start at a cell, unless the label is known to mean no duration. */
export function pairAt(cells: string[], row: number, column: number): Pair | undefined {
  const cell = cells[column];
  if (cell.length > LONGEST_CELL || readCell(cell).kind !== "text") return undefined;
  const { label, value } = pairWithNextCell(cells, column) ?? pairWithin(cell);
  const meaning = meaningOf(label);
  if (meaning === "duration") return value === "" ? undefined : { label, value, row, column };
  const mayBeDuration = meaning === undefined || meaning === "perhaps";
  return mayBeDuration && holdsTime(value) ? { label, value, row, column } : undefined;
}

type Texts = Pick<Pair, "label" | "value">;

function pairWithNextCell(cells: string[], column: number): Texts | undefined {
  const label = cells[column];
  const next = nextFilled(cells, column);
  const value = saidOnce(cells[next] ?? "");
  const after = cells[next + 1] ?? "";
  const isNumber = holdsTime(value) || (meaningOf(label) === "duration" && /^\d/.test(value));
  if (!isNumber || holdsTime(after)) return undefined;
  return { label, value: unitOf(after) ? `${value} ${after}` : value };
}

const nextFilled = (cells: string[], column: number): number =>
  cells.findIndex((cell, at) => at > column && cell !== "");

/** A cell such as "Tempo: 120" or "Spring Cup (2 hours)" as its label and its value. Both are empty if it has none. */
function pairWithin(cell: string): Texts {
  const spans = spansWithin(cell);
  if (new Set(spans.map(({ value }) => readCell(value).value)).size === 1) return spans[0];
  const [, label = "", value = ""] = /^(\P{Nd}+)[:：=] *(\p{Nd}.*)$/u.exec(cell) ?? [];
  return { label, value };
}

/** Each number with a unit, and the text before it. */
export function spansWithin(text: string): Texts[] {
  const spans: Texts[] = [];
  for (const match of text.slice(0, LONGEST_CELL).matchAll(/\d[\d.,]*[ -]?\p{L}+(?: ?\d+ ?\p{L}*)?/gu)) {
    // In "2 hours 8 problems", only the first number and its word are the time.
    const readings = [match[0], match[0].replace(/(?<=\p{L}) ?\d.*/u, "")].map((reading) =>
      reading.replace("-", " "),
    );
    const value = readings.find((reading) => readCell(reading).kind === "span");
    if (value) spans.push({ label: text.slice(0, match.index), value });
  }
  return spans;
}
