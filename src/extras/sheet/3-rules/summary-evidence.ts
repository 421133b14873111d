// How well one line of a table fits as a summary of others. Rows and columns are both "lines" here, and their
// cells stand at "positions".
//
// Evidence is counted in bits. A cell that fits earns those of the odds against its fitting by chance, which
// are about one to the spread of the values at its position. A position that only repeats an earlier
// one's pattern earns nothing, so neither do equal rows, nor 10, 20, 30 beside 20, 40, 60.
import { median } from "../sampled-times.ts";

const OPERATIONS = ["sum", "mean", "count", "max", "min", "median"] as const;
export type Operation = (typeof OPERATIONS)[number];

export const operationIn = (meaning?: string): Operation | undefined =>
  OPERATIONS.find((operation) => operation === meaning);

export const MOST_POSITIONS = 64;
const MOST_BITS_FOR_SPREAD = 8;
/** A fraction that is the mean of whole numbers earns this much more. */
const BITS_FOR_FRACTION = 4;
const COST_OF_MISFIT = 16;
const MOST_FOR_MEDIAN = 500;

/** The values of some lines at one position. */
export interface Tally {
  sum: number;
  count: number;
  min: number;
  max: number;
  areWhole: boolean;
  areFives: boolean;
  /** As many of the values as a median is worked out for. */
  first: number[];
}

const NOTHING: Tally = { sum: 0, count: 0, min: Infinity, max: 0, areWhole: true, areFives: true, first: [] };

export function tallyOf(values: number[] | Float64Array, start: Tally = NOTHING): Tally {
  const tally = { ...start, first: [...start.first] };
  for (const value of values) {
    if (Number.isNaN(value)) continue;
    tally.sum += value;
    tally.min = Math.min(tally.min, value);
    tally.max = Math.max(tally.max, value);
    tally.areWhole &&= Number.isInteger(value);
    tally.areFives &&= value % 5 === 0;
    if (tally.count < MOST_FOR_MEDIAN) tally.first.push(value);
    tally.count++;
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

/** One cell of a line, with the values that it may sum up. */
interface Fit {
  operation: Operation;
  value: number;
  tally: Tally;
}

/**
 * The evidence that a line is this summary of the others. If `allowsForHabits`, it allows for what chance often brings:
 * guesses in fives that agree, and times as small as a count.
 */
export function strengthOf(
  operation: Operation,
  line: Comparison,
  { allowsForHabits }: { allowsForHabits: boolean },
): number {
  const patterns = new Set<string>();
  let strength = 0;
  for (let position = 0; position < Math.min(line.positions, MOST_POSITIONS); position++) {
    const fit = { operation, value: line.value(position), tally: line.tally(position) };
    if (saysNothing(fit, line)) continue;
    if (!agrees(fit)) {
      strength -= COST_OF_MISFIT;
      if (strength < -COST_OF_MISFIT) break;
      continue;
    }
    const pattern = patternOf(fit);
    if (!patterns.has(pattern)) strength += strengthOfCell(fit, line, allowsForHabits);
    patterns.add(pattern);
  }
  return strength;
}

const isMiddle = (operation: Operation): boolean => operation === "mean" || operation === "median";

/** There is nothing to sum up and nothing in the cell, or a suspected line has left the cell empty. */
function saysNothing({ value, tally }: Fit, { isSuspected }: Comparison): boolean {
  return tally.count === 0 ? !(value > 0) : Number.isNaN(value) && isSuspected;
}

function agrees(fit: Fit): boolean {
  return Math.abs(fit.value - resultOf(fit.operation, fit.tally)) <= roundingOf(fit) + 1e-6;
}

/** How far off a cell may be: a mean is shown rounded, and so are fractions and their sum. */
function roundingOf({ operation, value, tally }: Fit): number {
  const isRounded = isMiddle(operation) || (operation === "sum" && !tally.areWhole);
  if (!isRounded) return 0;
  if (Number.isInteger(value)) return 0.5;
  return tally.areWhole ? 0.05 : 0.15;
}

/** The same for two positions of which one is only a multiple, or a shift, of the other. */
function patternOf({ operation, value, tally: { min, max, sum } }: Fit): string {
  if (operation === "sum") return `${min / sum},${max / sum}`;
  return isMiddle(operation) ? `${value - min},${max - value}` : `${value},${min},${max}`;
}

function strengthOfCell(
  { operation, value, tally }: Fit,
  { isSuspected }: Comparison,
  allowsForHabits: boolean,
): number {
  const { min, max, count, areWhole, areFives } = tally;
  const step = allowsForHabits && areFives && value % 5 === 0 ? 5 : 1;
  const choices = (Math.max(max, value) - Math.min(min, value)) / step + 1;
  const spread = Math.min(Math.log2(choices), MOST_BITS_FOR_SPREAD);
  switch (operation) {
    case "sum":
      // A sum also has to be the largest of them all, which is the less likely the more there are.
      return count > 1 ? spread + Math.min(Math.log2(count) - 1, 2) : 0;
    case "count":
      // An easy problem may well take everyone three minutes.
      if (allowsForHabits && value >= min) return 0;
      return isSuspected ? spread : spread * 0.8;
    case "mean":
    case "median":
      if (value <= min || value >= max) return 0;
      return areWhole && !Number.isInteger(value) ? spread + BITS_FOR_FRACTION : spread;
    default:
      return spread;
  }
}

function resultOf(operation: Operation, tally: Tally): number {
  if (operation === "median") return tally.count <= MOST_FOR_MEDIAN ? median(tally.first) : Number.NaN;
  return operation === "mean" ? tally.sum / tally.count : tally[operation];
}
