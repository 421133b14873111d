import type { Order, Ranking } from "./ranking.ts";
import { scoreSorted } from "./score.ts";
import { sortByKey } from "./sort.ts";

/** Fills a ranking's columns. `spare` has room for a row. O(n * m). */
export function rank(ranking: Ranking, spare: Int32Array): void {
  fillPlans(ranking, spare);
  fillPlaces(ranking, ranking);
}

/** Any order of a past scoreboard's solves fits the contest and ends at the same minute. Only penalties differ. */
export function rankAsPlayed(ranking: Ranking, penalties: Float64Array): Order {
  const { solved, lastSolves, order } = ranking;
  const played = {
    solved,
    penalties,
    lastSolves,
    order: order.slice(),
    places: new Int32Array(order.length),
  };
  fillPlaces(played, ranking);
  return played;
}

/** Puts each row's problems shortest first, and scores that plan. */
function fillPlans(
  { contest, solved, penalties, lastSolves, plans, order }: Ranking,
  spare: Int32Array,
): void {
  const { times, participants, problems, duration } = contest;
  for (let participant = 0; participant < participants; participant++) {
    const row = participant * problems;
    let end = row;
    for (let cell = row; cell < row + problems; cell++) if (times[cell] <= duration) plans[end++] = cell;
    if (end > row + 1) sortByKey(plans, row, end, times, duration, spare);
    for (let step = row; step < end; step++) spare[step - row] = times[plans[step]];
    const score = scoreSorted(spare, end - row, duration);
    order[participant] = participant;
    solved[participant] = score.solved;
    penalties[participant] = score.penalty;
    lastSolves[participant] = score.lastSolve;
  }
}

/** Sorts `order` by score, and fills `places`. Each sort keeps the last one's order, so what counts most goes last. */
function fillPlaces(scores: Order, { contest, ties }: Ranking): void {
  const { solved, penalties, lastSolves, order, places } = scores;
  const { participants, problems, duration } = contest;
  const breaksTies = ties === "last-solve";
  // Until the places are known, their array serves the sorts as spare room.
  const spare = places;
  if (breaksTies) sortByKey(order, 0, participants, lastSolves, duration, spare);
  sortByKey(order, 0, participants, penalties, problems * duration, spare);
  sortByKey(order, 0, participants, solved, problems, spare, -1);
  numberInOrder(scores, breaksTies);
}

/** Gives each row its place. Rows that are level share that of the first of them. */
function numberInOrder({ solved, penalties, lastSolves, order, places }: Order, breaksTies: boolean): void {
  let leader = order[0];
  let place = 1;
  for (let at = 0; at < order.length; at++) {
    const row = order[at];
    const isLevel = penalties[row] === penalties[leader] && solved[row] === solved[leader];
    if (!isLevel || (breaksTies && lastSolves[row] !== lastSolves[leader])) {
      leader = row;
      place = at + 1;
    }
    places[row] = place;
  }
}
