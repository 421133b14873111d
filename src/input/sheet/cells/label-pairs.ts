// A label with its value, as a sheet states its duration and other settings.
import { meaningOf, unitIn, unitOf } from "../../text/labels.ts";
import { holdsTime, plain, readCell } from "./cell.ts";

const LONGEST_CELL = 200;

export interface Pair {
  label: string;
  value: string;
  row: number;
  column: number;
}

/** A pair's value, in the unit that it or its label names. NaN if it is no time. */
export function minutesIn({ label, value }: Pair): number {
  const cell = readCell(value);
  return Number((cell.value * (cell.kind === "number" ? (unitIn(label) ?? 1) : 1)).toFixed(6));
}

/** "Duration" means nothing else. "Length" or "Time limit" could be a team or a problem. */
export const isPlainDuration = (label: string): boolean =>
  /duration/i.test(label) && meaningOf(label) === "duration";

/** The duration that starts at a cell, as `Duration,120`, `Duration: 2 h` or `Duration,2,hours`. */
export function durationAt(cells: string[], row: number, column: number): Pair | undefined {
  const [, label, inline] = /^(\P{Nd}*)(.*)$/su.exec(cells[column]?.slice(0, LONGEST_CELL) ?? "") as string[];
  if (meaningOf(label) !== "duration") return undefined;
  const next = inline ? column : nextFilled(cells, column);
  const [value, after = ""] = [inline || (cells[next] ?? ""), cells[next + 1]];
  // More numbers would make it a row of times, seconds a problem's time limit, and words a header.
  if (next >= 0 && /^\d/.test(plain(after.slice(0, LONGEST_CELL)))) return undefined;
  if (!isPlainDuration(label) && !(readCell(value).value >= 1 || /^0[.,]/.test(value))) return undefined;
  if (!/\p{Nd}/u.test(value) && cells.length > column + 2) return undefined;
  // What ends the row is part of the value, so that `Duration,2,weeks` is not read as 2 minutes.
  const goesOn =
    unitOf(after) || (next >= 0 && cells.length === next + 2 && readCell(value).kind === "number");
  return { label, value: goesOn ? `${value} ${after}`.trim() : value, row, column: Math.max(next, column) };
}

/** Any label and number that start at a cell, unless the label is known to mean no duration. */
export function pairAt(cells: string[], row: number, column: number): Pair | undefined {
  const cell = cells[column];
  if (cell.length > LONGEST_CELL || readCell(cell).kind !== "text") return undefined;
  const next = nextFilled(cells, column);
  const [beside = "", after = ""] = [cells[next], cells[next + 1]];
  const isNumber = holdsTime(beside) || (meaningOf(cell) === "duration" && /^\d/.test(beside));
  const [label, value] =
    isNumber && !holdsTime(after) ? [cell, unitOf(after) ? `${beside} ${after}` : beside] : split(cell);
  const meaning = meaningOf(label);
  const isPair =
    meaning === "duration" ? value !== "" : holdsTime(value) && (!meaning || meaning === "perhaps");
  return isPair ? { label, value, row, column } : undefined;
}

const nextFilled = (cells: string[], column: number): number =>
  cells.findIndex((cell, at) => at > column && cell !== "");

/** A cell such as "Tempo: 120" or "Spring Cup (2 hours)" as its label and its value. */
function split(cell: string): string[] {
  const spans = [...cell.matchAll(/\d[\d.,]*[ -]?\p{L}+(?: ?\d+ ?\p{L}*)?/gu)].flatMap(
    ({ 0: found, index }) => {
      const readings = [found, found.replace(/(?<=\p{L}) ?\d.*/u, "")].map((it) => it.replace("-", " "));
      const value = readings.find((it) => readCell(it).kind === "span");
      return value ? [[cell.slice(0, index), value]] : [];
    },
  );
  return spans.length === 1 ? spans[0] : (/^(\P{Nd}+)[:：=] *(\p{Nd}.*)$/u.exec(cell)?.slice(1) ?? ["", ""]);
}
