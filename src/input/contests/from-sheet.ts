import type { ContestSink } from "../../contest/contest.ts";
import { defaultName } from "../../contest/names.ts";
import { counted, quoted } from "../../messages/phrases.ts";
import type { Reading } from "../bytes/source.ts";
import { isErrorValue } from "../sheet/cells.ts";
import type { Layout } from "../sheet/sheet.ts";
import { errorValue, Times } from "../sheet/times.ts";
import { Replay } from "./from-board.ts";

const TIMES_A_RUN = 16_384;

const NOBODY_SOLVES =
  'Nobody solves anything in {}. If the duration is in hours, write it as "5 hours"; times are in minutes unless they say otherwise.';

/** Streams a laid-out table into the sink as one contest. */
export function pourTable(layout: Layout, sink: ContestSink, { warnings }: Reading): void {
  const { grid, names, participants, problems, duration, heading } = layout;
  const times = new Times(layout, warnings);
  const replay = layout.isClock ? new Replay(participants.length, duration, warnings) : undefined;
  const nameAt = (index: number): string => grid.cell(participants[index], names) || defaultName(index);
  sink.begin({
    participants: participants.length,
    problems: problems.length,
    duration,
    participantNames: { at: nameAt },
    problemNames: { at: (index) => heading(problems[index]) },
    playedPenalties: replay?.penalties,
  });

  const clock = new Float64Array(replay ? problems.length : 0);
  const gaps = new Int32Array(clock.length);
  const run = new Int32Array(TIMES_A_RUN);
  let count = 0;
  let isAnySolved = false;
  for (let index = 0; index < participants.length; index++) {
    const row = participants[index];
    checkRow(layout, row);
    for (let problem = 0; problem < clock.length; problem++)
      clock[problem] = times.clockTime(row, problems[problem]);
    replay?.next(clock, gaps, () => nameAt(index));
    for (let problem = 0; problem < problems.length; problem++) {
      run[count] = replay ? gaps[problem] : times.solveTime(row, problems[problem]);
      isAnySolved ||= run[count] <= duration;
      if (++count < run.length) continue;
      sink.add(run, 0, count);
      count = 0;
    }
  }
  sink.add(run, 0, count);
  sink.end();
  if (!isAnySolved)
    warnings.add("nobody_solves", NOBODY_SOLVES, `a duration of ${counted(duration, "minute")}`);
}

/** Refuses a row that has a cell with no role, or an error for a name. */
function checkRow(layout: Layout, row: number): void {
  const { grid, names, unheaded, width } = layout;
  const name = grid.cell(row, names);
  if (name[0] === "#" && name[1] !== "#" && isErrorValue(name) && grid.position(row, 0).label)
    throw errorValue(layout, row, names);
  if (unheaded.length === 0 && grid.width(row) <= width) return;
  const stray =
    grid.width(row) > width ? grid.width(row) - 1 : unheaded.find((column) => grid.cell(row, column));
  if (stray === undefined) return;
  const cause =
    stray >= layout.headerWidth
      ? "makes the row longer than the header. Name its problem there, or quote a name that holds the separator."
      : "is in a column with no heading. Name its problem in the header, or clear the cell.";
  throw grid.error("bad_table", `${quoted(grid.cell(row, stray))} ${cause}`, row, stray);
}
