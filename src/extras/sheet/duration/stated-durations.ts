// The lines in which a table states its duration under a known label.
import { cellAt, type Line, marginLines, type Table } from "../1-header/table.ts";
import { isTime } from "../cells/cell.ts";
import { durationAt, isPlainDuration, type Pair } from "./label-pairs.ts";

export interface TableWithDurations extends Table {
  stated: Pair[];
  /** The rows that hold nothing of the table, but such a statement. */
  durationRows: Set<number>;
}

export function withDurations(table: Table, lines: Line[]): TableWithDurations {
  const { header, margin } = table;
  const above = lines
    .filter(({ row }) => row < header)
    .flatMap(({ row, cells }) => cells.flatMap((_, column) => durationAt(cells, row, column) ?? []));
  const below = durationsBelow(lines, table, above.length === 0);
  const beside = marginLines(table).flatMap(({ row, cells }) => durationAt(cells, row, margin) ?? []);
  const stated = [...above, ...below, ...beside];
  const durationRows = new Set(stated.filter(({ column }) => column < margin).map(({ row }) => row));
  return { ...table, stated, durationRows };
}

/**
 * `Duration,120` counts wherever it stands. `Time Limit,45` could be a team, so it only counts if none is stated above
 * the header, it is shorter than a team's row, and it does not stand between two teams.
 */
function durationsBelow(lines: Line[], table: Table, isNoneAbove: boolean): Pair[] {
  const { grid, header, width } = table;
  return lines.flatMap(({ row, cells }) => {
    const first = cells.findIndex(Boolean);
    const pair = row > header && grid.width(row) <= first + 3 && durationAt(cells, row, first);
    if (!pair) return [];
    if (isPlainDuration(pair.label)) return pair;
    const isBetweenTeams = hasSeveralTimes(row - 1, table) && hasSeveralTimes(row + 1, table);
    return isNoneAbove && grid.width(row) < width && !isBetweenTeams ? pair : [];
  });
}

function hasSeveralTimes(row: number, table: Table): boolean {
  const { grid, header, margin } = table;
  if (row <= header || row >= grid.rows) return false;
  const cells = grid.cells(row, Math.min(margin, 100)).map((_, column) => cellAt(table, row, column));
  return cells.filter((cell) => isTime(cell) || cell.kind === "mark").length > 1;
}
