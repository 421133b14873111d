// What a feed's submissions and judgements come to.

import type { Result } from "../../extras/scoreboard/board.ts";
import { counted, quoted } from "../../messages/phrases.ts";
import { doubt, type Warnings } from "../../messages/warnings.ts";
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
  results: Map<string, ScoredResult>;
  points: number;
  lastGain: number;
}

type ScoredResult = Result & { points: number };

interface Submission {
  team: string;
  problem: string;
  minute: number;
  judgement?: Item<"judgements">;
}

/** What a judgement's type says: whether it is a solve, and else whether it costs time. */
type Verdict = Pick<Item<"judgement-types">, "solved" | "penalty">;

/** What is submitted outside the contest does not count, and after a solve only its points do. */
export function talliesOf(
  feed: Feed,
  teams: string[],
  { isIcpc, end }: { isIcpc: boolean; end: number },
  warnings: Warnings,
): Tally[] {
  const tallies = new Map(
    teams.map((id): [string, Tally] => [id, { results: new Map(), points: 0, lastGain: 0 }]),
  );
  const verdictOf = verdictReader(feed, warnings);
  let unjudged = 0;
  for (const { team, problem, minute, judgement } of submissionsBefore(end, feed)) {
    const tally = tallies.get(team);
    if (!tally) continue;
    const result = tally.results.get(problem) ?? { minute: Number.NaN, wrongTries: 0, points: 0 };
    tally.results.set(problem, result);
    const wasSolved = result.minute >= 0;
    if (wasSolved && isIcpc) continue;

    const verdict = verdictOf(judgement);
    const isAccepted = verdict?.solved === true;
    const maxScore = isIcpc ? 0 : Number(feed.problems.get(problem)?.max_score) || 0;
    const points = Number(judgement?.score ?? (isAccepted ? maxScore || FULL_MARKS : 0));
    addPoints(tally, result, points, minute);
    if (wasSolved) continue;
    const isPartial = points < maxScore;
    if (!verdict) unjudged++;
    else if (isAccepted && !isPartial) result.minute = minute;
    else if (verdict.penalty === true) result.wrongTries++;
  }
  if (unjudged > 0) warnings.add(UNJUDGED, counted(unjudged, "submission"));
  const orphans = orphansIn(feed);
  if (orphans > 0) warnings.add(ORPHANS, counted(orphans, "event"));
  return [...tallies.values()];
}

/** In the order they were made, each with the last judgement that holds. */
function submissionsBefore(end: number, feed: Feed): Submission[] {
  const judgements = new Map<string, Item<"judgements">>();
  for (const judgement of feed.judgements.values()) {
    const isOverruled = judgement.current === false || judgement.valid === false;
    if (!isOverruled && verdictIds(judgement).length > 0)
      judgements.set(String(judgement.submission_id), judgement);
  }
  const submissions = Array.from(feed.submissions, ([id, { team_id, problem_id, contest_time, line }]) => ({
    team: String(team_id),
    problem: String(problem_id),
    minute: minutesIn(contest_time, "contest_time", line),
    judgement: judgements.get(id),
  }));
  return submissions
    .filter(({ problem, minute }) => feed.problems.has(problem) && minute >= 0 && minute < end)
    .sort((a, b) => a.minute - b.minute);
}

function verdictIds(judgement?: Item<"judgements">): string[] {
  return [judgement?.judgement_type_id, judgement?.simplified_judgement_type_id].filter(Boolean).map(String);
}

/** A judging error is no verdict: somebody has yet to give one. */
function verdictReader(
  feed: Feed,
  warnings: Warnings,
): (judgement?: Item<"judgements">) => Verdict | undefined {
  const undeclared = new Set<string>();
  return (judgement) => {
    const ids = verdictIds(judgement);
    if (ids.length === 0 || ids[0] === "JE") return undefined;
    const declared = ids.map((id) => feed["judgement-types"].get(id)).find(Boolean);
    if (declared) return declared;
    if (!undeclared.has(ids[0])) warnings.add(UNDECLARED, quoted(ids[0]));
    undeclared.add(ids[0]);
    return { solved: ids.includes("AC"), penalty: !ids.includes("CE") };
  };
}

/** Only a problem's best score counts. */
function addPoints(tally: Tally, result: ScoredResult, points: number, minute: number): void {
  if (!(points > result.points)) return;
  tally.points = tally.points + points - result.points;
  tally.lastGain = Math.floor(minute);
  result.points = points;
}

/** The jury's own submissions have no team. */
function orphansIn(feed: Feed): number {
  const lacks = (type: "teams" | "problems" | "submissions", id: unknown): boolean =>
    !feed[type].has(String(id)) && !feed.deleted.has(`${type} ${id}`);
  const submissions = [...feed.submissions.values()].filter(({ team_id, problem_id }) => {
    const isJurys = team_id === undefined || team_id === null;
    return !isJurys && (lacks("teams", team_id) || lacks("problems", problem_id));
  });
  const judgements = [...feed.judgements.values()].filter(({ submission_id }) =>
    lacks("submissions", submission_id),
  );
  return submissions.length + judgements.length;
}
