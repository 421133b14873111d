import { type Contest, UNSOLVABLE } from "../contest/contest.ts";
import { Buckets } from "./buckets.ts";
import type { Luck } from "./luck.ts";

/** What came up over all trials. */
export interface Tally {
  /** By participant. */
  wins: Float64Array;
  placeSums: Float64Array;
  /** By place, how often the chosen participant took it. */
  ownPlaces: Float64Array;
}

/** Plays a contest many times over, with every time drawn anew. Memory is O(times), whatever the trials. */
export class Trials {
  private readonly contest: Contest;
  /** Each row's solvable times, and where each row ends. Ascending, so that a trial has little left to sort. */
  private readonly times: Float64Array;
  private readonly ends: Int32Array;
  /** For each row, its day and then each problem's luck. */
  private readonly factors: Float64Array;
  private readonly row: Buckets;
  private readonly field: Buckets;

  constructor(contest: Contest) {
    const { participants, problems, times } = contest;
    this.contest = contest;
    this.times = new Float64Array(times.length);
    this.ends = new Int32Array(participants);
    let end = 0;
    for (let participant = 0; participant < participants; participant++) {
      for (const time of times.slice(participant * problems, (participant + 1) * problems).sort())
        if (time !== UNSOLVABLE) this.times[end++] = time;
      this.ends[participant] = end;
    }
    this.factors = new Float64Array(end + participants);
    this.row = new Buckets(problems);
    this.field = new Buckets(participants);
  }

  run(trials: number, chosen: number, luck: Luck): Tally {
    const { participants } = this.contest;
    const [wins, placeSums, ownPlaces] = [0, 0, 1].map((extra) => new Float64Array(participants + extra));
    const tally = { wins, placeSums, ownPlaces };
    for (let trial = 0; trial < trials; trial++) {
      luck.fill(this.factors, this.factors.length);
      this.field.sort(this.score());
      this.count(chosen, tally);
    }
    return tally;
  }

  /**
   * Gives each participant a key that orders them as the rules do: the problems they miss, plus their penalty
   * as a share of the most it could be. Those who solve nothing go last. Returns how many the others are.
   */
  private score(): number {
    const { times, ends, factors, row, field } = this;
    const { participants, problems, duration } = this.contest;
    const drawn = row.keys;
    let scorers = 0;
    for (let participant = 0, at = 0; participant < participants; participant++) {
      const day = factors[at + participant];
      let count = 0;
      for (const end = ends[participant]; at < end; at++)
        drawn[count++] = times[at] * day * factors[at + participant + 1];
      if (count > 1) row.sort(count);
      let solved = 0;
      let penalty = 0;
      for (let clock = 0; solved < count && clock + drawn[solved] <= duration; solved++) {
        clock += drawn[solved];
        penalty += clock;
      }
      const slot = solved > 0 ? scorers++ : participants - 1 - (participant - scorers);
      field.keys[slot] = solved > 0 ? problems - solved + penalty / (solved * duration) : Infinity;
      field.items[slot] = participant;
    }
    return scorers;
  }

  private count(chosen: number, { wins, placeSums, ownPlaces }: Tally): void {
    const { keys, items } = this.field;
    for (let at = 0, place = 1; at < items.length; at++) {
      if (at > 0 && keys[at] !== keys[at - 1]) place = at + 1;
      placeSums[items[at]] += place;
      if (place === 1) wins[items[at]]++;
      if (items[at] === chosen) ownPlaces[place]++;
    }
  }
}
