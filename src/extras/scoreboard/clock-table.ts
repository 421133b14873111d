// A table whose cells say when each problem was accepted, as a board.
import { namesParticipants } from "../../decoding/text/labels.ts";
import { checkRow } from "../sheet/4-minutes/bad-cells.ts";
import type { Times } from "../sheet/4-minutes/times.ts";
import { rankIn } from "../sheet/cells/cell.ts";
import { timeReader } from "../sheet/cells/time-reader.ts";
import { ownDuration } from "../sheet/duration/duration.ts";
import type { Sheet } from "../sheet/sheet.ts";
import type { Board, Entry, Result } from "./board.ts";
import { isBoardCell, readBoardCell } from "./cell-grammar.ts";
import { type OwnRanks, ownRanksOf } from "./own-ranks.ts";
import { type OwnScore, ownScoreOf } from "./own-score.ts";
import { isVjudgeExport } from "./vjudge.ts";

/** What boards write in place of a guest's rank. */
const NO_RANK = /^[-–—*]/;

/** A sheet of times on the clock, with the columns in which it states each row's own result. */
export interface ClockTable {
  /** It reads its cells by the board's convention. */
  sheet: Sheet;
  score: OwnScore;
  ranks: OwnRanks;
  organizations?: number;
  /** The problems that were left out, but that count for the official results. */
  otherProblems: number[];
}

export function clockTableOf(sheet: Sheet): ClockTable {
  const allRows = Int32Array.from([...sheet.rows, ...sheet.leftOut.rows]).sort();
  const { score, otherProblems } = scoreWithAllProblems({ ...sheet, rows: allRows });
  const taken = new Set([
    ...otherProblems,
    ...sheet.nameColumns,
    ...sheet.problems,
    score.solved?.profile.column,
    score.penalty?.profile.column,
  ]);
  const free = sheet.profiles.filter(({ column }) => !taken.has(column));
  const readTime = timeReader(sheet.settings, (text) => readBoardCell(text, score.convention).time);
  return {
    sheet: { ...sheet, readTime },
    score,
    otherProblems,
    ranks: ownRanksOf(free, sheet, score),
    organizations: free.find(({ hint, words }) => hint === "affiliation" && words > 0)?.column,
  };
}

/**
 * A problem that the user leaves out still counts for the official results, but a column that was no problem does not.
 * Where its heading and cells leave that open, the board's own score decides, and else whether a rule doubted it.
 */
function scoreWithAllProblems(sheet: Sheet): Pick<ClockTable, "score" | "otherProblems"> {
  const { grid, rows, leftOut, withoutOptions } = sheet;
  function counting(otherProblems: number[]): Pick<ClockTable, "score" | "otherProblems"> {
    const problems = [...sheet.problems, ...otherProblems];
    return { score: ownScoreOf({ ...sheet, problems }, { isUsual: isVjudgeExport(sheet) }), otherProblems };
  }
  const isPlainlyProblem = (column: number): boolean =>
    withoutOptions?.run.has(column) || rows.some((row) => isBoardCell(grid.cell(row, column)));
  const isDoubted = (problem: number): boolean =>
    withoutOptions?.findings.some(({ row, column }) => row === undefined && column === problem) === true;

  const plain = leftOut.problems.filter(isPlainlyProblem);
  if (plain.length === leftOut.problems.length) return counting(plain);
  const undoubted = leftOut.problems.filter((column) => plain.includes(column) || !isDoubted(column));
  const choices = [undoubted, leftOut.problems, plain].map(counting);
  return choices.reduce((best, next) => (next.score.agreement > best.score.agreement ? next : best));
}

export function clockBoard(table: ClockTable, times: Times): Board {
  const { sheet } = table;
  const { grid, rows, problems, heading, findings, leftOut } = sheet;
  const hasTitle = findings.some(({ row, role }) => row === 0 && role === "aside") && grid.width(0) === 1;
  return {
    name: hasTitle ? grid.cell(0, 0) : grid.title,
    problems: { length: problems.length, at: (index) => heading(problems[index]) },
    end: () => (sheet.settings.duration ? ownDuration(sheet) : times.duration),
    isTable: true,
    leftOut: {
      entries: leftOut.rows.map((row) => ({
        ...entryAt(row, table, times),
        results: () => uncheckedResults(row, problems, table, times),
      })),
      problems: leftOut.problems.map(heading),
    },
    columns: problems,
    scoring: { isIcpc: true },
    countsLate: ({ solved }, solves) => solved === solves,
    entries: { length: rows.length, at: (index) => entryAt(rows[index], table, times) },
  };
}

/** For cells that were left out, and so may hold anything. */
function uncheckedResults(
  row: number,
  columns: number[],
  { sheet, score }: ClockTable,
  times: Times,
): Result[] {
  return columns.map((column) => {
    const text = sheet.grid.cell(row, column);
    return {
      minute: times.uncheckedTime(row, column),
      wrongTries: readBoardCell(text, score.convention).wrongTries,
    };
  });
}

function entryAt(row: number, table: ClockTable, times: Times): Entry {
  const { sheet, score, ranks, organizations, otherProblems } = table;
  const { grid, profiles, problems } = sheet;
  const rank = ranks.column === undefined ? "" : grid.cell(row, ranks.column);
  return {
    name: sheet.nameAt(row),
    otherNames: profiles
      .filter(({ meaning, words }) => namesParticipants(meaning) && words > 0)
      .map(({ column }) => grid.cell(row, column)),
    organization: organizations === undefined ? "" : grid.cell(row, organizations),
    isOfficial: !NO_RANK.test(rank),
    place: rankIn(rank),
    solved: score.solved?.valueIn(row),
    penalty: score.penalty?.valueIn(row),
    realResults:
      otherProblems.length > 0
        ? () => uncheckedResults(row, [...problems, ...otherProblems], table, times)
        : undefined,
    results() {
      checkRow(sheet, row);
      return problems.map((column) => ({
        minute: times.clockTime(row, column),
        wrongTries: readBoardCell(grid.cell(row, column), score.convention).wrongTries,
      }));
    },
  };
}
