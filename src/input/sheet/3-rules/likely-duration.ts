// What a table says of its duration, under a known label or under any other.
import { LIMITS } from "../../../limits.ts";
import { unitIn } from "../../text/labels.ts";
import { marginLines } from "../1-header/table.ts";
import { readCell } from "../cells/cell.ts";
import { isPlainDuration, minutesIn, type Pair, pairAt } from "../cells/label-pairs.ts";
import type { Draft } from "./draft.ts";
import { typicalTime } from "./sampled-times.ts";

const [MOST_ASIDES, FIRST_CELLS] = [50, 100];
export const DAY = 1440;

/** Its lines and cells. Where one says "Duration" outright, a "Length" is about something else. */
export function* statements({ grid, rows, stated, durations }: Draft): Generator<Pair> {
  const labels = [...stated.map(({ label }) => label), ...durations.map(({ heading }) => heading)];
  const counts = labels.some(isPlainDuration) ? isPlainDuration : () => true;
  yield* stated.filter(({ label }) => counts(label));
  for (const { column, heading: label } of durations.filter(({ heading }) => counts(heading)))
    for (const row of rows) yield { label, value: grid.cell(row, column), row, column };
}

/** For the rules, which must not fail on it: the first that is given, or NaN. */
export function likelyDuration(draft: Draft): number {
  const [first] = statements(draft);
  const pair = first ?? guessedDuration(draft);
  return draft.settings.duration ?? (pair ? minutesIn(pair) : Number.NaN);
}

/** Those in the asides and in the margin. */
export function pairsOutside(draft: Draft): Pair[] {
  const asides = draft.findings
    .flatMap(({ row = 0, kind }) => (kind === "aside" ? row : []))
    .slice(0, MOST_ASIDES);
  const pairsIn = (cells: string[], row: number, from: number): Pair[] =>
    cells.flatMap((_, column) => (column >= from && pairAt(cells, row, column)) || []);
  return [
    ...asides.flatMap((row) => pairsIn(draft.grid.cells(row, FIRST_CELLS), row, 0)),
    ...marginLines(draft).flatMap(({ row, cells }) => pairsIn(cells, row, draft.margin)),
  ];
}

export const hasUnit = ({ label, value }: Pair): boolean =>
  readCell(value).kind === "number" ? unitIn(label) !== undefined : /\p{L}/u.test(value);

/** The pair that is plainly the duration: the only one with a unit, or the only one at all, if the times fit it. */
export function guessedDuration(draft: Draft): Pair | undefined {
  const pairs = pairsOutside(draft).filter(({ row }) => !draft.rows.includes(row) || draft.margin < Infinity);
  const earlier = draft.whole && guessedDuration(draft.whole);
  if (pairs.some(({ row }) => row === earlier?.row)) return earlier;
  const fits = (minutes: number, most: number): boolean =>
    Number.isInteger(minutes) && minutes <= most && minutes >= typicalTime(draft);
  const withUnits = pairs.filter((pair) => hasUnit(pair) && fits(minutesIn(pair), LIMITS.minutes));
  if (withUnits.length > 0) return new Set(withUnits.map(minutesIn)).size === 1 ? withUnits[0] : undefined;
  // A year or a count of teams is a pair too, and "10:00" may be when it starts.
  const isUsual = (pair: Pair): boolean =>
    minutesIn(pair) % 5 === 0 && fits(minutesIn(pair), pair.value.includes(":") ? 360 : DAY);
  return pairs.length === 1 ? pairs.find(isUsual) : undefined;
}

/** What a pair would most likely mean as a duration, even under an unknown unit. Up to 12, that is hours. */
export function minutesMeant(pair: Pair): number {
  const minutes = minutesIn(pair) || Number.parseFloat(pair.value);
  return Math.round(minutes <= 12 ? minutes * 60 : minutes);
}
