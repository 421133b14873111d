import { UNSOLVABLE } from "../../contest/contest.ts";
import { LIMITS } from "../../limits.ts";
import { RudolfError } from "../../messages/error.ts";
import { counted, quoted } from "../../messages/phrases.ts";
import type { Warnings } from "../../messages/warnings.ts";

/** Above the limit on problems. */
const SECOND = 2 ** 24;

const LATE =
  "Left out the solves of {} that came after the contest's end. To count them, raise the option duration.";

/** Turns the rows of a past scoreboard into solve times: the gaps between a participant's accepted solutions. */
export class Replay {
  /** By participant, the penalty of the order they really took. Only full standings need it. */
  readonly penalties: Float64Array;
  /** The minute at which the contest ended, which need not be whole. */
  private readonly end: number;
  private readonly warnings: Warnings;
  private rows = 0;
  /** A row's solves. Each is its second and its problem in one number, which sorts with no comparator. */
  private order = new Float64Array(0);

  constructor(participants: number, end: number, warnings: Warnings) {
    this.penalties = new Float64Array(Math.min(participants, LIMITS.standingsTimes));
    this.end = end;
    this.warnings = warnings;
  }

  /** Writes the next row's times. `clock` has the minute of each acceptance, not rounded, or else NaN. */
  next(clock: ArrayLike<number>, times: Int32Array, name: () => string): void {
    if (this.order.length < clock.length) this.order = new Float64Array(clock.length);
    const { order } = this;
    let solves = 0;
    let isLate = false;
    for (let problem = 0; problem < clock.length; problem++) {
      times[problem] = UNSOLVABLE;
      if (clock[problem] <= this.end) order[solves++] = Math.floor(clock[problem] * 60) * SECOND + problem;
      isLate ||= clock[problem] > this.end;
    }
    if (isLate) this.warnings.add("late_solves", LATE, () => quoted(name()));
    const duration = Math.ceil(this.end);
    if (solves > duration) {
      const cause = `${quoted(name())} has ${counted(solves, "solve")} in ${counted(duration, "minute")}`;
      throw new RudolfError("bad_scoreboard", `${cause}, and each takes at least one. Check the duration.`);
    }
    if (solves > 1) order.subarray(0, solves).sort();

    let previous = 0;
    let penalty = 0;
    for (let step = 0; step < solves; step++) {
      const problem = order[step] & (SECOND - 1);
      // At least a minute after the last, and early enough to leave a minute for each of the rest.
      const latest = duration - (solves - 1 - step);
      const minute = Math.min(Math.max(Math.floor(clock[problem]), previous + 1), latest);
      times[problem] = minute - previous;
      previous = minute;
      penalty += minute;
    }
    this.penalties[this.rows++] = penalty;
  }
}
