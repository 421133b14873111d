import { hintOf } from "../../text/labels.ts";
import { derivedLines, groupBefore, type Lines, type Suspicion } from "../arithmetic.ts";
import type { Draft } from "../draft.ts";
import { doubt, type Finding, labelColumn, skip } from "../findings.ts";
import { type Operation, operationIn } from "../fit.ts";
import { cellAt } from "../table.ts";

const SAMPLED_ROWS = 64;
/** Nobody sums up groups by hand in a longer table. */
const MOST_GROUPED_ROWS = 300;
const NOUNS: Record<Operation, string> = {
  sum: "sum",
  mean: "mean",
  median: "median",
  count: "count",
  max: "maximum",
  min: "minimum",
};

function rowsAsLines(draft: Draft): Lines {
  const { rows, examined, problems } = draft;
  const suspects = new Map<number, Suspicion>();
  examined.forEach(({ row, name, meaning }, at) => {
    const suspicion = operationIn(meaning) ?? (name ? undefined : "odd");
    // The examined rows are the first and the last.
    if (suspicion) suspects.set(rows[at] === row ? at : rows.length - examined.length + at, suspicion);
  });
  if (suspects.size * 2 > rows.length)
    for (const [line, why] of suspects) if (why === "odd") suspects.delete(line);
  const value = (line: number, position: number): number =>
    cellAt(draft, rows[line], problems[position]).value;
  return { count: rows.length, positions: problems.length, value, suspects, triesEdges: true };
}

function columnsAsLines(draft: Draft): Lines {
  const { rows, candidates, run, problems } = draft;
  const suspects = new Map<number, Suspicion>();
  for (const [line, { column, heading, meaning }] of candidates.entries()) {
    const suspicion = operationIn(meaning) ?? (run.size > 0 || !heading ? "odd" : undefined);
    if (suspicion && !run.has(column)) suspects.set(line, suspicion);
  }
  const value = (line: number, position: number): number =>
    cellAt(draft, rows[position], problems[line]).value;
  return {
    count: problems.length,
    positions: Math.min(rows.length, SAMPLED_ROWS),
    value,
    suspects,
    areColumns: true,
    triesEdges: run.size === 0,
  };
}

function atRow(draft: Draft, line: number): Pick<Finding, "row" | "column"> {
  return { row: draft.rows[line], column: labelColumn(draft, draft.rows[line], draft.names) };
}

/** The rows that sum up the other rows. */
export function summaryRows(draft: Draft): Finding[] {
  return Array.from(derivedLines(rowsAsLines(draft)), ([line, operation]) => ({
    ...skip(`as the ${NOUNS[operation]} of the other rows`, "summary"),
    ...atRow(draft, line),
  }));
}

/** The columns that sum up the other columns. One whose heading is part of a run always stays. */
export function summaryColumns(draft: Draft): Finding[] {
  return Array.from(derivedLines(columnsAsLines(draft)), ([line, operation]) => ({
    ...skip(`as the ${NOUNS[operation]} of the other columns`),
    column: draft.problems[line],
  }));
}

/** The rows that sum up those just above them. So a summary is found though an unknown one stands beside it. */
export function groupSummary(draft: Draft): Finding[] {
  if (draft.rows.length > MOST_GROUPED_ROWS) return [];
  const { value, ...rest } = rowsAsLines(draft);
  const values: number[][] = draft.examined.map(() => []);
  const lines: Lines = {
    ...rest,
    value: (line, position) => (values[line][position] ??= value(line, position)),
  };
  const findings: Finding[] = [];
  let group: number[] = [];
  let isClosed = false;
  for (const [line, { name }] of draft.examined.entries()) {
    const suspicion = lines.suspects.get(line) ?? operationIn(hintOf(name));
    const found = groupBefore(lines, line, group, suspicion);
    if (found) {
      const what = `the ${NOUNS[found.operation]} of the rows above`;
      findings.push({
        ...(found.isSure ? skip(`as ${what}`, "summary") : doubt(`perhaps ${what}`)),
        ...atRow(draft, line),
      });
      for (const between of found.uncounted)
        findings.push({ ...doubt("though not part of the summary below"), ...atRow(draft, between) });
    }
    if (!found?.isSure) group = isClosed ? [line] : [...group, line];
    isClosed = found?.isSure ?? false;
  }
  return findings;
}

/** An outermost row fits a summary, but so few or so round are the numbers that it could be chance. */
export function nearSummaryRow(draft: Draft): Finding[] {
  return Array.from(derivedLines({ ...rowsAsLines(draft), isOnlyDoubt: true }), ([line, operation]) => ({
    ...doubt(`perhaps the ${NOUNS[operation]} of the other rows`),
    ...atRow(draft, line),
  }));
}

export function nearSummaryColumn(draft: Draft): Finding[] {
  return Array.from(derivedLines({ ...columnsAsLines(draft), isOnlyDoubt: true }), ([line, operation]) => ({
    ...doubt(`perhaps the ${NOUNS[operation]} of the other columns`),
    column: draft.problems[line],
  }));
}
