import { type ContestSink, pour, UNSOLVABLE } from "../../contest/contest.ts";
import { defaultName } from "../../contest/names.ts";
import { LIMITS } from "../../limits.ts";
import { RudolfError } from "../../messages/error.ts";
import { counted, quoted } from "../../messages/phrases.ts";
import { badOption } from "../../options.ts";
import type { Board, Entry } from "../board/board.ts";
import type { Reading } from "../bytes/source.ts";

/** Above the limit on problems. */
const SECOND = 2 ** 24;

const UNOFFICIAL = "Counted {}, who took part unofficially. To leave one out, remove the row.";
const LATE =
  "Left out the solves of {} that came after the contest's end. To count them, raise the option duration.";

/** Reads a board into the sink as one contest, and tells whether anybody solves anything. */
export function pourBoard(board: Board, sink: ContestSink, { settings, warnings }: Reading): boolean {
  if (settings.times === "solve")
    throw badOption("A scoreboard's times are on the clock. Leave out the option times.");
  const [participants, problems] = [board.entries.length, board.problems.length];
  const end = settings.duration ?? board.end();
  const duration = Math.ceil(end);
  const nameAt = (index: number): string => board.entries.at(index)?.name || defaultName(index);
  const times = new Int32Array(participants * problems).fill(UNSOLVABLE);
  const playedPenalties = new Float64Array(Math.min(participants, LIMITS.standingsTimes));
  /** A row's solves. Each is its second and its problem in one number, which sorts with no comparator. */
  const order = new Float64Array(problems);

  for (let index = 0; index < participants; index++) {
    const entry = board.entries.at(index) as Entry;
    const name = (): string => quoted(nameAt(index));
    if (!entry.isOfficial) warnings.add("doubtful_row", UNOFFICIAL, name);
    const clock = entry.solves();
    let solves = 0;
    for (let problem = 0; problem < problems; problem++)
      if (clock[problem] <= end) order[solves++] = Math.floor(clock[problem] * 60) * SECOND + problem;
    if (clock.some((minute) => minute > end)) warnings.add("late_solves", LATE, name);
    if (solves > duration) {
      const cause = `${name()} has ${counted(solves, "solve")} in ${counted(duration, "minute")}`;
      throw new RudolfError("bad_scoreboard", `${cause}, and each takes at least one. Check the duration.`);
    }
    if (solves > 1) order.subarray(0, solves).sort();

    // A problem's time is the gap since the solve before it.
    for (let step = 0, previous = 0; step < solves; step++) {
      const problem = order[step] & (SECOND - 1);
      // At least a minute after the last, and early enough to leave a minute for each of the rest.
      const minute = Math.min(
        Math.max(Math.floor(clock[problem]), previous + 1),
        duration - (solves - 1 - step),
      );
      times[index * problems + problem] = minute - previous;
      playedPenalties[index] += minute;
      previous = minute;
    }
  }
  const names = { participantNames: { at: nameAt }, problemNames: board.problems };
  pour({ participants, problems, duration, ...names, playedPenalties }, times, sink);
  return times.some((time) => time !== UNSOLVABLE);
}
