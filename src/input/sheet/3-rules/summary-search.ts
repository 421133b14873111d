// Finds the lines that were worked out from other lines, by the evidence that summary-evidence.ts weighs.
import { bitsOf, type Comparison, type Operation, type Tally, tallyOf } from "./summary-evidence.ts";

/** What speaks against a line besides arithmetic: a label such as "Total", or one that is missing or odd. */
export type Suspicion = Operation | "odd";

export interface Lines {
  count: number;
  positions: number;
  /** NaN where there is no time. */
  value(line: number, position: number): number;
  suspects: Map<number, Suspicion>;
  areColumns: boolean;
}

export interface Summary {
  operation: Operation;
  /** How many lines it sums up. */
  size: number;
  /** If not, it fits, but so few or so round are the numbers that it could be chance. */
  isProven: boolean;
}

/** The bits that prove a summary of all other lines, and of a group, where chance has many more tries. */
const PROOF = { labelled: 4, labelledExtreme: 8, odd: 10, extreme: 12, unsuspected: 14, rare: 24 };
const GROUP_PROOF = { labelled: 8, unsuspected: 22 };
const DOUBT = { row: 8, column: 10, group: 12 };
const [MOST_SUSPECTS, LARGEST_GROUP] = [32, 30];
/** How many unsuspected lines in a row can be found at an edge. */
const EDGE = 3;

export const isExtreme = (suspicion?: Suspicion): suspicion is "max" | "min" =>
  suspicion === "max" || suspicion === "min";

/** Those among the suspects, and if `triesEdges` among the first and last lines. */
export function summariesIn(lines: Lines, triesEdges: boolean): Map<number, Summary> {
  const suspects = [...lines.suspects.keys()].slice(-MOST_SUSPECTS);
  const stretches = triesEdges ? [...edge(lines, lines.count - 1, -1), ...edge(lines, 0, 1)] : [];
  const explain = explainer(lines, [...new Set([...suspects, ...stretches.flat()])]);
  // A team called Max counts in the total, and a row of maxima does not. Nor does one summary count in another.
  const labelled = suspects.filter((line) => !isExtreme(lines.suspects.get(line)));
  const [proven, possible] = [new Map<number, Summary>(), new Map<number, Summary>()];
  for (const stretch of [[], ...stretches]) {
    for (const leftOut of suspects.length > 0 ? [suspects, labelled, []] : [[]]) {
      const without = [...leftOut, ...stretch, ...proven.keys()];
      const summaryAt = (line: number): Summary | undefined => proven.get(line) ?? explain(line, without);
      if (!stretch.every(summaryAt)) continue;
      const isSound = stretch.every((line) => summaryAt(line)?.isProven);
      for (const line of [...stretch, ...suspects]) {
        const summary = summaryAt(line);
        if (summary)
          (isSound && summary.isProven ? proven : possible).set(line, {
            ...summary,
            isProven: isSound && summary.isProven,
          });
      }
    }
  }
  // A total at the very bottom may have been dragged over the summaries above it too.
  for (const line of labelled) {
    const summary = proven.has(line) ? undefined : explain(line, []);
    if (summary?.isProven && summary.operation === "sum") proven.set(line, summary);
  }
  return new Map([...possible, ...proven]);
}

/** The outermost unsuspected line, the outermost two, and so on. */
function edge({ count, suspects }: Lines, start: number, step: number): number[][] {
  const outer: number[] = [];
  for (let line = start; line >= 0 && line < count && outer.length < EDGE; line += step)
    if (!suspects.has(line)) outer.push(line);
  return outer.map((_, last) => outer.slice(0, last + 1));
}

/** Makes the function that tells how a doubtful line comes from all the others but `without`. */
function explainer(
  lines: Lines,
  doubtful: number[],
): (line: number, without: number[]) => Summary | undefined {
  const { count, positions, suspects, areColumns, value } = lines;
  // Of all the lines that are not doubtful. Each takes a pass over them, so it is made when it is needed.
  const cores: Tally[] = [];
  function core(position: number): Tally {
    if (cores[position]) return cores[position];
    const values = new Float64Array(count);
    for (let line = 0; line < count; line++) values[line] = value(line, position);
    for (const line of doubtful) values[line] = Number.NaN;
    cores[position] = tallyOf(values);
    return cores[position];
  }
  return (line, without) => {
    const others = doubtful.filter((other) => other !== line && !without.includes(other));
    const [size, suspicion] = [count - doubtful.length + others.length, suspects.get(line)];
    if (size < 2) return undefined;
    const tallies: Tally[] = [];
    const comparison: Comparison = {
      positions,
      value: (at) => value(line, at),
      tally: (at) =>
        (tallies[at] ??= tallyOf(
          others.map((other) => value(other, at)),
          core(at),
        )),
      isSuspected: suspicion !== undefined,
    };
    const proof = proofsFor(line, size, lines).find(([operation, needed]) => {
      const isWary = !isExtreme(suspicion) && operation !== "sum" && operation !== "mean";
      // A line that equals another is a minimum or a maximum by accident, as often as not.
      return (
        bitsOf(operation, comparison, isWary) >= needed &&
        ((suspicion && !isExtreme(operation)) || !hasTwin(line, without, lines))
      );
    });
    if (proof) return { operation: proof[0], size, isProven: true };
    const tried: Operation[] = ["sum", "min", "max", "mean", "count", "median"];
    const operation = tried
      .slice(0, positions < 2 ? 0 : size > 2 ? 6 : 3)
      .find((it) => bitsOf(it, comparison, false) >= DOUBT[areColumns ? "column" : "row"]);
    // Of two equal lines, the first is taken for the true one.
    if (!operation || (line * 2 < count && !suspicion && hasTwin(line, without, lines))) return undefined;
    return { operation, size, isProven: false };
  };
}

/** What a line could be beside `size` others, each with the bits that prove it. */
function proofsFor(
  line: number,
  size: number,
  { count, positions, suspects, areColumns }: Lines,
): [Operation, number][] {
  const each = (needed: number, ...operations: Operation[]): [Operation, number][] =>
    operations.map((it) => [it, needed]);
  const suspicion = suspects.get(line);
  if (isExtreme(suspicion)) return each(PROOF.labelledExtreme, suspicion);
  const needed = PROOF[suspicion === "odd" ? "odd" : suspicion ? "labelled" : "unsuspected"];
  // Made-up times often lie halfway between two others.
  if (!suspicion && (size === 2 || positions === 1)) return positions === 1 ? [] : each(needed, "sum");
  // The easiest problem, and the team at the top, are often within a hair of the minimum of the others.
  const isLikelyOrdinary = !suspicion && (areColumns || line * 2 < count);
  const extremes = positions > 2 ? each(isLikelyOrdinary ? PROOF.rare : PROOF.extreme, "min", "max") : [];
  return [...each(needed, "sum", "mean", "count"), ...extremes, ...each(PROOF.rare, "median")];
}

function hasTwin(line: number, without: number[], { count, positions, value }: Lines): boolean {
  for (let other = 0; other < count; other++) {
    let same = 0;
    while (same < positions && Object.is(value(other, same), value(line, same))) same++;
    if (same === positions && other !== line && !without.includes(other)) return true;
  }
  return false;
}

/** How a line sums up the last few of `group`. Under a label, up to two lines between them may be uncounted. */
export function groupBefore(
  line: number,
  group: number[],
  { positions, value }: Lines,
  suspicion?: Suspicion,
): (Summary & { uncounted: number[] }) | undefined {
  const isSuspected = suspicion !== undefined && !isExtreme(suspicion);
  for (let end = group.length; end >= group.length - (isSuspected ? 2 : 0); end--) {
    for (
      let start = end - 2;
      start >= 0;
      start = end - start < LARGEST_GROUP || start === 0 ? start - 1 : 0
    ) {
      const tallies: Tally[] = [];
      const tally = (at: number): Tally =>
        (tallies[at] ??= tallyOf(group.slice(start, end).map((other) => value(other, at))));
      for (const operation of isExtreme(suspicion) ? [suspicion] : (["sum", "mean"] as const)) {
        const bits = bitsOf(
          operation,
          { positions, value: (at) => value(line, at), tally, isSuspected },
          !isSuspected,
        );
        const isProven = bits >= GROUP_PROOF[isSuspected ? "labelled" : "unsuspected"];
        if (isProven || bits >= DOUBT.group)
          return { operation, size: end - start, isProven, uncounted: isProven ? group.slice(end) : [] };
      }
    }
  }
  return undefined;
}
