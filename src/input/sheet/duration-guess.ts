// A duration under a label that no word list knows.
import { LIMITS } from "../../limits.ts";
import { meaningOf, unitIn, unitOf } from "../text/labels.ts";
import { isTime, readCell } from "./cells.ts";
import type { Draft } from "./draft.ts";
import { typicalTime } from "./sample.ts";
import { marginRows } from "./table.ts";

const FIRST_CELLS = 100;
const DAY = 1440;

/** A label with a number, outside the table. */
export interface Pair {
  row: number;
  column: number;
  text: string;
  minutes: number;
  hasUnit: boolean;
}

/** Those in the margin and in the lines that are no rows, but for those whose label means something else. */
export function pairsOutside(draft: Draft): Pair[] {
  const { grid, findings, margin } = draft;
  const lines = findings.flatMap(({ row, kind }) => (row !== undefined && kind === "note" ? row : []));
  return [
    ...lines.slice(0, 50).flatMap((row) => pairsIn(grid.cells(row, FIRST_CELLS), row, 0)),
    ...marginRows(draft).flatMap((row) => pairsIn(grid.cells(row, margin + FIRST_CELLS), row, margin)),
  ];
}

function pairsIn(cells: string[], row: number, from: number): Pair[] {
  return cells.flatMap((cell, column) => {
    if (column < from || cell.length > 200 || readCell(cell).kind !== "text") return [];
    const next = cells.findIndex((other, at) => at > column && other !== "");
    const isBeside = next >= 0 && isTime(readCell(cells[next])) && !isTime(readCell(cells[next + 1] ?? ""));
    const after = unitOf(cells[next + 1] ?? "") ? ` ${cells[next + 1]}` : "";
    const [label, value] = isBeside ? [cell, cells[next] + after] : split(cell);
    const time = readCell(value);
    const meaning = meaningOf(label);
    if (!isTime(time) || (meaning && meaning !== "perhaps" && meaning !== "duration")) return [];
    const unit = time.kind === "number" ? unitIn(label) : undefined;
    const hasUnit = unit !== undefined || (time.kind === "span" && /\p{L}/u.test(value));
    return {
      row,
      column,
      text: isBeside ? `${cell}, ${value}` : cell,
      minutes: time.value * (unit ?? 1),
      hasUnit,
    };
  });
}

/** A cell such as "Tempo: 120" or "Spring Cup (2 hours)" as its label and its value. */
function split(cell: string): [label: string, value: string] {
  const spans = [...cell.matchAll(/\d[\d.,]*[ -]?\p{L}+(?: ?\d+ ?\p{L}*)?/gu)].flatMap(
    ({ 0: found, index }) => {
      const value = [found, found.replace(/(?<=\p{L}) ?\d.*/u, "")]
        .map((it) => it.replace("-", " "))
        .find((it) => readCell(it).kind === "span");
      return value ? [[cell.slice(0, index), value] as [string, string]] : [];
    },
  );
  const [, label = "", value = ""] = /^(\P{Nd}+)[:：=] *(\p{Nd}.*)$/u.exec(cell) ?? [];
  return spans.length === 1 ? spans[0] : [label, value];
}

/** The pair that is plainly the duration: the only one with a unit, or the only one at all, if the times fit it. */
export function guessedDuration(draft: Draft): Pair | undefined {
  const pairs = pairsOutside(draft).filter(({ row }) => !draft.rows.includes(row) || draft.margin < Infinity);
  const fits = ({ minutes }: Pair): boolean =>
    Number.isInteger(minutes) && minutes <= LIMITS.minutes && minutes >= typicalTime(draft);
  const withUnits = pairs.filter((pair) => pair.hasUnit && fits(pair));
  if (withUnits.length > 0)
    return withUnits.every(({ minutes }) => minutes === withUnits[0].minutes) ? withUnits[0] : undefined;
  const [only] = pairs;
  // A year or a count of teams is a pair too, and "10:00" may be when it starts.
  const isUsual =
    pairs.length === 1 && only.minutes % 5 === 0 && only.minutes <= (only.text.match(/\d:\d\d/) ? 360 : DAY);
  return isUsual && fits(only) ? only : undefined;
}
