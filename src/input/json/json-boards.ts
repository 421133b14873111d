// What the boards in JSON share.

import { type Json, lengthOf } from "../../decoding/json/value.ts";
import { GIVE_DURATION, USUAL_DURATION } from "../../decoding/text/minutes.ts";
import { type Entry, noTimes } from "../../extras/scoreboard/board.ts";
import { LIMITS } from "../../limits.ts";
import { option } from "../../messages/message.ts";
import { counted, figure } from "../../messages/phrases.ts";

export function problemCount(problems: Json): number {
  if (problems.kind === "list" && problems.length === 0)
    throw noTimes("The board lists no problems", problems.position);
  return lengthOf(problems, "one or more problems");
}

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
  if (duration.isAbsent)
    throw duration.error("is missing.", "no_duration").add(GIVE_DURATION).advise(USUAL_DURATION);
  const end = minutesIn(duration);
  if (end > 0 && end <= LIMITS.minutes) return end;
  throw duration.error(
    [`must be from 1 to ${figure(LIMITS.minutes)} minutes. The `, option("duration"), " overrules it."],
    "out_of_range",
  );
}
