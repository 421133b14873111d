import { type Json, nameIn } from "../../decoding/json/value.ts";
import type { Reading } from "../../decoding/reading.ts";
import {
  type Board,
  type Entry,
  OTHER_RULES,
  type Result,
  UNFINISHED,
} from "../../extras/scoreboard/board.ts";
import { RudolfError } from "../../messages/error.ts";
import { pasteable, quoted } from "../../messages/phrases.ts";
import { passedOver } from "../../messages/warnings.ts";
import { endIn, problemCount, resultsIn, someEntries } from "./json-boards.ts";

const PRACTICE = passedOver("skipped_row", "the practice of {}, which was no part of the contest");
/** What a problem is worth under IOI rules, unless it says otherwise. */
const FULL_MARKS = 100;

/** The board in a reply of the Codeforces API's `contest.standings`, or in its `result`, if this is one. */
export function codeforcesBoard(root: Json, { warnings }: Reading): Board | undefined {
  const status = root.field("status").string;
  if (status === "FAILED") {
    const comment = pasteable(root.field("comment").string ?? "");
    throw new RudolfError(
      "bad_scoreboard",
      `The call to Codeforces failed, with ${comment}. Mend it, and send the new reply.`,
    );
  }
  const result = status === "OK" ? root.field("result") : root;
  const contest = result.field("contest");
  if (status !== "OK" && contest.field("durationSeconds").isAbsent) return undefined;
  if (contest.isAbsent)
    throw result.error("holds no contest. Send the reply of contest.standings.", "bad_scoreboard");

  const type = contest.field("type").string ?? "ICPC";
  const phase = contest.field("phase").string ?? "FINISHED";
  if (type !== "ICPC") warnings.add(OTHER_RULES, `${quoted(type)} rules`);
  if (phase !== "FINISHED") warnings.add(UNFINISHED, `its phase is ${quoted(phase)}`);
  if (contest.field("frozen").kind === "true") warnings.add(UNFINISHED, "it is frozen");
  const problems = result.field("problems");
  problemCount(problems);
  // By problem, the points that make a solve. Only IOI rules give some for a part of one.
  const pointsNeeded = problems.map((problem) =>
    type === "IOI" ? problem.field("points").number || FULL_MARKS : Number.MIN_VALUE,
  );

  function resultIn(outcome: Json, problem: number): Result {
    const points = outcome.field("points");
    if (points.kind !== "number") throw points.error("must be a number.", "bad_scoreboard");
    const isSolved = points.number >= pointsNeeded[problem];
    const minute = isSolved ? minutesIn(outcome.field("bestSubmissionTimeSeconds")) : Number.NaN;
    return { minute, wrongTries: outcome.field("rejectedAttemptCount").number || 0 };
  }

  const entries: Entry[] = [];
  result.field("rows").forEach((row) => {
    const party = row.field("party");
    const handles = party.field("members").map((member) => member.field("handle").string);
    const name = party.field("teamName").string || handles.join(", ");
    const role = party.field("participantType").string ?? "CONTESTANT";
    if (role === "PRACTICE" || role === "MANAGER") {
      warnings.add(PRACTICE, () => quoted(name));
      return;
    }
    entries.push({
      name,
      isOfficial: role === "CONTESTANT",
      place: row.field("rank").number,
      // Under other rules the points are no count of solves, and the penalty is always 0.
      solved: type === "ICPC" ? row.field("points").number : undefined,
      penalty: type === "ICPC" ? row.field("penalty").number : undefined,
      results: () => resultsIn(row.field("problemResults"), pointsNeeded.length).map(resultIn),
    });
  });
  return {
    name: contest.field("name").string,
    problems: problems.map((problem) => nameIn(problem.field("index"))),
    entries: someEntries(entries, result.field("rows")),
    end: () => endIn(contest.field("durationSeconds"), minutesIn),
    scoring: { isIcpc: type === "ICPC", ties: "shared" },
    countsLate: () => true,
  };
}

function minutesIn(seconds: Json): number {
  if (seconds.number >= 0) return seconds.number / 60;
  throw seconds.error("must be a number of seconds from the start.", "bad_scoreboard");
}
