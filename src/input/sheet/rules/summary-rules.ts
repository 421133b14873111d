import { derivedLines, type Operation, type Suspicion } from "../arithmetic.ts";
import { readCell } from "../cells.ts";
import type { Columns } from "../columns.ts";
import type { Table } from "../draft.ts";
import { type Meaning, meaningOf } from "../labels.ts";

const SAMPLED_ROWS = 64;

const NOUNS: Record<Operation, string> = {
  sum: "sum",
  mean: "mean",
  count: "count",
  max: "maximum",
  min: "minimum",
};

export function operationIn(meaning: Meaning | undefined): Operation | undefined {
  return meaning !== undefined && meaning in NOUNS ? (meaning as Operation) : undefined;
}

/** Passes over the rows that sum up the other rows. */
export function dropSummaryRows(table: Table, names: number, problems: number[]): void {
  const { grid, rows } = table;
  const suspects = new Map<number, Suspicion>();
  for (const row of table.examinedRows()) {
    const name = grid.cell(row, names);
    // The label may stand in the column of ranks, and leave the name empty.
    const suspicion = operationIn(meaningOf(name || grid.cell(row, 0))) ?? (name ? undefined : "odd");
    if (suspicion) suspects.set(indexIn(rows, row), suspicion);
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
  for (const [line, operation] of found) {
    const mend = "If it is a participant, give it a team's name and move it between two others.";
    table.tellOfRow(
      "skipped_row",
      `Passed over {} as the ${NOUNS[operation]} of the other rows. ${mend}`,
      rows[line],
      names,
    );
  }
  table.removeRows([...found.keys()].map((line) => rows[line]));
}

/** The problems without the columns that sum up the others. One whose heading is part of a run always stays. */
export function withoutSummaryColumns(
  table: Table,
  { candidates, run }: Columns,
  problems: number[],
): number[] {
  const rows = table.rows.subarray(0, SAMPLED_ROWS);
  const suspects = new Map<number, Suspicion>();
  for (const [line, { column, heading, meaning }] of candidates.entries()) {
    const suspicion = operationIn(meaning) ?? (run.size > 0 || !heading ? "odd" : undefined);
    if (suspicion && !run.has(column)) suspects.set(line, suspicion);
  }
  const found = derivedLines({
    count: problems.length,
    positions: rows.length,
    value: (line, position) => readCell(table.grid.cell(rows[position], problems[line])).value,
    suspects,
    triesEdges: run.size === 0,
  });
  for (const [line, operation] of found)
    table.tellOfColumn(
      "skipped_column",
      `Passed over {} as the ${NOUNS[operation]} of the other columns.`,
      problems[line],
    );
  return found.size > 0 ? problems.filter((_, line) => !found.has(line)) : problems;
}

/** A binary search in ascending rows. */
function indexIn(rows: Int32Array, row: number): number {
  let [low, high] = [0, rows.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rows[middle] < row) low = middle + 1;
    else high = middle;
  }
  return low;
}
