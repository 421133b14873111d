import type { Contest } from "./contest.ts";
import type { Official } from "./official.ts";
import type { Score, Ties } from "./score.ts";

/** Scores and places by participant, which is their 0-based index in the input. */
export interface Order {
  solved: Int32Array;
  penalties: Float64Array;
  lastSolves: Int32Array;
  places: Int32Array;
  /** The participants in order of place, and tied ones in input order. */
  order: Int32Array;
}

/** What every format of standings is written from. */
export interface Ranking extends Order {
  contest: Contest;
  ties: Ties;
  chosen: number;
  /** Laid out like the times. A row starts with the indexes of the times it solves, in the order it does. */
  plans: Int32Array;
  /** For a past scoreboard: the same, with everyone keeping the order they took. */
  played?: Order;
  official?: Official;
  odds?: Odds;
}

export interface Odds {
  uncertainty: number;
  trials: number;
  /** The chosen participant's, ascending, without those never seen. */
  places: { place: number; probability: number }[];
  /** By participant. */
  first: number[];
  meanPlaces: number[];
}

export interface Step {
  /** The problem's 0-based index. */
  problem: number;
  start: number;
  finish: number;
}

export function newOrder(rows: number): Order {
  return {
    solved: new Int32Array(rows),
    penalties: new Float64Array(rows),
    lastSolves: new Int32Array(rows),
    places: new Int32Array(rows),
    order: new Int32Array(rows),
  };
}

export function scoreOf({ solved, penalties, lastSolves }: Order, participant: number): Score {
  return { solved: solved[participant], penalty: penalties[participant], lastSolve: lastSolves[participant] };
}

/** A participant's steps, or the first `most` of them. */
export function planOf({ contest, plans, solved }: Ranking, participant: number, most = Infinity): Step[] {
  const row = participant * contest.problems;
  const steps: Step[] = [];
  let clock = 0;
  while (steps.length < Math.min(solved[participant], most)) {
    const cell = plans[row + steps.length];
    const start = clock;
    clock += contest.times[cell];
    steps.push({ problem: cell - row, start, finish: clock });
  }
  return steps;
}
