// Finds the lines that were worked out from other lines, by the evidence that summary-evidence.ts weighs.
import { bitsOf, type Comparison, type Operation, type Tally, tallyOf } from "./summary-evidence.ts";

/** What speaks against a line besides arithmetic: a label such as "Total", or one that is missing or breaks the run. */
export type Suspicion = Operation | "unlabelled";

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
  bits: number;
}

/** The bits that prove a summary of all other lines. */
const PROOF = { labelled: 4, labelledExtreme: 8, unlabelled: 10, extreme: 12, unsuspected: 14, rare: 24 };
/** The same for a summary of a group, where chance has many more tries. */
const GROUP_PROOF = { labelled: 8, unsuspected: 22 };
/** The bits that are worth a doubt. */
const DOUBT = { row: 8, column: 10, group: 12 };
const MOST_SUSPECTS = 32;
const LARGEST_GROUP = 30;
/** How many unsuspected lines in a row can be found at an edge. */
const EDGE = 3;

const isExtreme = (suspicion?: Suspicion): suspicion is "max" | "min" =>
  suspicion === "max" || suspicion === "min";

/** Tells how a line comes from all the others, but for those that are left out. */
type Explain = (line: number, leftOut: number[]) => Summary | undefined;

/** The summaries among the suspects, and if `triesEdges` among the first and last lines. */
export function summariesIn(lines: Lines, { triesEdges }: { triesEdges: boolean }): Map<number, Summary> {
  const suspects = [...lines.suspects.keys()].slice(-MOST_SUSPECTS);
  const stretches = triesEdges ? [...edge(lines, lines.count - 1, -1), ...edge(lines, 0, 1)] : [];
  const explain = explainer(lines, [...new Set([...suspects, ...stretches.flat()])]);
  const proven = new Map<number, Summary>();
  const possible = new Map<number, Summary>();

  /** Supposes that all lines of a stretch are summaries, and that no summary counts the `uncounted` or another summary. */
  function suppose(stretch: number[], uncounted: number[]): void {
    const leftOut = [...uncounted, ...stretch, ...proven.keys()];
    const summaryAt = (line: number): Summary | undefined => proven.get(line) ?? explain(line, leftOut);
    if (!stretch.every(summaryAt)) return;
    const isStretchProven = stretch.every((line) => summaryAt(line)?.isProven);
    for (const line of [...stretch, ...suspects]) {
      const summary = summaryAt(line);
      if (summary?.isProven && isStretchProven) proven.set(line, summary);
      else if (summary) possible.set(line, { ...summary, isProven: false });
    }
  }

  // A team called Max counts in the total, and a row of maxima does not, so both are tried.
  const labelled = suspects.filter((line) => !isExtreme(lines.suspects.get(line)));
  const choices = suspects.length > 0 ? [suspects, labelled, []] : [[]];
  for (const stretch of [[], ...stretches]) for (const uncounted of choices) suppose(stretch, uncounted);

  // A total at the very bottom may have been dragged over the summaries above it too.
  for (const line of labelled.filter((line) => !proven.has(line))) {
    const summary = explain(line, []);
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

/** Remembers what a function gives for each position. */
function byPosition(tallyAt: (position: number) => Tally): (position: number) => Tally {
  const tallies: Tally[] = [];
  return (position) => {
    tallies[position] ??= tallyAt(position);
    return tallies[position];
  };
}

/** Only the `doubtful` lines can be explained or left out, so all the others are tallied once. */
function explainer(lines: Lines, doubtful: number[]): Explain {
  const { count, positions, suspects, value } = lines;
  const tallyOfRest = byPosition((position) => {
    const values = new Float64Array(count);
    for (let line = 0; line < count; line++) values[line] = value(line, position);
    for (const line of doubtful) values[line] = Number.NaN;
    return tallyOf(values);
  });
  return (line, leftOut) => {
    const others = doubtful.filter((other) => other !== line && !leftOut.includes(other));
    const size = count - doubtful.length + others.length;
    if (size < 2) return undefined;
    const comparison: Comparison = {
      positions,
      value: (at) => value(line, at),
      tally: byPosition((at) =>
        tallyOf(
          others.map((other) => value(other, at)),
          tallyOfRest(at),
        ),
      ),
      isSuspected: suspects.has(line),
    };
    const suspect = { line, size, comparison, hasTwin: () => hasTwin(line, leftOut, lines) };
    return provenSummary(suspect, lines) ?? possibleSummary(suspect, lines);
  };
}

/** A line beside `size` others. */
interface Suspect {
  line: number;
  size: number;
  comparison: Comparison;
  /** Whether one of the others has the very same values. */
  hasTwin(): boolean;
}

function provenSummary({ line, size, comparison, hasTwin }: Suspect, lines: Lines): Summary | undefined {
  const suspicion = lines.suspects.get(line);
  for (const { operation, needed } of proofsFor(line, size, lines)) {
    const isWary = !isExtreme(suspicion) && operation !== "sum" && operation !== "mean";
    const bits = bitsOf(operation, comparison, { isWary });
    if (!(bits >= needed)) continue;
    // A line that equals another is a minimum or a maximum by accident, as often as not.
    const mayHaveTwin = suspicion !== undefined && !isExtreme(operation);
    if (mayHaveTwin || !hasTwin()) return { operation, size, bits, isProven: true };
  }
  return undefined;
}

function possibleSummary({ line, size, comparison, hasTwin }: Suspect, lines: Lines): Summary | undefined {
  if (lines.positions < 2) return undefined;
  const tried: Operation[] =
    size > 2 ? ["sum", "min", "max", "mean", "count", "median"] : ["sum", "min", "max"];
  const needed = lines.areColumns ? DOUBT.column : DOUBT.row;
  const operation = tried.find((each) => bitsOf(each, comparison, { isWary: false }) >= needed);
  if (!operation) return undefined;
  // Of two equal lines, the first is taken for the true one.
  const isFirstTwin = line * 2 < lines.count && !comparison.isSuspected && hasTwin();
  return isFirstTwin ? undefined : { operation, size, bits: needed, isProven: false };
}

/** What a line could be beside `size` others, each with the bits that prove it. */
function proofsFor(line: number, size: number, lines: Lines): { operation: Operation; needed: number }[] {
  const { count, positions, suspects, areColumns } = lines;
  const each = (needed: number, ...operations: Operation[]): { operation: Operation; needed: number }[] =>
    operations.map((operation) => ({ operation, needed }));
  const suspicion = suspects.get(line);
  if (isExtreme(suspicion)) return each(PROOF.labelledExtreme, suspicion);
  if (!suspicion && positions === 1) return [];
  // Made-up times often lie halfway between two others.
  if (!suspicion && size === 2) return each(PROOF.unsuspected, "sum");

  const suspectedProof = suspicion === "unlabelled" ? PROOF.unlabelled : PROOF.labelled;
  const needed = suspicion ? suspectedProof : PROOF.unsuspected;
  // The easiest problem, and the team at the top, are often within a hair of the minimum of the others.
  const isLikelyOrdinary = !suspicion && (areColumns || line * 2 < count);
  const extremes = positions > 2 ? each(isLikelyOrdinary ? PROOF.rare : PROOF.extreme, "min", "max") : [];
  return [...each(needed, "sum", "mean", "count"), ...extremes, ...each(PROOF.rare, "median")];
}

function hasTwin(line: number, leftOut: number[], { count, positions, value }: Lines): boolean {
  for (let other = 0; other < count; other++) {
    let same = 0;
    while (same < positions && Object.is(value(other, same), value(line, same))) same++;
    if (same === positions && other !== line && !leftOut.includes(other)) return true;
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
  const operations: Operation[] = isExtreme(suspicion) ? [suspicion] : ["sum", "mean"];
  const needed = isSuspected ? GROUP_PROOF.labelled : GROUP_PROOF.unsuspected;
  for (const { start, end } of stretchesAtEnd(group.length, isSuspected ? 2 : 0)) {
    const tally = byPosition((at) => tallyOf(group.slice(start, end).map((other) => value(other, at))));
    const comparison = { positions, value: (at: number) => value(line, at), tally, isSuspected };
    for (const operation of operations) {
      const bits = bitsOf(operation, comparison, { isWary: !isSuspected });
      const summary = { operation, size: end - start, bits };
      if (bits >= needed) return { ...summary, isProven: true, uncounted: group.slice(end) };
      if (bits >= DOUBT.group) return { ...summary, isProven: false, uncounted: [] };
    }
  }
  return undefined;
}

/** The last two lines, the last three, and so on up to the largest group, and then all of them. */
function* stretchesAtEnd(length: number, mostUncounted: number): Generator<{ start: number; end: number }> {
  for (let end = length; end >= Math.max(2, length - mostUncounted); end--) {
    for (let start = end - 2; start > 0 && end - start <= LARGEST_GROUP; start--) yield { start, end };
    yield { start: 0, end };
  }
}
