// Rows and columns that were worked out from the others: totals, averages and the like.
import { hintOf } from "../../../decoding/text/labels.ts";
import { cellAt } from "../1-header/table.ts";
import { subjectAt } from "../2-columns/column-roles.ts";
import type { Draft } from "../draft.ts";
import { count, type Evidence, type Finding, passOver, type Verdict } from "../findings.ts";
import { MOST_POSITIONS, type Operation, operationIn } from "./summary-evidence.ts";
import { groupBefore, type Lines, type Summary, type Suspicion, summariesIn } from "./summary-search.ts";

/** Nobody sums up groups by hand in a longer table. */
const MOST_GROUPED_ROWS = 300;

/** The evidence that makes a proof where the label names the very summary that fits. Any other takes twice as much. */
const BITS_UNDER_OWN_LABEL = 7;

const IN_WORDS: Record<Operation, string> = {
  sum: "sum",
  mean: "average",
  count: "count",
  max: "maximum",
  min: "minimum",
  median: "median",
};

/** A summary, with what else is known of its row or column. */
interface Found extends Summary {
  label: string;
  /** As in "the sum of the other rows". */
  of: string;
  /** Whether it has no name, breaks the run, or stands next to a proven summary. */
  isVouchedFor: boolean;
}

function verdictOn(found: Found, lines: Lines): Verdict {
  const what = `the ${IN_WORDS[found.operation]} of ${found.of}`;
  const role = lines.areColumns ? "problem" : "team";
  if (!found.isProven) return count(`{} was counted as a ${role}, but it could be ${what}.`);
  const sentence = `{} was left out as ${what}, but it could be a ${role} whose times happen to fit.`;
  return passOver(evidenceOf(found, lines), sentence, { role: "summary" });
}

/** In a small table, or for someone called Max, the numbers alone fit too often to be a proof. */
function evidenceOf(
  { operation, size, strength, label, isVouchedFor }: Found,
  { positions }: Lines,
): Evidence {
  if (isVouchedFor) return "arithmetic";
  if (/^m(ax|in)$/i.test(label)) return "label";
  const named = operationIn(hintOf(label));
  // A label lowers the bar for leaving a line out, but must not also lower the bar for doing so without a doubt.
  if (named)
    return strength >= (named === operation ? BITS_UNDER_OWN_LABEL : 2 * BITS_UNDER_OWN_LABEL)
      ? "arithmetic"
      : "label";
  const positionsNeeded = operation === "sum" || operation === "mean" ? 3 : 5;
  return size > 2 && positions >= positionsNeeded ? "arithmetic" : "looks";
}

function rowsAsLines(draft: Draft): Lines {
  const { rows, examined, problems } = draft;
  const suspects = new Map<number, Suspicion>();
  const isMostlyNameless =
    examined.filter(({ name, meaning }) => !name || operationIn(meaning)).length * 2 > rows.length;
  for (const [at, { row, name, meaning }] of examined.entries()) {
    const suspicion = operationIn(meaning) ?? (name || isMostlyNameless ? undefined : "unlabelled");
    // The examined rows are the first and the last.
    const line = rows[at] === row ? at : rows.length - examined.length + at;
    if (suspicion) suspects.set(line, suspicion);
  }
  const value = (line: number, position: number): number =>
    cellAt(draft, rows[line], problems[position]).value;
  return { count: rows.length, positions: problems.length, value, suspects, areColumns: false };
}

/** The rows that sum up the other rows. Summaries that stand together vouch for each other. */
export function summaryRows(draft: Draft): Finding[] {
  const lines = rowsAsLines(draft);
  const summaries = summariesIn(lines, { triesEdges: true });
  return Array.from(summaries, ([line, summary]) => {
    const subject = subjectAt(draft, draft.rows[line]);
    const isVouchedFor = !subject.label || [line - 1, line + 1].some((next) => summaries.get(next)?.isProven);
    return {
      ...verdictOn({ ...summary, label: subject.label, of: "the other rows", isVouchedFor }, lines),
      ...subject,
    };
  });
}

/** The columns that sum up the other columns. One whose heading is part of a run always stays. */
export function summaryColumns(draft: Draft): Finding[] {
  const { rows, candidates, run, problems, heading } = draft;
  const suspects = new Map<number, Suspicion>();
  for (const [line, { column, meaning }] of candidates.entries()) {
    const suspicion = operationIn(meaning) ?? (run.size > 0 || !heading(column) ? "unlabelled" : undefined);
    if (suspicion && !run.has(column)) suspects.set(line, suspicion);
  }
  const value = (line: number, position: number): number =>
    cellAt(draft, rows[position], problems[line]).value;
  const positions = Math.min(rows.length, MOST_POSITIONS);
  const lines = { count: problems.length, positions, value, suspects, areColumns: true };
  return Array.from(summariesIn(lines, { triesEdges: run.size === 0 }), ([line, summary]) => {
    const column = problems[line];
    const label = heading(column);
    const found = {
      ...summary,
      label,
      of: "the other columns",
      isVouchedFor: suspects.get(line) === "unlabelled",
    };
    return { ...verdictOn(found, lines), column, label };
  });
}

/** The rows that sum up those just above them. So a summary is found though an unknown one stands beside it. */
export function groupSummary(draft: Draft): Finding[] {
  if (draft.rows.length > MOST_GROUPED_ROWS) return [];
  const lines = withValuesKept(rowsAsLines(draft));
  const uncounted = count("{} was counted as a team, but the summary below does not count it.");
  const findings: Finding[] = [];
  let group: number[] = [];
  let followsSummary = false;
  for (const [line, { row, name }] of draft.examined.entries()) {
    const summary = groupBefore(line, group, lines, lines.suspects.get(line) ?? operationIn(hintOf(name)));
    // The first row after a summary starts the next group.
    if (!summary?.isProven) group = followsSummary ? [line] : [...group, line];
    followsSummary = summary?.isProven ?? false;
    if (!summary) continue;
    const found = { ...summary, label: name, of: "the rows above", isVouchedFor: !name };
    findings.push({ ...verdictOn(found, lines), ...subjectAt(draft, row) });
    for (const other of summary.uncounted)
      findings.push({ ...uncounted, ...subjectAt(draft, draft.rows[other]) });
  }
  return findings;
}

/** The search for groups asks for each value many times. */
function withValuesKept(lines: Lines): Lines {
  const values = Array.from({ length: lines.count }, (): number[] => []);
  function value(line: number, position: number): number {
    values[line][position] ??= lines.value(line, position);
    return values[line][position];
  }
  return { ...lines, value };
}
