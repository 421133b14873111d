// Finds the lines that were worked out from other lines, by the evidence that summary-evidence.ts weighs.
import { type Comparison, type Operation, strengthOf, type Tally, tallyOf } from "./summary-evidence.ts";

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
  /** How strong the evidence is, in bits. */
  strength: number;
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

/** By line, what has been found so far. */
interface Found {
  proven: Map<number, Summary>;
  possible: Map<number, Summary>;
}

/** The summaries among the suspects, and if `triesEdges` among the first and last lines. */
export function summariesIn(lines: Lines, { triesEdges }: { triesEdges: boolean }): Map<number, Summary> {
  const suspects = [...lines.suspects.keys()].slice(-MOST_SUSPECTS);
  const stretches = triesEdges ? [...edge(lines, lines.count - 1, -1), ...edge(lines, 0, 1)] : [];
  const candidates = new Candidates(lines, suspects, stretches.flat());
  const found: Found = { proven: new Map(), possible: new Map() };

  // A team called Max counts in the total, and a row of maxima does not, so both are tried.
  const labelled = suspects.filter((line) => !isExtreme(lines.suspects.get(line)));
  const choices = suspects.length > 0 ? [suspects, labelled, []] : [[]];
  for (const stretch of [[], ...stretches])
    for (const setAside of choices) tryStretch(stretch, setAside, candidates, found);

  // A total at the very bottom may have been dragged over the summaries above it too.
  for (const line of labelled.filter((line) => !found.proven.has(line))) {
    const summary = candidates.summaryOf(line, []);
    if (summary?.isProven && summary.operation === "sum") found.proven.set(line, summary);
  }
  return new Map([...found.possible, ...found.proven]);
}

/** Supposes that all lines of a stretch are summaries, and that no summary counts another, or the lines `setAside`. */
function tryStretch(
  stretch: number[],
  setAside: number[],
  candidates: Candidates,
  { proven, possible }: Found,
): void {
  const uncounted = [...setAside, ...stretch, ...proven.keys()];
  const summaryAt = (line: number): Summary | undefined =>
    proven.get(line) ?? candidates.summaryOf(line, uncounted);
  if (!stretch.every(summaryAt)) return;
  const isStretchProven = stretch.every((line) => summaryAt(line)?.isProven);
  for (const line of [...stretch, ...candidates.suspects]) {
    const summary = summaryAt(line);
    if (summary?.isProven && isStretchProven) proven.set(line, summary);
    else if (summary) possible.set(line, { ...summary, isProven: false });
  }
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

/** The lines that may be summaries: the suspects, and those at an edge. All the rest always count, and are tallied once. */
class Candidates {
  readonly suspects: number[];
  private readonly lines: Lines;
  private readonly all: number[];
  private readonly tallyOfRest = byPosition((position) => this.tallyRest(position));

  constructor(lines: Lines, suspects: number[], atEdge: number[]) {
    this.lines = lines;
    this.suspects = suspects;
    this.all = [...new Set([...suspects, ...atEdge])];
  }

  /** How a candidate comes from all the other lines but the `uncounted`, if it does. */
  summaryOf(line: number, uncounted: number[]): Summary | undefined {
    const { lines, all } = this;
    const counted = all.filter((other) => other !== line && !uncounted.includes(other));
    const size = lines.count - all.length + counted.length;
    if (size < 2) return undefined;
    const comparison: Comparison = {
      positions: lines.positions,
      value: (position) => lines.value(line, position),
      tally: byPosition((position) => this.tallyWith(counted, position)),
      isSuspected: lines.suspects.has(line),
    };
    const trial = { line, size, comparison, uncounted };
    return provenSummary(trial, lines) ?? possibleSummary(trial, lines);
  }

  private tallyWith(counted: number[], position: number): Tally {
    const values = counted.map((line) => this.lines.value(line, position));
    return tallyOf(values, this.tallyOfRest(position));
  }

  private tallyRest(position: number): Tally {
    const { count, value } = this.lines;
    const values = new Float64Array(count);
    for (let line = 0; line < count; line++) values[line] = value(line, position);
    for (const line of this.all) values[line] = Number.NaN;
    return tallyOf(values);
  }
}

/** A line beside `size` others. */
interface Trial {
  line: number;
  size: number;
  comparison: Comparison;
  uncounted: number[];
}

function provenSummary(trial: Trial, lines: Lines): Summary | undefined {
  const { line, size, comparison } = trial;
  const suspicion = lines.suspects.get(line);
  for (const { operation, needed } of proofsFor(line, size, lines)) {
    const allowsForHabits = !isExtreme(suspicion) && operation !== "sum" && operation !== "mean";
    const strength = strengthOf(operation, comparison, { allowsForHabits });
    if (!(strength >= needed)) continue;
    // A line that equals another is a minimum or a maximum by accident, as often as not.
    const mayHaveTwin = suspicion !== undefined && !isExtreme(operation);
    if (mayHaveTwin || !hasTwin(trial, lines)) return { operation, size, strength, isProven: true };
  }
  return undefined;
}

function possibleSummary(trial: Trial, lines: Lines): Summary | undefined {
  const { line, size, comparison } = trial;
  if (lines.positions < 2) return undefined;
  const tried: Operation[] =
    size > 2 ? ["sum", "min", "max", "mean", "count", "median"] : ["sum", "min", "max"];
  const needed = lines.areColumns ? DOUBT.column : DOUBT.row;
  const operation = tried.find((each) => strengthOf(each, comparison, { allowsForHabits: false }) >= needed);
  if (!operation) return undefined;
  // Of two equal lines, the first is taken for the true one.
  const isFirstTwin = line * 2 < lines.count && !comparison.isSuspected && hasTwin(trial, lines);
  return isFirstTwin ? undefined : { operation, size, strength: needed, isProven: false };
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

/** Whether one of the others has the very same values. */
function hasTwin({ line, uncounted }: Trial, { count, positions, value }: Lines): boolean {
  for (let other = 0; other < count; other++) {
    let same = 0;
    while (same < positions && Object.is(value(other, same), value(line, same))) same++;
    if (same === positions && other !== line && !uncounted.includes(other)) return true;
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
      const strength = strengthOf(operation, comparison, { allowsForHabits: !isSuspected });
      const summary = { operation, size: end - start, strength };
      if (strength >= needed) return { ...summary, isProven: true, uncounted: group.slice(end) };
      if (strength >= DOUBT.group) return { ...summary, isProven: false, uncounted: [] };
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
