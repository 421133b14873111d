import { cellAt } from "../sheet/1-header/table.ts";
import type { Profile } from "../sheet/2-columns/column-profile.ts";
import { checkRow } from "../sheet/4-minutes/bad-cells.ts";
import type { Times } from "../sheet/4-minutes/times.ts";
import { isTime, readCell } from "../sheet/cells/cell.ts";
import type { Sheet } from "../sheet/sheet.ts";
import type { Board } from "./board.ts";
import { splitCell } from "./clock-cells.ts";

const SAMPLED_ROWS = 200;
/** What boards write in place of a guest's rank. */
const NO_RANK = /^[-–—*]/;

/** The columns in which a table states each row's own result, where it has them. */
export type StatedColumns = Partial<Record<"place" | "solved" | "penalty" | "organization", number>>;

/** A sheet whose cells say when each problem was accepted. */
export function clockBoard(sheet: Sheet, times: Times, stated: StatedColumns): Board {
  const { grid, rows, nameAt, problems, heading } = sheet;
  const textIn = (row: number, column?: number): string =>
    column === undefined ? "" : grid.cell(row, column);
  const numberIn = (row: number, column?: number): number => readCell(textIn(row, column)).value;
  return {
    name:
      sheet.findings.find(({ row, role }) => row === 0 && role === "aside" && grid.width(0) === 1)?.label ??
      grid.title,
    problems: { length: problems.length, at: (index) => heading(problems[index]) },
    end: () => times.duration,
    leftOut: sheet.leftOut,
    columns: problems,
    scoring: { isIcpc: true },
    countsLate: ({ solved }, solves) => solved === solves,
    entries: {
      length: rows.length,
      at(index) {
        const row = rows[index];
        return {
          name: nameAt(row),
          organization: textIn(row, stated.organization),
          isOfficial: !NO_RANK.test(textIn(row, stated.place)),
          place: numberIn(row, stated.place),
          solved: numberIn(row, stated.solved),
          penalty: numberIn(row, stated.penalty),
          results() {
            checkRow(sheet, row);
            return problems.map((column) => ({
              minute: times.clockTime(row, column),
              wrongTries: splitCell(grid.cell(row, column)).wrongTries,
            }));
          },
        };
      },
    },
  };
}

/** Known by their headings, or in any language by agreeing with the cells in most rows that solve something. */
export function statedColumns(sheet: Sheet): StatedColumns {
  const { grid, names, nameColumns, profiles, candidates, durations } = sheet;
  const taken = new Set([...nameColumns, ...[...candidates, ...durations].map(({ column }) => column)]);
  const rows = Array.from(sheet.rows.subarray(0, SAMPLED_ROWS), (row) => {
    const solves = candidates.filter(({ column }) => isTime(cellAt(sheet, row, column)));
    const sum = solves.reduce((total, { column }) => total + Math.floor(cellAt(sheet, row, column).value), 0);
    const wrongTries = solves.reduce(
      (total, { column }) => total + splitCell(grid.cell(row, column)).wrongTries,
      0,
    );
    return { row, solved: solves.length, sum, wrongTries };
  });
  const valueIn = (row: number, column: number): number => readCell(grid.cell(row, column)).value;
  const scorers = rows.filter(({ solved }) => solved > 0);
  const mostly =
    (fits: (value: number, row: (typeof rows)[0]) => boolean) =>
    ({ column }: Profile) =>
      scorers.filter((row) => fits(valueIn(row.row, column), row)).length * 2 > scorers.length;

  function take(...tests: ((profile: Profile) => boolean)[]): number | undefined {
    const free = profiles.filter(({ column }) => !taken.has(column));
    const column = tests.map((test) => free.find(test)).find(Boolean)?.column;
    if (column !== undefined) taken.add(column);
    return column;
  }

  /** A mere index or a seeding would put somebody above a row that solved more. */
  function followsScores({ column, times }: Profile): boolean {
    const ranked = rows
      .filter(({ row }) => valueIn(row, column) > 0)
      .sort((a, b) => valueIn(a.row, column) - valueIn(b.row, column));
    const score = (row: number, of: number | undefined, otherwise: number): number =>
      of === undefined ? otherwise : valueIn(row, of);
    const isBehind = (a: (typeof rows)[0], b: (typeof rows)[0]): boolean =>
      (score(b.row, solved, b.solved) - score(a.row, solved, a.solved) ||
        score(a.row, penalty, 0) - score(b.row, penalty, 0)) > 0;
    return times > 0 && !ranked.some((row, at) => at > 0 && isBehind(ranked[at - 1], row));
  }

  const solved = take(
    ({ meaning, times }) => meaning === "count" && times > 0,
    (profile) => profile.column > names && mostly((value, row) => value === row.solved)(profile),
  );
  const penalty = take(
    ({ meaning, times }) => meaning === "penalty" && times > 0,
    mostly((value, { sum, solved, wrongTries }) =>
      [10, 20].some((cost) => Math.abs(value - sum - cost * wrongTries) < solved),
    ),
  );
  const place = take(
    (profile) => profile.meaning === "rank" && followsScores(profile),
    (profile) => profile.column < names && penalty !== undefined && followsScores(profile),
  );
  return {
    place,
    solved,
    penalty,
    organization: take(({ hint, words }) => hint === "affiliation" && words > 0),
  };
}
