import { letters } from "../../contest/names.ts";
import { MINUTE } from "../../contest/official.ts";
import { LIMITS } from "../../limits.ts";
import { RudolfError } from "../../messages/error.ts";
import { counted, figure, quoted } from "../../messages/phrases.ts";
import type { Warnings } from "../../messages/warnings.ts";
import { doubt } from "../../messages/warnings.ts";
import type { Reading } from "../bytes/reading.ts";
import { type Board, type Entry, noDuration, OTHER_RULES, type Result, UNFINISHED } from "./board.ts";
import { type Feed, type Item, refusal } from "./clics-feed.ts";

const UNJUDGED = doubt(
  "unfinished_board",
  "The board is not final: the feed has no verdict for {}, as a public one has none from the freeze. Solves may be missing, so fetch the jury's feed, or this one after the thaw.",
);

const ORPHANS = doubt(
  "unfinished_board",
  "Passed over {} about a team, problem or submission that the feed never names. If it was cut or filtered, fetch all of it.",
);

/** PC^2 writes "undefined" for a name that it lacks. */
const textOf = (value: unknown): string | undefined =>
  typeof value === "string" && value !== "" && value !== "undefined" ? value : undefined;

/** The board that an event feed's submissions and judgements come to. */
export function clicsBoard(feed: Feed, { settings, warnings }: Reading): Board {
  const [contest, state] = [feed.contest.get(""), feed.state.get("")];
  const end = contest?.duration ? minutesIn(contest.duration, "duration", contest.line) : settings.duration;
  if (end !== undefined && !(end > 0 && end <= LIMITS.minutes))
    throw refusal(
      "out_of_range",
      `The duration must be from 1 to ${figure(LIMITS.minutes)} minutes.`,
      contest?.line ?? 1,
    );
  const isIcpc = contest?.scoreboard_type !== "score";
  if (!isIcpc) warnings.add(OTHER_RULES, "points");
  if (state && !state.ended) warnings.add(UNFINISHED, "the feed stops before the contest's end");

  const problems = [...feed.problems].sort(([, a], [, b]) => Number(a.ordinal) - Number(b.ordinal) || 0);
  const teams = [...feed.teams].filter(([, team]) => !isHidden(team, feed));
  if (problems.length === 0 || teams.length === 0) {
    const cause = `The event feed has no ${teams.length === 0 ? "teams" : "problems"}.`;
    throw new RudolfError("bad_scoreboard", `${cause} Fetch all of it, once the contest is over.`);
  }
  const results = resultsByTeam(
    feed,
    new Set(teams.map(([id]) => id)),
    Math.max(end ?? noDuration("The event feed"), settings.duration ?? 0),
    warnings,
  );
  const orphans = orphansIn(feed);
  if (orphans > 0) warnings.add(ORPHANS, counted(orphans, "event"));
  const shown = new Map<unknown, number>();
  for (const [, { display_name }] of teams) shown.set(display_name, (shown.get(display_name) ?? 0) + 1);

  const entries = teams.map(([id, team]): Entry => {
    const organization = feed.organizations.get(String(team.organization_id));
    // The name to display is often the university's, which several teams may share.
    const names = [team.display_name, team.name].flatMap((name) => textOf(name) ?? []);
    return {
      name: (shown.get(team.display_name) === 1 ? names[0] : names.at(-1)) ?? id,
      otherNames: names,
      organization: textOf(organization?.formal_name) ?? textOf(organization?.name),
      isOfficial: true,
      results: () =>
        problems.map(([problem]) => results.get(id)?.get(problem) ?? { minute: Number.NaN, wrongTries: 0 }),
    };
  });
  const cost = contest?.penalty_time ?? 20;
  const tryMinutes = Number.isFinite(Number(cost))
    ? Number(cost)
    : minutesIn(cost, "penalty_time", contest?.line ?? 1);
  return {
    problems: problems.map(([, { label }], index) => textOf(label) ?? letters(index)),
    entries,
    end: () => end ?? noDuration("The event feed"),
    scoring: { isIcpc, ties: "last-solve", tryMinutes: Math.max(0, tryMinutes) },
    countsLate: () => false,
  };
}

function orphansIn(feed: Feed): number {
  const lacks = (type: "teams" | "problems" | "submissions", id: unknown): boolean =>
    !feed[type].has(String(id)) && !feed.deleted.has(`${type} ${id}`);
  const submissions = [...feed.submissions.values()].filter(
    (it) => lacks("teams", it.team_id) || lacks("problems", it.problem_id),
  );
  return (
    submissions.length +
    [...feed.judgements.values()].filter((it) => lacks("submissions", it.submission_id)).length
  );
}

function isHidden({ hidden, group_ids }: Item<"teams">, { groups }: Feed): boolean {
  return hidden === true || [group_ids].flat().some((id) => groups.get(String(id))?.hidden === true);
}

/** By team and problem. What is submitted outside the contest, or after a solve, does not count. */
function resultsByTeam(
  feed: Feed,
  teams: Set<string>,
  end: number,
  warnings: Warnings,
): Map<string, Map<string, Result>> {
  const judgements = new Map<string, Item<"judgements">>();
  for (const judgement of feed.judgements.values())
    if (judgement.current !== false && judgement.valid !== false && judgement.judgement_type_id)
      judgements.set(String(judgement.submission_id), judgement);
  const submissions = Array.from(feed.submissions, ([id, { team_id, problem_id, contest_time, line }]) => ({
    team: String(team_id),
    problem: String(problem_id),
    minute: minutesIn(contest_time, "contest_time", line),
    judgement: judgements.get(id),
  })).filter(
    ({ team, problem, minute }) =>
      teams.has(team) && feed.problems.has(problem) && minute >= 0 && minute < end,
  );

  const results = new Map(Array.from(teams, (team) => [team, new Map<string, Result>()]));
  let unjudged = 0;
  for (const { team, problem, minute, judgement } of submissions.sort((a, b) => a.minute - b.minute)) {
    const result = results.get(team)?.get(problem) ?? { minute: Number.NaN, wrongTries: 0 };
    results.get(team)?.set(problem, result);
    if (result.minute >= 0) continue;
    const verdict = judgement && verdictOf(judgement, feed);
    if (!verdict) unjudged++;
    else if (verdict.solved === true) result.minute = minute;
    else if (verdict.penalty === true) result.wrongTries++;
  }
  if (unjudged > 0) warnings.add(UNJUDGED, counted(unjudged, "submission"));
  return results;
}

function verdictOf({ judgement_type_id: id, line }: Item<"judgements">, feed: Feed): Item<"judgement-types"> {
  const verdict = feed["judgement-types"].get(String(id));
  if (verdict) return verdict;
  throw refusal(
    "bad_scoreboard",
    `The feed does not say what the verdict ${quoted(String(id))} means. Fetch it with its judgement-types.`,
    line,
  );
}

function minutesIn(time: unknown, field: string, line: number): number {
  const [, sign, hours, minutes, seconds] =
    /^(-?)(\d+):(\d\d):(\d\d(?:\.\d+)?)$/.exec(textOf(time) ?? "") ?? [];
  if (!hours) throw refusal("bad_scoreboard", `Its ${field} must be a time, as in "1:30:00".`, line);
  return (
    ((sign ? -1 : 1) * Math.round(((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000)) /
    MINUTE
  );
}
