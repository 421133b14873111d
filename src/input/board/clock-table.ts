import type { Sheet } from "../sheet/sheet.ts";
import type { Times } from "../sheet/times.ts";
import type { Board } from "./board.ts";

/** A sheet whose cells say when each problem was accepted. */
export function clockBoard({ grid, rows, names, problems, heading }: Sheet, times: Times): Board {
  return {
    problems: { length: problems.length, at: (index) => heading(problems[index]) },
    end: () => times.duration,
    entries: {
      length: rows.length,
      at: (index) => ({
        name: grid.cell(rows[index], names),
        isOfficial: true,
        solves() {
          times.checkRow(rows[index]);
          return problems.map((column) => times.clockTime(rows[index], column));
        },
      }),
    },
  };
}
