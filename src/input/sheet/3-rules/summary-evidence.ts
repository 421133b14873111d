// How well one line of a table fits as a summary of others. Rows and columns are both "lines" here, and their
// cells stand at "positions".
//
// Evidence is counted in bits. A cell that fits earns those of the odds against its fitting by chance, which
// are about one to the spread of the values at its position. A position that only repeats an earlier
// one's pattern earns nothing, so neither do equal rows, nor 10, 20, 30 beside 20, 40, 60.
import { median } from "./sampled-times.ts";

const OPERATIONS = ["sum", "mean", "count", "max", "min", "median"] as const;
export type Operation = (typeof OPERATIONS)[number];

export const operationIn = (meaning?: string): Operation | undefined =>
  OPERATIONS.find((it) => it === meaning);

export const MOST_POSITIONS = 64;
/** The most for a spread, more for a fraction that is the mean of whole numbers, and the cost of a cell that misses. */
const BITS = { spread: 8, fraction: 4, misfit: 16 };
const MOST_FOR_MEDIAN = 500;

/** The values of some lines at one position. Only the first of them are kept. */
export type Tally = typeof NOTHING;
const NOTHING = {
  sum: 0,
  count: 0,
  min: Infinity,
  max: 0,
  areWhole: true,
  areFives: true,
  first: [] as number[],
};

export function tallyOf(values: number[] | Float64Array, start: Tally = NOTHING): Tally {
  const tally = { ...start, first: [...start.first] };
  for (const value of values) {
    if (Number.isNaN(value)) continue;
    tally.sum += value;
    tally.min = Math.min(tally.min, value);
    tally.max = Math.max(tally.max, value);
    tally.areWhole &&= Number.isInteger(value);
    tally.areFives &&= value % 5 === 0;
    if (tally.count++ < MOST_FOR_MEDIAN) tally.first.push(value);
  }
  return tally;
}

/** A line beside the others that it may sum up. */
export interface Comparison {
  positions: number;
  value(position: number): number;
  tally(position: number): Tally;
  /** Whether something besides arithmetic speaks against the line. Then an empty cell is no misfit. */
  isSuspected: boolean;
}

/** If `isWary`, it allows for what chance often brings: guesses in fives that agree, and times as small as a count. */
export function bitsOf(operation: Operation, line: Comparison, isWary: boolean): number {
  const isMiddle = operation === "mean" || operation === "median";
  const patterns = new Set<string>();
  let bits = 0;
  for (
    let position = 0;
    position < Math.min(line.positions, MOST_POSITIONS) && bits >= -BITS.misfit;
    position++
  ) {
    const [value, tally] = [line.value(position), line.tally(position)];
    const { min, max, sum, count, areWhole, areFives } = tally;
    if (count === 0 ? !(value > 0) : Number.isNaN(value) && line.isSuspected) continue;
    // A mean is shown rounded, and so are fractions and their sum.
    const slack =
      !isMiddle && (operation !== "sum" || areWhole)
        ? 0
        : Number.isInteger(value)
          ? 0.5
          : areWhole
            ? 0.05
            : 0.15;
    if (!(Math.abs(value - resultOf(operation, tally)) <= slack + 1e-6)) {
      bits -= BITS.misfit;
      continue;
    }
    const pattern =
      operation === "sum"
        ? [min / sum, max / sum]
        : isMiddle
          ? [value - min, max - value]
          : [value, min, max];
    if (patterns.size === patterns.add(pattern.join()).size) continue;
    const step = isWary && areFives && value % 5 === 0 ? 5 : 1;
    const spread = Math.min(Math.log2((Math.max(max, value) - Math.min(min, value)) / step + 1), BITS.spread);
    // A sum also has to be the largest of them all, and an easy problem may well take everyone three minutes.
    if (operation === "sum") bits += count > 1 ? spread + Math.min(Math.log2(count) - 1, 2) : 0;
    else if (operation === "count")
      bits += value >= min && isWary ? 0 : spread * (line.isSuspected ? 1 : 0.8);
    else if (!isMiddle) bits += spread;
    else if (value > min && value < max) bits += spread + (areWhole && value % 1 ? BITS.fraction : 0);
  }
  return bits;
}

function resultOf(operation: Operation, tally: Tally): number {
  if (operation === "median") return tally.count <= MOST_FOR_MEDIAN ? median(tally.first) : Number.NaN;
  return operation === "mean" ? tally.sum / tally.count : tally[operation];
}
