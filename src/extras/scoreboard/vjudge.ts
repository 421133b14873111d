// The export of a contest's rank on vjudge.

import type { Dialect } from "../sheet/1-header/table.ts";
import { readCell } from "../sheet/cells/cell.ts";
import type { Grid } from "../sheet/grid.ts";
import type { Sheet } from "../sheet/sheet.ts";
import type { Board, Entry } from "./board.ts";
import { readBoardCell } from "./cell-grammar.ts";

const EXAMINED_ROWS = 200;
const EXAMINED_COLUMNS = 1000;

/** A problem's letter, over how many solved it and how many tried. Other boards have such headings too. */
const HEADING = /^([A-Z]{1,3})\s+\d+\s*\/\s*\d+$/i;
const withoutCounts = (heading: string): string => heading.replace(HEADING, "$1");
const isOwnHeader = (cells: string[]): boolean =>
  cells.slice(0, 4).join().toLowerCase() === "rank,team,score,penalty";

export const isVjudgeExport = ({ dialect, headings }: Sheet): boolean =>
  dialect.implied !== undefined && isOwnHeader(headings);

/** How to read the grid, if its headings show that it is a board such as vjudge's. */
export function vjudgeDialect(grid: Grid): Dialect | undefined {
  const problems = problemsIn(grid)?.join();
  if (!problems) return undefined;
  return {
    implied: { problems, times: "clock" },
    heading: withoutCounts,
    time: (cell) => readBoardCell(cell).time,
  };
}

function problemsIn(grid: Grid): string[] | undefined {
  const rows = Math.min(grid.rows, EXAMINED_ROWS);
  for (let row = 0; row < rows; row++) {
    const cells = grid.cells(row, EXAMINED_COLUMNS);
    const counted = cells.filter((cell) => HEADING.test(cell));
    if (counted.length > 0 && (isOwnHeader(cells) || counted.every((cell) => cell.includes("\n"))))
      return counted.map(withoutCounts);
    if (!isOwnHeader(cells)) continue;
    // With plain letters for headings, only wrong tries tell it from a coach's own sheet.
    for (let below = row + 1; below < rows; below++)
      if (grid.cells(below, EXAMINED_COLUMNS).some((cell) => /\(-\d+\)$/.test(cell)))
        return cells.slice(4).filter((cell) => /^[A-Z]{1,3}$/.test(cell));
  }
  return undefined;
}

/** The table's board as vjudge means it: late cells are practice, and a block at the end is excluded. */
export function vjudgeBoard(board: Board, sheet: Sheet): Board {
  const { grid, rows, findings } = sheet;
  const firstExcluded = findings.find(({ row, label }) => row && /^excluded/i.test(label))?.row ?? Infinity;
  function at(index: number): Entry {
    const row = rows[index];
    const entry = board.entries.at(index) as Entry;
    entry.isOfficial &&= row < firstExcluded;
    if (!isVjudgeExport(sheet)) return entry;
    const place = readCell(grid.cell(row, 0)).value;
    const solved = readCell(grid.cell(row, 2)).value;
    return { ...entry, place, solved, penalty: penaltyIn(grid.cell(row, 3)) };
  }
  return { ...board, entries: { length: rows.length, at }, countsLate: () => false };
}

/** The export runs the whole minutes and the exact time together: "2063:26:05" is 206, and then 3:26:05. */
function penaltyIn(cell: string): number {
  for (let cut = 1; cut < Math.min(cell.indexOf(":"), 10); cut++) {
    const exact = readCell(cell.slice(cut)).value;
    if (Math.floor(exact) === Number(cell.slice(0, cut))) return exact;
  }
  return readCell(cell).value;
}
