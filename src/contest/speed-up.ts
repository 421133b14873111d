import { type Ranking, scoreOf } from "./ranking.ts";
import { compareScores, type Score, scoreSorted, type Ties } from "./score.ts";

/** By what percent a participant's times must shrink. Null if they are first, or if 99 is not enough. */
export interface SpeedUp {
  nextPlace: number | null;
  first: number | null;
}

export function speedUpOf(ranking: Ranking): SpeedUp {
  const { contest, chosen, places, order, ties } = ranking;
  if (places[chosen] === 1) return { nextPlace: null, first: null };
  const times = contest.times.slice(chosen * contest.problems, (chosen + 1) * contest.problems).sort();
  const toMatch = (at: number): number | null =>
    speedUpToMatch(times, contest.duration, scoreOf(ranking, order[at]), ties);
  return { nextPlace: toMatch(places[chosen] - 2), first: toMatch(0) };
}

/**
 * The smallest whole percent in 1..99 by which to cut the sorted `times` so that `rival` is no longer
 * ahead, or null. Faster is never worse, so a binary search finds it in seven passes.
 *
 * All is counted in hundredths of a minute, which keeps it exact: a penalty stays under
 * 2 * 10^6 problems * 10^8, well within a double.
 */
function speedUpToMatch(times: Int32Array, duration: number, rival: Score, ties: Ties): number | null {
  const target = scaled(rival, 100);
  let low = 1;
  let high = 100;
  while (low < high) {
    const percent = (low + high) >> 1;
    // Shrinking every time is the same as stretching the contest.
    const stretched = Math.floor((duration * 100) / (100 - percent));
    const score = scaled(scoreSorted(times, times.length, stretched), 100 - percent);
    if (compareScores(score, target, ties) <= 0) high = percent;
    else low = percent + 1;
  }
  return low < 100 ? low : null;
}

function scaled({ solved, penalty, lastSolve }: Score, factor: number): Score {
  return { solved, penalty: penalty * factor, lastSolve: lastSolve * factor };
}
