import { type Contest, UNSOLVABLE } from "../../contest/contest.ts";
import { scoreSorted } from "../../contest/score.ts";
import { Buckets } from "./buckets.ts";
import type { Luck } from "./luck.ts";

/** A day and a problem's luck each bring `half` the variance. With one problem, one draw of the `whole` serves for both. */
export interface Lucks {
  half: Luck;
  whole: Luck;
}

/** What came up over all trials. The limit on draws keeps every sum within 32 bits. */
export interface Tally {
  /** By participant. */
  wins: Int32Array;
  placeSums: Int32Array;
  /** By place, how often the chosen participant took it. */
  ownPlaces: Int32Array;
}

/** Plays a contest many times over, with every time drawn anew. Memory is O(times), whatever the trials. */
export class Trials {
  private readonly contest: Contest;
  /** Each row's solvable times, and where each row ends. Ascending, so that a trial has little left to sort. */
  private readonly times: Int32Array;
  private readonly ends: Int32Array;
  private readonly row: Buckets;
  /** Those who solve something in a trial, from the front, with keys that order them. The others fill the back. */
  private readonly field: Buckets;

  constructor(contest: Contest) {
    const { participants, problems, times } = contest;
    this.contest = contest;
    this.times = new Int32Array(times.length);
    this.ends = new Int32Array(participants);
    for (let participant = 0, end = 0; participant < participants; participant++) {
      for (const time of times.slice(participant * problems, (participant + 1) * problems).sort())
        if (time !== UNSOLVABLE) this.times[end++] = time;
      this.ends[participant] = end;
    }
    this.row = new Buckets(problems);
    this.field = new Buckets(participants);
  }

  run(trials: number, chosen: number, { half, whole }: Lucks): Tally {
    const { participants, problems } = this.contest;
    const tally = {
      wins: new Int32Array(participants),
      placeSums: new Int32Array(participants),
      ownPlaces: new Int32Array(participants + 1),
    };
    if (participants === 1) {
      // Whoever is alone always wins.
      tally.wins[0] = trials;
      tally.placeSums[0] = trials;
      tally.ownPlaces[1] = trials;
      return tally;
    }
    for (let trial = 0; trial < trials; trial++) {
      const scorers = problems === 1 ? this.race(whole) : this.score(half);
      this.field.sort(scorers);
      this.count(scorers, chosen, tally);
    }
    return tally;
  }

  /**
   * Plays one trial, and returns how many solve something. Those fill the field from the front, and the others from the
   * back. A key is the problems missed, plus the penalty as a share of the most it could be.
   */
  private score(luck: Luck): number {
    const { times, ends, row } = this;
    const { keys, items } = this.field;
    const { participants, problems, duration } = this.contest;
    const drawn = row.keys;
    let scorers = 0;
    for (let participant = 0, at = 0, back = participants; participant < participants; participant++) {
      const day = luck.next();
      let count = 0;
      for (const end = ends[participant]; at < end; at++) drawn[count++] = times[at] * day * luck.next();
      row.sort(count);
      const { solved, penalty } = scoreSorted(drawn, count, duration);
      if (solved > 0) keys[scorers] = problems - solved + penalty / (solved * duration);
      items[solved > 0 ? scorers++ : --back] = participant;
    }
    return scorers;
  }

  /** The same for one problem, where the most participants fit the limit. The time is the key. */
  private race(luck: Luck): number {
    const { keys, items } = this.field;
    const { participants, times, duration } = this.contest;
    let scorers = 0;
    for (let participant = 0, back = participants; participant < participants; participant++) {
      const time = times[participant] * luck.next();
      keys[scorers] = time;
      items[time <= duration && times[participant] !== UNSOLVABLE ? scorers++ : --back] = participant;
    }
    return scorers;
  }

  /** Drawn times are never equal, so only those who solve nothing share a place. */
  private count(scorers: number, chosen: number, { wins, placeSums, ownPlaces }: Tally): void {
    const { items } = this.field;
    for (let at = 0; at < items.length; at++) {
      const participant = items[at];
      const place = Math.min(at, scorers) + 1;
      placeSums[participant] += place;
      if (place === 1) wins[participant]++;
      if (participant === chosen) ownPlaces[place]++;
    }
  }
}
