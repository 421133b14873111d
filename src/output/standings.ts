import { participantName, problemName } from "../contest/names.ts";
import { planOf } from "../contest/plan.ts";
import type { Entry, Ranking, Results, SpeedUp } from "../contest/ranking.ts";
import type { Ties } from "../contest/score.ts";
import type { Warning } from "../warnings.ts";

export interface Standings {
  contests: ContestStandings[];
  /** Absent if there are none. */
  warnings?: Warning[];
}

export interface ContestStandings {
  duration: number;
  problems: string[];
  /** The chosen participant's name, place and speed-up. */
  participant: string;
  place: number;
  speedUp: SpeedUp;
  /** In order of place, and tied rows in input order. */
  standings: Standing[];
}

export interface Standing {
  place: number;
  /** The 1-based position in the input. */
  index: number;
  name: string;
  solved: number;
  penalty: number;
  /** The minute of the last finish, or 0. Present only where it breaks ties. */
  lastSolve?: number;
  plan: PlanStep[];
}

export interface PlanStep {
  problem: string;
  start: number;
  finish: number;
}

export function summaryOf({ contest, chosen, speedUp }: Ranking): Omit<ContestStandings, "standings"> {
  return {
    duration: contest.duration,
    problems: Array.from({ length: contest.problems }, (_, index) => problemName(contest, index)),
    participant: participantName(contest, chosen.participant),
    place: chosen.place,
    speedUp,
  };
}

export function standingOf({ contest }: Ranking, entry: Entry, ties: Ties): Standing {
  const { place, participant, solved, penalty, lastSolve } = entry;
  const index = participant + 1;
  const name = participantName(contest, participant);
  const plan = planOf(contest, participant, solved).map(({ problem, start, finish }) => ({
    problem: problemName(contest, problem),
    start,
    finish,
  }));
  return ties === "last-solve"
    ? { place, index, name, solved, penalty, lastSolve, plan }
    : { place, index, name, solved, penalty, plan };
}

export function toStandings({ rankings, ties, warnings }: Results): Standings {
  const contests = Array.from(rankings(), (ranking) => ({
    ...summaryOf(ranking),
    standings: ranking.entries.map((entry) => standingOf(ranking, entry, ties)),
  }));
  return warnings.length > 0 ? { contests, warnings } : { contests };
}
