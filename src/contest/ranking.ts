import type { Warning } from "../warnings.ts";
import type { Contest } from "./contest.ts";
import { scoreOf, sortedTimes } from "./plan.ts";
import { compareScores, type Score, type Ties } from "./score.ts";
import { speedUpToMatch } from "./speed-up.ts";

export interface Entry extends Score {
  /** The 0-based index in the input. */
  participant: number;
  place: number;
}

/** By what percent a participant's times must shrink. Null if they are first, or if 99 is not enough. */
export interface SpeedUp {
  nextPlace: number | null;
  first: number | null;
}

/** A contest in order of place. Plans are not kept: `planOf` makes one when it is written out. */
export interface Ranking {
  contest: Contest;
  entries: Entry[];
  chosen: Entry;
  speedUp: SpeedUp;
}

export function rank(contest: Contest, chosenIndex: number, ties: Ties): Ranking {
  const entries: Entry[] = [];
  for (let participant = 0; participant < contest.participants; participant++) {
    const { solved, penalty, lastSolve } = scoreOf(contest, participant);
    entries.push({ solved, penalty, lastSolve, participant, place: 1 });
  }
  const chosen = entries[chosenIndex];
  entries.sort((a, b) => compareScores(a, b, ties)); // Stable, so ties stay in input order.
  for (let i = 1; i < entries.length; i++) {
    entries[i].place = compareScores(entries[i - 1], entries[i], ties) === 0 ? entries[i - 1].place : i + 1;
  }
  if (chosen.place === 1) return { contest, entries, chosen, speedUp: { nextPlace: null, first: null } };

  const times = sortedTimes(contest, chosenIndex);
  const toMatch = (rival: Entry): number | null => speedUpToMatch(times, contest.duration, rival, ties);
  const speedUp = { nextPlace: toMatch(entries[chosen.place - 2]), first: toMatch(entries[0]) };
  return { contest, entries, chosen, speedUp };
}

/** All that is known of an input: what every output is written from. */
export interface Results {
  places: Uint32Array;
  ties: Ties;
  warnings: Warning[];
  /** Ranks one contest at a time. Throws if the input was too large for full standings. */
  rankings(): Iterable<Ranking>;
}
