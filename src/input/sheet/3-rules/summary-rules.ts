import { hintOf } from "../../text/labels.ts";
import { cellAt } from "../1-header/table.ts";
import { labelled } from "../2-columns/column-roles.ts";
import { type Finding, keep, skip, type Verdict } from "../findings.ts";
import type { Draft } from "./draft.ts";
import { MOST_POSITIONS, operationIn } from "./summary-evidence.ts";
import {
  groupBefore,
  isExtreme,
  type Lines,
  type Summary,
  type Suspicion,
  summariesIn,
} from "./summary-search.ts";

/** Nobody sums up groups by hand in a longer table. */
const MOST_GROUPED_ROWS = 300;

/** A name such as Max leaves a doubt, and so does a small table where only arithmetic speaks. */
function verdictOn(
  { operation, size, isProven }: Summary,
  of: string,
  label: string,
  { positions }: Lines,
  isVouchedFor: boolean,
): Verdict {
  const what = `the ${operation}${isExtreme(operation) ? "imum" : ""} of ${of}`;
  if (!isProven) return keep(`perhaps ${what}`);
  const isAmple = size > 2 && positions > (operation === "sum" || operation === "mean" ? 2 : 4);
  const isSure = isVouchedFor || (!/^m(ax|in)$/i.test(label) && (isAmple || operationIn(hintOf(label))));
  return skip(!isSure && `as ${what}`, "summary");
}

function rowsAsLines(draft: Draft): Lines {
  const { rows, examined, problems } = draft;
  const suspects = new Map<number, Suspicion>();
  examined.forEach(({ row, name, meaning }, at) => {
    const suspicion = name && !meaning ? undefined : (operationIn(meaning) ?? (name ? undefined : "odd"));
    // The examined rows are the first and the last.
    if (suspicion) suspects.set(rows[at] === row ? at : rows.length - examined.length + at, suspicion);
  });
  if (suspects.size * 2 > rows.length)
    for (const [line, why] of suspects) if (why === "odd") suspects.delete(line);
  const value = (line: number, position: number): number =>
    cellAt(draft, rows[line], problems[position]).value;
  return { count: rows.length, positions: problems.length, value, suspects, areColumns: false };
}

/** The rows that sum up the other rows. Summaries that stand together vouch for each other. */
export function summaryRows(draft: Draft): Finding[] {
  const lines = rowsAsLines(draft);
  const found = summariesIn(lines, true);
  return Array.from(found, ([line, summary]) => {
    const subject = labelled(draft, draft.rows[line]);
    const isVouchedFor = !subject.label || [line - 1, line + 1].some((next) => found.get(next)?.isProven);
    return { ...verdictOn(summary, "the other rows", subject.label, lines, isVouchedFor), ...subject };
  });
}

/** The columns that sum up the other columns. One whose heading is part of a run always stays. */
export function summaryColumns(draft: Draft): Finding[] {
  const { rows, candidates, run, problems, heading } = draft;
  const suspects = new Map<number, Suspicion>();
  for (const [line, { column, meaning }] of candidates.entries()) {
    const suspicion = operationIn(meaning) ?? (run.size > 0 || !heading(column) ? "odd" : undefined);
    if (suspicion && !run.has(column)) suspects.set(line, suspicion);
  }
  const value = (line: number, position: number): number =>
    cellAt(draft, rows[position], problems[line]).value;
  const lines = {
    count: problems.length,
    positions: Math.min(rows.length, MOST_POSITIONS),
    value,
    suspects,
    areColumns: true,
  };
  return Array.from(summariesIn(lines, run.size === 0), ([line, summary]) => {
    const [column, label] = [problems[line], heading(problems[line])];
    return { ...verdictOn(summary, "the other columns", label, lines, suspects.has(line)), column, label };
  });
}

/** The rows that sum up those just above them. So a summary is found though an unknown one stands beside it. */
export function groupSummary(draft: Draft): Finding[] {
  if (draft.rows.length > MOST_GROUPED_ROWS) return [];
  const all = rowsAsLines(draft);
  const values: number[][] = draft.examined.map(() => []);
  const lines: Lines = { ...all, value: (line, at) => (values[line][at] ??= all.value(line, at)) };
  let group: number[] = [];
  let isClosed = false;
  return draft.examined.flatMap(({ row, name }, line) => {
    const found = groupBefore(line, group, lines, lines.suspects.get(line) ?? operationIn(hintOf(name)));
    if (!found?.isProven) group = isClosed ? [line] : [...group, line];
    isClosed = found?.isProven ?? false;
    if (!found) return [];
    const uncounted = found.uncounted.map((other) => ({
      ...keep("though not part of the summary below"),
      ...labelled(draft, draft.rows[other]),
    }));
    return [
      { ...verdictOn(found, "the rows above", name, lines, !name), ...labelled(draft, row) },
      ...uncounted,
    ];
  });
}
