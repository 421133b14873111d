// Finds the lines that were worked out from the others, by the evidence that fit.ts weighs.
import {
  addTo,
  bitsOf,
  type Comparison,
  MOST_BITS_A_CELL,
  type Operation,
  type Tally,
  tallyOf,
} from "./fit.ts";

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
  areColumns?: boolean;
  /** Whether what is found gets only a warning, so that less evidence will do. */
  isOnlyDoubt?: boolean;
}

const BITS_NEEDED = {
  labelled: 4,
  labelledExtreme: 8,
  doubt: 8,
  odd: 10,
  extreme: 12,
  unsuspected: 14,
  rare: 24,
};
/** Every row is tried with every group above it, so chance has many more tries. */
const GROUP_BITS_NEEDED = { labelled: 8, doubt: 12, unsuspected: 22 };
const LARGEST_GROUP = 30;
const MOST_SUSPECTS = 32;
/** How many unsuspected lines in a row can be found at an edge. */
const EDGE = 3;

export function derivedLines(lines: Lines): Map<number, Operation> {
  const all = [...lines.suspects.keys()];
  const suspects = all.length > MOST_SUSPECTS ? all.slice(-MOST_SUSPECTS) : all;
  const stretches = lines.triesEdges ? edgeStretches(lines) : [];
  const judge = new Judge(lines, [...new Set([...suspects, ...stretches.flat()])]);
  // A team called Max counts in the total, and a row of maxima does not. Nor does one summary count in another.
  const labelled = suspects.filter((line) => !isExtreme(lines.suspects.get(line)));
  const found = new Map<number, Operation>();

  for (const stretch of [[], ...stretches]) {
    for (const leftOut of suspects.length > 0 ? [suspects, labelled, []] : [[]]) {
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

const isExtreme = (suspicion: Suspicion | undefined): suspicion is "max" | "min" =>
  suspicion === "max" || suspicion === "min";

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

/** How a line sums up the last few of `group`. Under a label, up to two lines between them may be uncounted. */
export function groupBefore(
  lines: Lines,
  line: number,
  group: number[],
  suspicion: Suspicion | undefined,
): { operation: Operation; isSure: boolean; uncounted: number[] } | undefined {
  const isLabelled = suspicion !== undefined && !isExtreme(suspicion);
  const operations: Operation[] = isExtreme(suspicion) ? [suspicion] : ["sum", "mean"];
  for (let end = group.length; end >= group.length - (isLabelled ? 2 : 0); end--) {
    for (
      let start = end - 2;
      start >= 0;
      start = end - start < LARGEST_GROUP || start === 0 ? start - 1 : 0
    ) {
      const tallies: Tally[] = [];
      const comparison: Comparison = {
        positions: lines.positions,
        value: (position) => lines.value(line, position),
        tally: (position) =>
          (tallies[position] ??= tallyOf(
            group.slice(start, end).map((other) => lines.value(other, position)),
          )),
        isSuspected: isLabelled,
        isWary: !isLabelled,
      };
      for (const operation of operations) {
        const bits = bitsOf(operation, comparison);
        const isSure = bits >= GROUP_BITS_NEEDED[isLabelled ? "labelled" : "unsuspected"];
        if (isSure || bits >= GROUP_BITS_NEEDED.doubt)
          return { operation, isSure, uncounted: isSure ? group.slice(end) : [] };
      }
    }
  }
  return undefined;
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

  /** How a line comes from all the others but `without`, if the evidence is enough. */
  explain(line: number, without: number[]): Operation | undefined {
    const { count, positions, suspects, isOnlyDoubt, value } = this.lines;
    const others = this.doubtful.filter((other) => other !== line && !without.includes(other));
    const size = count - this.doubtful.length + others.length;
    const suspicion = suspects.get(line);
    const comparison = {
      positions,
      value: (position: number) => value(line, position),
      tally: (position: number) =>
        tallyOf(
          others.map((other) => value(other, position)),
          this.core(position),
        ),
      isSuspected: suspicion !== undefined,
    };
    return this.bitsNeeded(line, suspicion, size).find(([operation, needed]) => {
      if (needed > positions * MOST_BITS_A_CELL) return false;
      const isWary = !isOnlyDoubt && !isExtreme(suspicion) && operation !== "sum" && operation !== "mean";
      // A line that equals another is a minimum or a maximum by accident, as often as not.
      const mayHaveTwin = isOnlyDoubt || (suspicion !== undefined && !isExtreme(operation));
      return (
        bitsOf(operation, { ...comparison, isWary }) >= needed &&
        (mayHaveTwin || !this.hasTwin(line, without))
      );
    })?.[0];
  }

  /** What a line could be beside `size` others, each with the evidence that it takes. */
  private bitsNeeded(line: number, suspicion: Suspicion | undefined, size: number): [Operation, number][] {
    const each = (needed: number, ...operations: Operation[]): [Operation, number][] =>
      operations.map((operation) => [operation, needed]);
    const { count, positions, areColumns, isOnlyDoubt } = this.lines;
    if (size < 2) return [];
    if (isOnlyDoubt) {
      const middles: Operation[] = size > 2 ? ["mean", "count", "median"] : [];
      return positions > 1
        ? each(areColumns ? BITS_NEEDED.odd : BITS_NEEDED.doubt, "sum", "min", "max", ...middles)
        : [];
    }
    if (isExtreme(suspicion)) return each(BITS_NEEDED.labelledExtreme, suspicion);
    const needed = BITS_NEEDED[suspicion === "odd" ? "odd" : suspicion ? "labelled" : "unsuspected"];
    // Made-up times often lie halfway between two others.
    if (size === 2 && !suspicion) return each(needed, "sum");
    // The easiest problem, and the team at the top, are often within a hair of the minimum of the others.
    const isLikelyOrdinary = !suspicion && (areColumns || line * 2 < count);
    const extremes =
      positions > 2 ? each(isLikelyOrdinary ? BITS_NEEDED.rare : BITS_NEEDED.extreme, "min", "max") : [];
    return [...each(needed, "sum", "mean", "count"), ...extremes, ...each(BITS_NEEDED.rare, "median")];
  }

  private core(position: number): Tally {
    if (this.cores[position]) return this.cores[position];
    const { count, value } = this.lines;
    const tally = tallyOf([]);
    let line = 0;
    for (const end of [...this.doubtful.toSorted((a, b) => a - b), count]) {
      for (; line < end; line++) addTo(tally, value(line, position));
      line++;
    }
    this.cores[position] = tally;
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
