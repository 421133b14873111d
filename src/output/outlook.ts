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
  const chance =
    from === to || contest.participants < LARGE_FIELD
      ? `${strong(`most likely ${ordinal(likeliest.place)}`)}${from === to ? "," : `; ${range}`} ${tenths}`
      : `${strong(range)} ${tenths}`;
  const replayed = official ? ", and every team in its best order without wrong tries" : "";
  return `With times off by about ${uncertainty}%${replayed}, ${name(participantName(contest, chosen))} is ${chance}.`;
}

/** The shortest range of places that comes up at least so often, and of those the likeliest. */
export function narrowest(
  places: Odds["places"],
  least: number,
): { from: number; to: number; share: number } {
  let best = { from: 0, to: Infinity, share: 0 };
  for (let start = 0, end = 0, share = 0; start < places.length; share -= places[start++].probability) {
    while (end < places.length && share < least - SLIP) share += places[end++].probability;
    if (share < least - SLIP) break;
    const [from, to] = [places[start].place, places[end - 1].place];
    if ((to - from - (best.to - best.from) || best.share - share) < 0) best = { from, to, share };
  }
  return best;
}
