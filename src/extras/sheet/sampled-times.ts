// The times in which the rules look for what is out of the ordinary.
import { cellAt } from "./1-header/table.ts";
import type { Cell } from "./cells/cell.ts";
import { type Draft, perDraft, type Row } from "./draft.ts";

/** They are taken from this many rows at the top and at the bottom. */
const END_ROWS = 100;
/** None are taken from a table with more problems. */
const WIDEST = 100;
/** What kind of row it is shows in this many cells. */
export const FIRST_PROBLEMS = 26;
/** A team can be this many times as slow or as quick as the middle one, and still be ordinary. */
const ORDINARY = 2.5;

interface Sample {
  /** By row, in the order of the candidates. NaN is no time. */
  rows: Map<number, number[]>;
  /** By column, ascending and without NaN. */
  columns: Map<number, number[]>;
  medians: Map<number, number>;
  /** The rows that are far above all ordinary ones in most columns, or far below them. */
  outOfScale: Set<number>;
}

export const sampleOf: (draft: Draft) => Sample = perDraft((draft) => {
  const problems = draft.problems.length > WIDEST ? [] : draft.problems;
  const timesOf = (row: number): number[] => problems.map((column) => cellAt(draft, row, column).value);
  const rows = new Map(endRows(draft).map(({ row }) => [row, timesOf(row)]));
  const columns = new Map(problems.map((column, at) => [column, timesAt([...rows.values()], at)]));
  const medians = new Map([...columns].map(([column, times]) => [column, median(times)]));
  return { rows, columns, medians, outOfScale: rowsOutOfScale(rows, [...medians.values()]) };
});

/** A row's cells under the first problems, without the empty ones. */
export function filledCells(row: number, draft: Draft): Cell[] {
  const cells = draft.problems.slice(0, FIRST_PROBLEMS).map((column) => cellAt(draft, row, column));
  return cells.filter(({ kind }) => kind !== "empty");
}

export const endRows = ({ examined }: Draft): Row[] =>
  examined.toSpliced(END_ROWS, Math.max(0, examined.length - 2 * END_ROWS));

export const ascending = (values: number[]): number[] =>
  values.filter((value) => !Number.isNaN(value)).sort((a, b) => a - b);

const timesAt = (rows: number[][], at: number): number[] => ascending(rows.map((times) => times[at]));

/** NaN if there is no value. */
export function median(values: number[]): number {
  const sorted = ascending(values);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median of the columns' medians, but for one column's. */
export function typicalTime(draft: Draft, except?: number): number {
  return median(
    [...sampleOf(draft).medians].flatMap(([column, middle]) => (column === except ? [] : middle)),
  );
}

function rowsOutOfScale(rows: Map<number, number[]>, medians: number[]): Set<number> {
  const paceOf = (times: number[]): number => median(times.map((time, at) => time / medians[at]));
  const ordinary = [...rows.values()].filter(
    (times) => Math.abs(Math.log(paceOf(times))) < Math.log(ORDINARY),
  );
  const ranges = medians.map((_, at) => timesAt(ordinary, at));
  function isOut(times: number[]): boolean {
    const count = times.filter((time, at) => time >= 0 && ranges[at].length > 0).length;
    const above = times.filter((time, at) => time >= ORDINARY * Number(ranges[at].at(-1))).length;
    const below = times.filter((time, at) => time < ranges[at][0]).length;
    const isFarAbove = above > 1 && above * 3 >= count * 2;
    const isFarBelow = below * 4 >= count * 3 && paceOf(times) <= 1 / 5;
    return count > 1 && (isFarAbove || isFarBelow);
  }
  const areMostOrdinary = ordinary.length > 1 && ordinary.length * 2 > rows.size;
  if (!areMostOrdinary) return new Set();
  return new Set([...rows].filter(([, times]) => isOut(times)).map(([row]) => row));
}
