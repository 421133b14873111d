import type { Names } from "../../contest/contest.ts";
import { LIMITS } from "../../limits.ts";
import { counted, figure } from "../../messages/phrases.ts";
import type { Json } from "../json/value.ts";

/** A past scoreboard, whichever site it is from. Minutes are not rounded. */
export interface Board {
  problems: Names & { length: number };
  entries: { length: number; at(index: number): Entry | undefined };
  /** The minute at which it says that the contest ended. Throws if it does not say. */
  end(): number;
}

export interface Entry {
  name: string | undefined;
  isOfficial: boolean;
  /** By problem, the minute at which it was accepted, or NaN. */
  solves(): number[];
}

export const UNFINISHED = "The board is not final: {}. Solves may be missing, so fetch it again once it is.";
export const OTHER_RULES =
  "The contest was scored by {}, not by ICPC rules. Only full solves and their times count here, so its own places will differ.";

/** The list of a row's results, which must be as long as that of the problems. */
export function resultsIn(list: Json, problems: number): Json {
  if (list.length === problems) return list;
  throw list.error(`must list ${counted(problems, "result")}, one for each problem.`, "bad_scoreboard");
}

export function someEntries(entries: Entry[], rows: Json): Entry[] {
  if (entries.length > 0) return entries;
  throw rows.error("has nobody who took part in the contest.", "bad_scoreboard");
}

export function endIn(duration: Json, minutesIn: (time: Json) => number): number {
  if (duration.isAbsent) throw duration.error("is missing. Set the duration option.", "no_duration");
  const end = minutesIn(duration);
  if (end > 0 && end <= LIMITS.minutes) return end;
  throw duration.error(
    `must be from 1 to ${figure(LIMITS.minutes)} minutes. Set the duration option.`,
    "out_of_range",
  );
}
