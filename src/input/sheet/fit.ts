// How well one line of a table fits as a summary of others. Rows and columns are both "lines" here, and their
// cells stand at "positions".
//
// Evidence is counted in bits. A cell that fits earns those of the odds against its fitting by chance, which
// are about one to the spread of the values at its position. A position that only repeats an earlier
// one's pattern earns nothing, so neither do equal rows, nor 10, 20, 30 beside 20, 40, 60.

import { median } from "./sample.ts";

const OPERATIONS = ["sum", "mean", "count", "max", "min", "median"] as const;
export type Operation = (typeof OPERATIONS)[number];

export const operationIn = (meaning: string | undefined): Operation | undefined =>
  meaning ? OPERATIONS.find((operation) => operation === meaning) : undefined;

const MOST_POSITIONS = 64;
const MOST_SPREAD_BITS = 8;
/** For a fraction that is the mean of whole numbers. */
const FRACTION_BITS = 4;
export const MOST_BITS_A_CELL: number = MOST_SPREAD_BITS + FRACTION_BITS;
const MISFIT_BITS = 16;
const MOST_FOR_MEDIAN = 500;

/** The values of some lines at one position. */
export interface Tally {
  sum: number;
  count: number;
  min: number;
  max: number;
  areWhole: boolean;
  areFives: boolean;
  /** Only the first. */
  values: number[];
}

export function tallyOf(values: number[], start?: Tally): Tally {
  const tally = {
    sum: 0,
    count: 0,
    min: Infinity,
    max: 0,
    areWhole: true,
    areFives: true,
    ...start,
    values: [...(start?.values ?? [])],
  };
  for (const value of values) addTo(tally, value);
  return tally;
}

export function addTo(tally: Tally, value: number): void {
  if (Number.isNaN(value)) return;
  tally.sum += value;
  tally.min = Math.min(tally.min, value);
  tally.max = Math.max(tally.max, value);
  tally.areWhole &&= Number.isInteger(value);
  tally.areFives &&= value % 5 === 0;
  if (tally.count++ < MOST_FOR_MEDIAN) tally.values.push(value);
}

/** A line beside the others that it may sum up. */
export interface Comparison {
  positions: number;
  value(position: number): number;
  tally(position: number): Tally;
  /** Whether something besides arithmetic speaks against the line. Then an empty cell is no misfit. */
  isSuspected: boolean;
  /** Whether it allows for what chance often brings: guesses in fives that agree, and times as small as a count. */
  isWary: boolean;
}

export function bitsOf(operation: Operation, comparison: Comparison): number {
  const patterns = new Set<string>();
  let bits = 0;
  for (let position = 0; position < Math.min(comparison.positions, MOST_POSITIONS); position++) {
    const value = comparison.value(position);
    const tally = comparison.tally(position);
    if (tally.count === 0 ? !(value > 0) : Number.isNaN(value) && comparison.isSuspected) continue;
    if (!fits(operation, value, tally)) {
      bits -= MISFIT_BITS;
      if (bits < -MISFIT_BITS) break;
      continue;
    }
    const pattern = patternOf(operation, value, tally);
    if (!patterns.has(pattern)) bits += weight(operation, value, tally, comparison);
    patterns.add(pattern);
  }
  return bits;
}

/** A mean is shown rounded, and so are fractions and their sum. */
function fits(operation: Operation, value: number, tally: Tally): boolean {
  const middle = operation === "median" && tally.count <= MOST_FOR_MEDIAN ? median(tally.values) : Number.NaN;
  const exact =
    operation === "median" ? middle : operation === "mean" ? tally.sum / tally.count : tally[operation];
  const isRounded =
    operation === "mean" || operation === "median" || (operation === "sum" && !tally.areWhole);
  return (
    Math.abs(value - exact) <=
    (isRounded ? (Number.isInteger(value) ? 0.5 : tally.areWhole ? 0.05 : 0.15) : 0) + 1e-6
  );
}

function patternOf(operation: Operation, value: number, { min, max, sum }: Tally): string {
  if (operation === "sum") return `${min / sum} ${max / sum}`;
  return operation === "mean" || operation === "median"
    ? `${value - min} ${max - value}`
    : `${value} ${min} ${max}`;
}

function weight(
  operation: Operation,
  value: number,
  tally: Tally,
  { isSuspected, isWary }: Comparison,
): number {
  const { min, max, count, areWhole, areFives } = tally;
  const step = isWary && areFives && value % 5 === 0 ? 5 : 1;
  const spread = Math.min(
    Math.log2((Math.max(max, value) - Math.min(min, value)) / step + 1),
    MOST_SPREAD_BITS,
  );
  switch (operation) {
    case "sum":
      // It also has to be the largest of them all.
      return count > 1 ? spread + Math.min(Math.log2(count) - 1, 2) : 0;
    case "mean":
    case "median":
      if (value <= min || value >= max) return 0;
      return spread + (areWhole && !Number.isInteger(value) ? FRACTION_BITS : 0);
    case "count":
      // An easy problem may well take everyone three minutes.
      return value >= min && isWary ? 0 : isSuspected ? spread : spread * 0.8;
    default:
      return spread;
  }
}
