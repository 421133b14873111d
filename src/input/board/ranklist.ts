import { letters } from "../../contest/names.ts";
import { MINUTE, type Scoring } from "../../contest/official.ts";
import { quoted } from "../../messages/phrases.ts";
import { doubt } from "../../messages/warnings.ts";
import type { Reading } from "../bytes/reading.ts";
import type { Json } from "../json/value.ts";
import { type Board, type Entry, noTimes, OTHER_RULES, placesBy, type Result, UNFINISHED } from "./board.ts";
import { endIn, problemCount, resultsIn, someEntries } from "./json-boards.ts";

const MILLISECONDS = new Map(Object.entries({ ms: 1, s: 1000, min: MINUTE, h: 3_600_000, d: 86_400_000 }));
const ROUNDINGS = new Map(Object.entries({ ceil: Math.ceil, round: Math.round }));

const FREE_RESULTS = ["?", "NOUT", "CE", "UKE", undefined];

const UNSORTED = doubt(
  "score_mismatch",
  "The board lists {} below a team with a worse score. Official places follow the scores, and not the order of the rows.",
);

/** The board in a Standard Ranklist, if this is one. */
export function ranklistBoard(root: Json, { warnings }: Reading): Board | undefined {
  const [contest, problems, rows, sorter] = ["contest", "problems", "rows", "sorter"].map((key) =>
    root.field(key),
  );
  if (contest.isAbsent || rows.isAbsent) return undefined;
  const duration = contest.field("duration");
  const algorithm = sorter.field("algorithm").string ?? "ICPC";
  const isIcpc = algorithm === "ICPC";
  if (!isIcpc) warnings.add(OTHER_RULES, quoted(algorithm));
  // Only a live board says what time it is.
  const elapsed =
    Date.parse(root.field("_now").string ?? "") - Date.parse(contest.field("startAt").string ?? "");
  if (elapsed && !duration.isAbsent && elapsed / MINUTE < minutesIn(duration))
    warnings.add(UNFINISHED, "the contest was still running");
  const count = problemCount(problems);
  const listed = sorter.field("config").field("noPenaltyResults");
  const free = listed.isAbsent ? FREE_RESULTS : listed.map(({ string }) => string);
  let isFrozen = false;

  function resultIn(status: Json): Result {
    const result = status.field("result");
    const verdict = result.string;
    const tries = status.field("tries").number || triesIn(status.field("solutions"), free);
    const isSolved = verdict === "AC" || verdict === "FB";
    if (isSolved && status.field("time").isAbsent)
      throw noTimes(`The board does not say when ${status.path} was solved`, status.position);
    if (isSolved)
      return { minute: minutesIn(status.field("time")), wrongTries: tries - 1, isFirst: verdict === "FB" };
    if (verdict === "?" && !isFrozen) warnings.add(UNFINISHED, "it is frozen");
    isFrozen ||= verdict === "?";
    if (verdict === "?" || verdict === "RJ" || result.isAbsent)
      return { minute: Number.NaN, wrongTries: verdict === "RJ" ? tries : 0 };
    throw result.error('must be "AC", "FB", "RJ", "?" or null.', "bad_scoreboard");
  }

  // Under other rules a row's value is its points.
  const places = isIcpc
    ? undefined
    : placesBy(rows.map((row) => row.field("score").field("value").number || 0));
  const entries = rows.map((row, index): Entry => {
    const [user, score] = [row.field("user"), row.field("score")];
    const name = user.field("name");
    return {
      name: textIn(name) || user.field("id").string,
      otherNames: name.values().flatMap((translation) => translation.string ?? []),
      organization: textIn(user.field("organization")),
      isOfficial: user.field("official").kind !== "false",
      ...(places
        ? { place: places[index] }
        : { solved: score.field("value").number, penalty: spanIn(score.field("time")) }),
      results: () => resultsIn(row.field("statuses"), count).map(resultIn),
    };
  });
  const scoring = { isIcpc, ...scoringIn(sorter.field("config")) };
  const astray = isIcpc && !sorter.isAbsent && firstAstray(entries, scoring);
  if (astray) warnings.add(UNSORTED, quoted(astray.name ?? ""));
  return {
    name: textIn(contest.field("title")),
    problems: problems.map(
      (it, index) => textIn(it.field("alias")) || textIn(it.field("title")) || letters(index),
    ),
    entries: someEntries(entries, rows),
    end: () => endIn(duration, minutesIn),
    scoring,
    countsLate: () => true,
  };
}

/** The submissions that cost time, and the accepted one that ends them. */
function triesIn(solutions: Json, free: (string | undefined)[]): number {
  const verdicts = solutions.map((solution) => solution.field("result").string);
  const solve = verdicts.findIndex((verdict) => verdict === "AC" || verdict === "FB");
  const before = solve < 0 ? verdicts : verdicts.slice(0, solve);
  return before.filter((verdict) => !free.includes(verdict)).length + Number(solve >= 0);
}

function scoringIn(config: Json): Omit<Scoring, "isIcpc"> {
  const unit = MILLISECONDS.get(config.field("rankingTimePrecision").string ?? "") ?? 1;
  const round = ROUNDINGS.get(config.field("rankingTimeRounding").string ?? "") ?? Math.floor;
  const tryMinutes = spanIn(config.field("penalty"));
  return {
    ties: "shared",
    tryMinutes: tryMinutes >= 0 ? tryMinutes : 20,
    compared: (penalty) => round(penalty / unit),
  };
}

/** A sorter promises rows in order of score. */
function firstAstray(entries: Entry[], { compared = Number }: Scoring): Entry | undefined {
  const penaltyOf = ({ penalty }: Entry): number => compared(Math.round(Number(penalty) * MINUTE));
  return entries
    .filter(({ isOfficial }) => isOfficial)
    .find(
      (entry, at, all) =>
        at > 0 &&
        (Number(entry.solved) - Number(all[at - 1].solved) || penaltyOf(all[at - 1]) - penaltyOf(entry)) > 0,
    );
}

/** A text is a string, or its translations. */
function textIn(value: Json): string | undefined {
  return value.string ?? value.field("fallback").string ?? value.field("en").string;
}

/** In minutes, or NaN. */
function spanIn(time: Json): number {
  const [amount, unit] = time.length === 2 ? time.map((part) => part) : [];
  return Math.round(amount?.number * (MILLISECONDS.get(unit?.string ?? "") ?? Number.NaN)) / MINUTE;
}

function minutesIn(time: Json): number {
  const minutes = spanIn(time);
  if (minutes >= 0) return minutes;
  throw time.error('must be a time, as in [90, "min"]. The units are ms, s, min, h and d.', "bad_scoreboard");
}
