// Finds the rows or columns that were worked out from the others. Both are "lines" here, and their cells
// stand at "positions".
//
// Evidence is counted in bits. A cell that fits earns those of the odds against its fitting by chance, which
// are about one to the spread of the values at its position. A position that only repeats an earlier
// one's pattern earns nothing, so neither do equal rows, nor 10, 20, 30 beside 20, 40, 60.

const OPERATIONS = ["sum", "mean", "count", "max", "min"] as const;
export type Operation = (typeof OPERATIONS)[number];

export const operationIn = (meaning: string | undefined): Operation | undefined =>
  OPERATIONS.find((operation) => operation === meaning);

/** A line that has more against it than arithmetic: a label such as "Total", no label, or an odd one. */
export type Suspicion = Operation | "odd";

export interface Lines {
  count: number;
  positions: number;
  /** NaN where there is no time. */
  value(line: number, position: number): number;
  suspects: Map<number, Suspicion>;
  /** Whether the first and last lines are looked at too, though nothing else speaks against them. */
  triesEdges: boolean;
}

const BITS_NEEDED = { labelled: 4, extreme: 8, odd: 10, unsuspected: 14 };
const MOST_BITS_A_CELL = 8;
const MISFIT_BITS = 16;
const MOST_POSITIONS = 64;
const MOST_SUSPECTS = 32;
/** How many unsuspected lines in a row can be found at an edge. */
const EDGE = 3;

/** The values of some lines at one position. */
interface Tally {
  sum: number;
  count: number;
  min: number;
  max: number;
  areWhole: boolean;
}

export function derivedLines(lines: Lines): Map<number, Operation> {
  const all = [...lines.suspects.keys()];
  const suspects = all.length > MOST_SUSPECTS ? all.slice(-MOST_SUSPECTS) : all;
  const stretches = lines.triesEdges ? edgeStretches(lines) : [];
  const judge = new Judge(lines, [...new Set([...suspects, ...stretches.flat()])]);
  // A team called Max counts in the total, and a row of maxima does not. Nor does one summary count in another.
  const labelled = suspects.filter((line) => !["max", "min"].includes(lines.suspects.get(line) ?? ""));
  const found = new Map<number, Operation>();

  for (const stretch of [[], ...stretches]) {
    for (const leftOut of [suspects, labelled, []]) {
      const without = [...leftOut, ...stretch, ...found.keys()];
      const explain = (line: number): Operation | undefined =>
        found.get(line) ?? judge.explain(line, without);
      if (!stretch.every(explain)) continue;
      for (const line of [...stretch, ...suspects]) {
        const operation = explain(line);
        if (operation) found.set(line, operation);
      }
    }
  }
  // A total at the very bottom may have been dragged over the summaries above it too.
  for (const line of labelled)
    if (!found.has(line) && judge.explain(line, []) === "sum") found.set(line, "sum");
  return found;
}

/** The last unsuspected line, the last two and so on, and the same from the start. */
function edgeStretches({ count, suspects }: Lines): number[][] {
  const from = (start: number, step: number): number[][] => {
    const edge: number[] = [];
    for (let line = start; line >= 0 && line < count && edge.length < EDGE; line += step)
      if (!suspects.has(line)) edge.push(line);
    return edge.map((_, last) => edge.slice(0, last + 1));
  };
  return [...from(count - 1, -1), ...from(0, 1)];
}

class Judge {
  private readonly lines: Lines;
  private readonly doubtful: number[];
  /** By position, of the lines that are not doubtful. Each takes a pass over them, so it is made when needed. */
  private readonly cores: Tally[] = [];

  constructor(lines: Lines, doubtful: number[]) {
    this.lines = lines;
    this.doubtful = doubtful;
  }

  /** How a line comes from all the others but `without`, if that is beyond coincidence. */
  explain(line: number, without: number[]): Operation | undefined {
    const others = this.doubtful.filter((other) => other !== line && !without.includes(other));
    const size = this.lines.count - this.doubtful.length + others.length;
    const suspicion = this.lines.suspects.get(line);
    if (size < 2) return undefined;
    if (suspicion === "max" || suspicion === "min") {
      const isProven = this.bits(suspicion, line, others) >= BITS_NEEDED.extreme;
      return isProven && !this.hasTwin(line, without) ? suspicion : undefined;
    }
    const needed = BITS_NEEDED[suspicion === "odd" ? "odd" : suspicion ? "labelled" : "unsuspected"];
    // Made-up times often lie halfway between two others.
    const operations: Operation[] = size > 2 || suspicion ? ["sum", "mean", "count"] : ["sum"];
    return operations.find(
      (operation) =>
        this.bits(operation, line, others) >= needed && (suspicion || !this.hasTwin(line, without)),
    );
  }

  private bits(operation: Operation, line: number, others: number[]): number {
    const patterns = new Set<string>();
    const isSuspected = this.lines.suspects.has(line);
    let bits = 0;
    for (let position = 0; position < Math.min(this.lines.positions, MOST_POSITIONS); position++) {
      const value = this.lines.value(line, position);
      const tally = this.tally(position, others);
      if (tally.count === 0 ? !(value > 0) : Number.isNaN(value) && isSuspected) continue;
      if (!fits(operation, value, tally)) {
        bits -= MISFIT_BITS;
        if (bits < -MISFIT_BITS) break;
        continue;
      }
      const pattern = patternOf(operation, value, tally);
      if (!patterns.has(pattern)) bits += weight(operation, value, tally, isSuspected);
      patterns.add(pattern);
    }
    return bits;
  }

  private tally(position: number, others: number[]): Tally {
    if (!this.cores[position]) {
      const core = { sum: 0, count: 0, min: Number.POSITIVE_INFINITY, max: 0, areWhole: true };
      const doubtful = new Set(this.doubtful);
      for (let line = 0; line < this.lines.count; line++)
        if (!doubtful.has(line)) include(core, this.lines.value(line, position));
      this.cores[position] = core;
    }
    const tally = { ...this.cores[position] };
    for (const line of others) include(tally, this.lines.value(line, position));
    return tally;
  }

  private hasTwin(line: number, without: number[]): boolean {
    const { count, positions, value } = this.lines;
    for (let other = 0; other < count; other++) {
      let same = 0;
      while (same < positions && Object.is(value(other, same), value(line, same))) same++;
      if (same === positions && other !== line && !without.includes(other)) return true;
    }
    return false;
  }
}

function include(tally: Tally, value: number): void {
  if (Number.isNaN(value)) return;
  tally.sum += value;
  tally.count++;
  tally.min = Math.min(tally.min, value);
  tally.max = Math.max(tally.max, value);
  tally.areWhole &&= Number.isInteger(value);
}

/** A mean is shown rounded, and so are fractions and their sum. */
function fits(operation: Operation, value: number, tally: Tally): boolean {
  const miss = Math.abs(value - (operation === "mean" ? tally.sum / tally.count : tally[operation]));
  const isRounded = operation === "mean" || (operation === "sum" && !tally.areWhole);
  return miss <= (isRounded ? (Number.isInteger(value) ? 0.5 : tally.areWhole ? 0.05 : 0.15) : 0) + 1e-6;
}

function patternOf(operation: Operation, value: number, { min, max, sum }: Tally): string {
  if (operation === "sum") return `${min / sum} ${max / sum}`;
  return operation === "mean" ? `${value - min} ${max - value}` : `${value} ${min} ${max}`;
}

function weight(operation: Operation, value: number, tally: Tally, isSuspected: boolean): number {
  const { min, max, count, areWhole } = tally;
  const spread = Math.min(Math.log2(Math.max(max, value) - Math.min(min, value) + 1), MOST_BITS_A_CELL);
  switch (operation) {
    case "sum":
      // It also has to be the largest of them all.
      return count > 1 ? spread + Math.min(Math.log2(count) - 1, 2) : 0;
    case "mean":
      if (value <= min || value >= max) return 0;
      return spread + (areWhole && !Number.isInteger(value) ? 4 : 0);
    case "count":
      // An easy problem may well take everyone three minutes.
      return value >= min ? 0 : isSuspected ? spread : spread * 0.8;
    default:
      return spread;
  }
}
