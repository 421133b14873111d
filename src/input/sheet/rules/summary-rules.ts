import { derivedLines, type Operation, operationIn, type Suspicion } from "../arithmetic.ts";
import { readCell } from "../cells.ts";
import type { Draft } from "../draft.ts";
import { type Finding, skip } from "../findings.ts";

const SAMPLED_ROWS = 64;
const NOUNS: Record<Operation, string> = {
  sum: "sum",
  mean: "mean",
  count: "count",
  max: "maximum",
  min: "minimum",
};

/** The rows that sum up the other rows. */
export function summaryRows({ grid, rows, examined, names, problems }: Draft): Finding[] {
  const suspects = new Map<number, Suspicion>();
  for (const [at, { row, name, meaning }] of examined.entries()) {
    const suspicion = operationIn(meaning) ?? (name ? undefined : "odd");
    // The examined rows are the first and the last.
    if (suspicion) suspects.set(rows[at] === row ? at : rows.length - examined.length + at, suspicion);
  }
  if (suspects.size * 2 > rows.length)
    for (const [line, why] of suspects) if (why === "odd") suspects.delete(line);

  const found = derivedLines({
    count: rows.length,
    positions: problems.length,
    value: (line, position) => readCell(grid.cell(rows[line], problems[position])).value,
    suspects,
    triesEdges: true,
  });
  const mend = "If it is a participant, give it a team's name and move it between two others.";
  return [...found].map(([line, operation]) => ({
    ...skip(`Passed over {} as the ${NOUNS[operation]} of the other rows. ${mend}`),
    row: rows[line],
    column: names,
  }));
}

/** The columns that sum up the other columns. One whose heading is part of a run always stays. */
export function summaryColumns({ grid, rows, candidates, run, problems, settings }: Draft): Finding[] {
  if (settings.problems) return [];
  const suspects = new Map<number, Suspicion>();
  for (const [line, { column, heading, meaning }] of candidates.entries()) {
    const suspicion = operationIn(meaning) ?? (run.size > 0 || !heading ? "odd" : undefined);
    if (suspicion && !run.has(column)) suspects.set(line, suspicion);
  }
  const found = derivedLines({
    count: problems.length,
    positions: Math.min(rows.length, SAMPLED_ROWS),
    value: (line, position) => readCell(grid.cell(rows[position], problems[line])).value,
    suspects,
    triesEdges: run.size === 0,
  });
  return [...found].map(([line, operation]) => ({
    ...skip(`Passed over {} as the ${NOUNS[operation]} of the other columns.`),
    column: problems[line],
  }));
}
