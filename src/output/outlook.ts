// The sentence on the chosen participant's odds, which the page and the terminal share.
import { participantName } from "../contest/names.ts";
import type { Odds, Ranking } from "../contest/ranking.ts";
import { ordinal } from "../messages/phrases.ts";
import type { Emphasis } from "./verdict.ts";

const USUAL_SHARE = 0.8;
/** Among so many participants, which place is the likeliest is mostly noise. */
const LARGE_FIELD = 50;
/** Sums of probabilities are off by less. */
const SLIP = 1e-9;

export function outlook(
  { contest, chosen, official }: Ranking,
  { uncertainty, places }: Odds,
  { name, strong }: Emphasis,
): string {
  const likeliest = places.reduce((best, next) => (next.probability > best.probability ? next : best));
  const { from, to, share } = narrowest(places, USUAL_SHARE);
  const tenths = `in ${Math.floor(share * 10 + SLIP)} of 10 trials`;
  const range = `${ordinal(from)} to ${ordinal(to)}`;
  const mostLikely = strong(`most likely ${ordinal(likeliest.place)}`);
  let chance = `${mostLikely}; ${range} ${tenths}`;
  if (from === to) chance = `${mostLikely}, ${tenths}`;
  else if (contest.participants >= LARGE_FIELD) chance = `${strong(range)} ${tenths}`;
  const replayed = official ? ", and every team in its best order without wrong tries" : "";
  return `With times off by about ${uncertainty}%${replayed}, ${name(participantName(contest, chosen))} is ${chance}.`;
}

/** The shortest range of places that comes up at least so often, and of those the likeliest. */
export function narrowest(
  places: Odds["places"],
  least: number,
): { from: number; to: number; share: number } {
  let best = { from: 0, to: Infinity, share: 0 };
  // A window slides over the places, and `share` is the probability within it.
  let end = 0;
  let share = 0;
  for (const first of places) {
    while (end < places.length && share < least - SLIP) {
      share += places[end].probability;
      end++;
    }
    if (share < least - SLIP) break;
    const from = first.place;
    const to = places[end - 1].place;
    const isShorter = to - from < best.to - best.from;
    const isAsShort = to - from === best.to - best.from;
    if (isShorter || (isAsShort && share > best.share)) best = { from, to, share };
    share -= first.probability;
  }
  return best;
}
