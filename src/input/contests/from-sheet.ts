import type { ContestSink } from "../../contest/contest.ts";
import { defaultName } from "../../contest/names.ts";
import { doubt } from "../../messages/warnings.ts";
import type { Settings } from "../../options.ts";
import { BARE_PAIR, timeInCell } from "../board/clock-cells.ts";
import { clockBoard, statedColumns } from "../board/clock-table.ts";
import { vjudgeBoard, vjudgeDialect } from "../board/vjudge.ts";
import type { Reading } from "../bytes/reading.ts";
import type { Grid } from "../grid/grid.ts";
import { detailsAt } from "../sheet/2-columns/column-roles.ts";
import type { Row } from "../sheet/3-rules/draft.ts";

import { checkRow } from "../sheet/4-minutes/bad-cells.ts";
import { Times } from "../sheet/4-minutes/times.ts";
import { nobodySolves } from "../sheet/duration/duration.ts";
import { reportFindings } from "../sheet/report-findings.ts";
import { type Sheet, sheetOf } from "../sheet/sheet.ts";
import { pourBoard } from "./from-board.ts";

const TIMES_A_RUN = 16_384;

const BARE_PAIRS = doubt(
  "doubtful_table",
  "Read a number over another as the tries over the minute, and no column of penalties confirms it. If it is the other way round, keep only the minutes.",
);

export function sheetIn(grid: Grid, settings: Settings): Sheet {
  return sheetOf(
    grid,
    settings,
    vjudgeDialect(grid) ?? (settings.times === "clock" ? { time: timeInCell } : {}),
  );
}

/** Streams a sheet into the sink as one contest. */
export function pourSheet(sheet: Sheet, sink: ContestSink, { warnings }: Reading): void {
  const { settings } = sheet;
  const stated = settings.times === "clock" ? statedColumns(sheet) : undefined;
  // A column that gives the official result was not passed over.
  const used = Object.values(stated ?? {});
  reportFindings(
    sheet.findings.filter(({ row, column }) => row !== undefined || !used.includes(column)),
    sheet,
    warnings,
  );
  const hasPair = ({ row }: Row): boolean =>
    sheet.problems.some((at) => BARE_PAIR.test(sheet.grid.cell(row, at)));
  if (stated && stated.penalty === undefined && sheet.examined.slice(0, 20).some(hasPair))
    warnings.say(BARE_PAIRS);
  const times = new Times(sheet, warnings);
  const board = stated && clockBoard(sheet, times, stated);
  const isAnySolved = board
    ? pourBoard(sheet.dialect.implied ? vjudgeBoard(board, sheet) : board, sink, { settings, warnings })
    : pourPredictions(sheet, times, sink);
  if (!isAnySolved) warnings.say(nobodySolves(sheet, times.duration));
}

/** Tells whether anybody solves anything. */
function pourPredictions(sheet: Sheet, times: Times, sink: ContestSink): boolean {
  const { nameAt, rows, problems, heading } = sheet;
  const { duration } = times;
  sink.begin({
    participants: rows.length,
    problems: problems.length,
    duration,
    source: "table",
    columns: problems,
    participantNames: { at: (index) => nameAt(rows[index]) || defaultName(index) },
    problemNames: { at: (index) => heading(problems[index]) },
    detailsOf: (index) => detailsAt(sheet, rows[index]),
  });
  const run = new Int32Array(TIMES_A_RUN);
  let count = 0;
  let isAnySolved = false;
  for (let index = 0; index < rows.length; index++) {
    checkRow(sheet, rows[index]);
    for (let problem = 0; problem < problems.length; problem++) {
      run[count] = times.solveTime(rows[index], problems[problem]);
      isAnySolved ||= run[count] <= duration;
      if (++count < run.length) continue;
      sink.add(run, 0, count);
      count = 0;
    }
  }
  sink.add(run, 0, count);
  sink.end();
  return isAnySolved;
}
