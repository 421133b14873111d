import { participantName, problemName } from "../contest/names.ts";
import { type Official, wholeMinutes } from "../contest/official.ts";
import { type Odds, planOf, type Ranking, scoreOf } from "../contest/ranking.ts";
import { type SpeedUp, speedUpOf } from "../contest/speed-up.ts";
import { type Warning, warningsOf } from "../messages/warnings.ts";
import type { Results } from "./results.ts";

/**
 * The `json` format, as objects.
 *
 * @example
 * const { contests, warnings = [] }: Standings = await standings(input);
 */
export interface Standings {
  contests: ContestStandings[];
  /** With the option `contest`: the number that the one contest has in the input. */
  contest?: number;
  /** Absent if there are none. */
  warnings?: Warning[];
}

/**
 * One contest of an input.
 *
 * @example
 * const [{ participant, place }]: ContestStandings[] = (await standings(input)).contests;
 */
export interface ContestStandings {
  duration: number;
  problems: string[];
  /** The chosen participant's name, place and speed-up. */
  participant: string;
  place: number;
  speedUp: SpeedUp;
  /** With the option `uncertainty`: how likely each of the chosen participant's places is. */
  odds?: Pick<Odds, "uncertainty" | "trials" | "places">;
  /** In order of place, and tied rows in input order. */
  standings: Standing[];
}

/**
 * One participant's row.
 *
 * @example
 * const winner: Standing = (await standings(input)).contests[0].standings[0];
 */
export interface Standing {
  place: number;
  /** The 1-based position in the input. */
  index: number;
  name: string;
  solved: number;
  penalty: number;
  /** The minute of the last finish, or 0. Present only where it breaks ties. */
  lastSolve?: number;
  /** For a past scoreboard: with everyone keeping the order they really took. */
  asPlayed?: { place: number; penalty: number };
  /** The real result. An unofficial team has no place. */
  official?: { place: number | null; solved: number; penalty: number };
  /** Those on the problems that were solved. */
  wrongTries?: number;
  /** If this team alone had taken its best order. Absent if the board has other rules, or is only a part. */
  ifReordered?: { place: number | null; penalty: number };
  organization?: string;
  odds?: { first: number; meanPlace: number };
  plan: PlanStep[];
}

/**
 * One problem of a participant's best order, with the minutes at which they start and finish it.
 *
 * @example
 * const step: PlanStep = { problem: "B", start: 0, finish: 15 };
 */
export interface PlanStep {
  problem: string;
  start: number;
  finish: number;
}

export function toStandings({ rankings, contest, remarks, voice }: Results): Standings {
  const warnings = warningsOf(remarks, voice);
  const contests = Array.from(rankings(), contestOf);
  return { contests, ...(contest && { contest }), ...(warnings.length > 0 && { warnings }) };
}

function contestOf(ranking: Ranking): ContestStandings {
  const { contest, chosen, places, order } = ranking;
  const problems = Array.from({ length: contest.problems }, (_, index) => problemName(contest, index));
  return {
    duration: contest.duration,
    problems,
    participant: participantName(contest, chosen),
    place: places[chosen],
    speedUp: speedUpOf(ranking),
    ...(ranking.odds && { odds: ownOdds(ranking.odds) }),
    standings: Array.from(order, (participant) => standingOf(ranking, participant, problems)),
  };
}

function standingOf(ranking: Ranking, participant: number, problems: string[]): Standing {
  const { solved, penalty, lastSolve } = scoreOf(ranking, participant);
  return {
    place: ranking.places[participant],
    index: participant + 1,
    name: participantName(ranking.contest, participant),
    solved,
    penalty,
    ...(ranking.ties === "last-solve" && { lastSolve }),
    ...extrasOf(ranking, participant),
    plan: planOf(ranking, participant).map((step) => ({ ...step, problem: problems[step.problem] })),
  };
}

export function ownOdds({ uncertainty, trials, places }: Odds): ContestStandings["odds"] {
  return { uncertainty, trials, places };
}

/** What a past scoreboard and the odds add to a row. */
export function extrasOf({ contest, played, official, odds }: Ranking, row: number): Partial<Standing> {
  const organization = contest.organizations?.at(row);
  return {
    ...(played && { asPlayed: { place: played.places[row], penalty: played.penalties[row] } }),
    ...(official && factsOf(official, row)),
    ...(organization && { organization }),
    ...(odds && { odds: { first: odds.first[row], meanPlace: odds.meanPlaces[row] } }),
  };
}

function factsOf({ facts, places, reordered }: Official, row: number): Partial<Standing> {
  return {
    official: {
      place: places[row] || null,
      solved: facts.solved[row],
      penalty: wholeMinutes(facts.penalties[row]),
    },
    wrongTries: facts.triesOnSolved[row],
    ...(reordered && {
      ifReordered: { place: reordered.places[row] || null, penalty: wholeMinutes(reordered.penalties[row]) },
    }),
  };
}
