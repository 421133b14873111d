import type { Draft, Row } from "./draft.ts";
import { cellAt } from "./table.ts";

/** Shapes are looked for in this many rows from the top and from the bottom, and in tables up to this wide. */
const [END_ROWS, WIDEST] = [100, 100];

/** The times that the rules on shapes look at. NaN is no time. */
export interface Sample {
  /** By row, in the order of the candidates. */
  rows: Map<number, number[]>;
  /** By column, ascending and without NaN. */
  columns: Map<number, number[]>;
}

const samples = new WeakMap<Draft, Sample>();

export function sampleOf(draft: Draft): Sample {
  const sample = samples.get(draft) ?? newSample(draft);
  samples.set(draft, sample);
  return sample;
}

export const endRows = ({ examined }: Draft): Row[] => [
  ...examined.slice(0, END_ROWS),
  ...examined.slice(Math.max(END_ROWS, examined.length - END_ROWS)),
];

function newSample(draft: Draft): Sample {
  const candidates = draft.problems.length > WIDEST ? [] : draft.candidates;
  const rows = new Map(
    endRows(draft).map(({ row }) => [row, candidates.map(({ column }) => cellAt(draft, row, column).value)]),
  );
  const columns = new Map(
    candidates.map(({ column }, at) => [column, ascending(Array.from(rows.values(), (times) => times[at]))]),
  );
  return { rows, columns };
}

export const ascending = (values: number[]): number[] =>
  values.filter((value) => !Number.isNaN(value)).sort((a, b) => a - b);

const middleOf = (sorted: number[]): number =>
  (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;

/** NaN if there is no value. */
export const median = (values: number[]): number => middleOf(ascending(values));

/** The median of the columns' medians, but for one column's. */
export function typicalTime(draft: Draft, except?: number): number {
  return median(
    Array.from(sampleOf(draft).columns, ([column, times]) =>
      column === except ? Number.NaN : middleOf(times),
    ),
  );
}

/** A team can be this many times as slow or as quick as the middle one, and still be ordinary. */
const ORDINARY = 2.5;
const scales = new WeakMap<Sample, Set<number>>();

/** The rows that are far above all ordinary ones in most columns, or far below them. */
export function rowsOutOfScale(draft: Draft): Set<number> {
  const sample = sampleOf(draft);
  const known = scales.get(sample);
  if (known) return known;
  const medians = Array.from(sample.columns.values(), middleOf);
  const isOrdinary = (times: number[]): boolean =>
    Math.abs(Math.log(median(times.map((time, at) => time / medians[at])))) < Math.log(ORDINARY);
  const ordinary = [...sample.rows.values()].filter(isOrdinary);
  const ranges = medians.map((_, at) => ascending(ordinary.map((times) => times[at])));
  function isOut(times: number[]): boolean {
    const count = times.filter((time, at) => time >= 0 && ranges[at].length > 0).length;
    const above = times.filter((time, at) => time >= ORDINARY * Number(ranges[at].at(-1))).length;
    const below = times.filter((time, at) => time < ranges[at][0]).length;
    const isTiny = median(times.map((time, at) => time / medians[at])) <= 1 / 5 && below * 4 >= count * 3;
    return count > 1 && ((above > 1 && above * 3 >= count * 2) || isTiny);
  }
  const isEnough = ordinary.length > 1 && ordinary.length * 2 > sample.rows.size;
  const found = new Set([...sample.rows].flatMap(([row, times]) => (isEnough && isOut(times) ? row : [])));
  scales.set(sample, found);
  return found;
}
