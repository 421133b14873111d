import { letters } from "../../contest/names.ts";
import { quoted } from "../../messages/phrases.ts";
import type { Reading } from "../bytes/source.ts";
import type { Json } from "../json/value.ts";
import { lengthOf } from "../json/value.ts";
import type { Entry } from "./board.ts";
import { type Board, endIn, OTHER_RULES, resultsIn, someEntries, UNFINISHED } from "./board.ts";

const MILLISECONDS = new Map(Object.entries({ ms: 1, s: 1000, min: 60_000, h: 3_600_000, d: 86_400_000 }));

/** The board in a Standard Ranklist, if this is one. */
export function ranklistBoard(root: Json, { warnings }: Reading): Board | undefined {
  const [contest, problems, rows] = ["contest", "problems", "rows"].map((key) => root.field(key));
  if (contest.isAbsent || rows.isAbsent) return undefined;
  const duration = contest.field("duration");
  const algorithm = root.field("sorter").field("algorithm").string ?? "ICPC";
  if (algorithm !== "ICPC") warnings.add("other_rules", OTHER_RULES, quoted(algorithm));
  // Only a live board says what time it is.
  const elapsed =
    Date.parse(root.field("_now").string ?? "") - Date.parse(contest.field("startAt").string ?? "");
  if (elapsed && !duration.isAbsent && elapsed / 60_000 < minutesIn(duration))
    warnings.add("unfinished_board", UNFINISHED, "the contest was still running");
  const count = lengthOf(problems, "one or more problems");
  let isFrozen = false;

  function acceptedAt(status: Json): number {
    const result = status.field("result");
    const verdict = result.string;
    if (verdict === "AC" || verdict === "FB") return minutesIn(status.field("time"));
    if (verdict === "?" && !isFrozen) warnings.add("unfinished_board", UNFINISHED, "it is frozen");
    isFrozen ||= verdict === "?";
    if (verdict === "?" || verdict === "RJ" || result.isAbsent) return Number.NaN;
    throw result.error('must be "AC", "FB", "RJ", "?" or null.', "bad_scoreboard");
  }

  const entries = rows.map((row): Entry => {
    const user = row.field("user");
    return {
      name: textIn(user.field("name")) || user.field("id").string,
      isOfficial: user.field("official").kind !== "false",
      solves: () => resultsIn(row.field("statuses"), count).map(acceptedAt),
    };
  });
  return {
    problems: problems.map(
      (it, index) => textIn(it.field("alias")) || textIn(it.field("title")) || letters(index),
    ),
    entries: someEntries(entries, rows),
    end: () => endIn(duration, minutesIn),
  };
}

/** A text is a string, or its translations. */
function textIn(value: Json): string | undefined {
  return value.string ?? value.field("fallback").string ?? value.field("en").string;
}

function minutesIn(time: Json): number {
  const [amount, unit] = time.length === 2 ? time.map((part) => part) : [];
  const milliseconds = amount?.number * (MILLISECONDS.get(unit?.string ?? "") ?? Number.NaN);
  if (milliseconds >= 0) return Math.round(milliseconds) / 60_000;
  throw time.error('must be a time, as in [90, "min"]. The units are ms, s, min, h and d.', "bad_scoreboard");
}
