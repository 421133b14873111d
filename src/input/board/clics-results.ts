// What a feed's submissions and judgements come to.
import { counted, quoted } from "../../messages/phrases.ts";
import { doubt, type Warnings } from "../../messages/warnings.ts";
import type { Result } from "./board.ts";
import { type Feed, type Item, minutesIn } from "./clics-feed.ts";

const UNJUDGED = doubt(
  "unfinished_board",
  "The board is not final: the feed has no verdict for {}, as a public one has none from the freeze. Solves may be missing, so fetch the jury's feed, or this one after the thaw.",
);
const UNDECLARED = doubt(
  "unfinished_board",
  "The feed does not say what the verdict {} means. Only AC counts as a solve, and any other but CE as a wrong try. To be sure, fetch it with all its judgement-types.",
);
const ORPHANS = doubt(
  "unfinished_board",
  "Passed over {} about a team, problem or submission that the feed never names. If it was cut or filtered, fetch all of it.",
);
/** What a solve is worth where points count and its judgement gives none. */
const FULL_MARKS = 100;

/** A team's results by problem, with the sum of its best scores and the minute that this last rose. */
export interface Tally {
  results: Map<string, Result & { points: number }>;
  points: number;
  lastGain: number;
}

/** What is submitted outside the contest does not count, and after a solve only its points do. */
export function talliesOf(
  feed: Feed,
  teams: string[],
  end: number,
  isIcpc: boolean,
  warnings: Warnings,
): Tally[] {
  const judgements = new Map<string, Item<"judgements">>();
  for (const it of feed.judgements.values())
    if (
      it.current !== false &&
      it.valid !== false &&
      (it.judgement_type_id || it.simplified_judgement_type_id)
    )
      judgements.set(String(it.submission_id), it);
  const submissions = Array.from(feed.submissions, ([id, { team_id, problem_id, contest_time, line }]) => ({
    team: String(team_id),
    problem: String(problem_id),
    minute: minutesIn(contest_time, "contest_time", line),
    judgement: judgements.get(id),
  })).filter(({ problem, minute }) => feed.problems.has(problem) && minute >= 0 && minute < end);

  const undeclared = new Set<string>();
  /** A judging error is no verdict: somebody has yet to give one. */
  function verdictOf(judgement?: Item<"judgements">): { solved: unknown; penalty: unknown } | undefined {
    const ids = [judgement?.judgement_type_id, judgement?.simplified_judgement_type_id]
      .filter(Boolean)
      .map(String);
    if (ids.length === 0 || ids[0] === "JE") return undefined;
    const declared = ids.map((id) => feed["judgement-types"].get(id)).find(Boolean);
    if (!declared && undeclared.size < undeclared.add(ids[0]).size) warnings.add(UNDECLARED, quoted(ids[0]));
    return declared ?? { solved: ids.includes("AC"), penalty: !ids.includes("CE") };
  }

  const tallies = new Map(
    teams.map((id): [string, Tally] => [id, { results: new Map(), points: 0, lastGain: 0 }]),
  );
  let unjudged = 0;
  for (const { team, problem, minute, judgement } of submissions.sort((a, b) => a.minute - b.minute)) {
    const tally = tallies.get(team);
    const result = tally?.results.get(problem) ?? { minute: Number.NaN, wrongTries: 0, points: 0 };
    if (!tally || (isIcpc && result.minute >= 0)) continue;
    tally.results.set(problem, result);
    const verdict = verdictOf(judgement);
    const most = isIcpc ? 0 : Number(feed.problems.get(problem)?.max_score) || 0;
    const points = Number(judgement?.score ?? (verdict?.solved === true ? most || FULL_MARKS : 0));
    if (points > result.points)
      [tally.points, tally.lastGain] = [tally.points + points - result.points, Math.floor(minute)];
    result.points = Math.max(result.points, points || 0);
    if (result.minute >= 0) continue;
    if (!verdict) unjudged++;
    else if (verdict.solved === true && !(points < most)) result.minute = minute;
    else if (verdict.penalty === true) result.wrongTries++;
  }
  if (unjudged > 0) warnings.add(UNJUDGED, counted(unjudged, "submission"));
  const orphans = orphansIn(feed);
  if (orphans > 0) warnings.add(ORPHANS, counted(orphans, "event"));
  return [...tallies.values()];
}

/** The jury's own submissions have no team. */
function orphansIn(feed: Feed): number {
  const lacks = (type: "teams" | "problems" | "submissions", id: unknown): boolean =>
    !feed[type].has(String(id)) && !feed.deleted.has(`${type} ${id}`);
  const submissions = [...feed.submissions.values()].filter(
    (it) => (it.team_id ?? null) !== null && (lacks("teams", it.team_id) || lacks("problems", it.problem_id)),
  );
  const judgements = [...feed.judgements.values()].filter((it) => lacks("submissions", it.submission_id));
  return submissions.length + judgements.length;
}
