import type { Settings } from "../../options.ts";
import type { Grid } from "../grid/grid.ts";
import type { Dialect } from "../sheet/table.ts";

const EXAMINED_ROWS = 200;
const EXAMINED_COLUMNS = 1000;

/** A problem's letter, over how many solved it and how many tried. */
const HEADING = /^([A-Z]{1,3})\s+\d+\s*\/\s*\d+$/i;
const TRIES = /(^|\s*)\(-\d+\)$|^-\d+$/;

const withoutCounts = (heading: string): string => heading.replace(HEADING, "$1");

/** A scoreboard's cell without its wrong tries: "0:55:10 (-1)" is "0:55:10", and "(-3)" is empty. */
function withoutTries(cell: string): string {
  return cell.length < 99 && cell.includes("-") ? cell.replace(TRIES, "") : cell;
}

/** Any table of times on the clock may write its wrong tries as vjudge does. */
export function dialectOf(grid: Grid, { times }: Settings): Dialect {
  const problems = vjudgeProblems(grid);
  if (problems) return { implied: { problems, times: "clock" }, heading: withoutCounts, time: withoutTries };
  return times === "clock" ? { time: withoutTries } : {};
}

/** If the grid is vjudge's export, its problems' headings, as the option `problems` would list them. */
function vjudgeProblems(grid: Grid): string | undefined {
  const rows = Math.min(grid.rows, EXAMINED_ROWS);
  for (let row = 0; row < rows; row++) {
    const cells = grid.cells(row, EXAMINED_COLUMNS);
    const counted = cells.filter((cell) => HEADING.test(cell));
    const isOwnHeader = cells.slice(0, 4).join().toLowerCase() === "rank,team,score,penalty";
    if (counted.length > 0 && (isOwnHeader || counted.every((cell) => cell.includes("\n"))))
      return counted.map(withoutCounts).join();
    if (!isOwnHeader) continue;
    // With plain letters for headings, only wrong tries tell it from a coach's own sheet.
    for (let below = row + 1; below < rows; below++)
      if (grid.cells(below, EXAMINED_COLUMNS).some((cell) => /\(-\d+\)$/.test(cell)))
        return (
          cells
            .slice(4)
            .filter((cell) => /^[A-Z]{1,3}$/.test(cell))
            .join() || undefined
        );
  }
  return undefined;
}
