import { participantName } from "../../contest/names.ts";
import type { Odds, Ranking } from "../../contest/ranking.ts";
import { figure, ordinal } from "../../messages/phrases.ts";
import { nameTag } from "./tags.ts";

const MOST_BARS = 12;
const USUAL_SHARE = 0.8;
/** Among so many participants, which place is the likeliest is mostly noise. */
const LARGE_FIELD = 50;
/** Sums of probabilities are off by less. */
const SLIP = 1e-9;

export const ODDS_STYLE = `
.odds { display: flex; gap: .3rem; max-width: 44rem; margin: .5rem 0; padding: 0; list-style: none; font-size: .8rem }
.odds li { display: flex; flex: 1; flex-direction: column; justify-content: flex-end; max-width: 4.5rem; min-width: 0; text-align: center }
.odds i { min-height: 1px; border-radius: 3px 3px 0 0; background: #3b78c3 }
.odds span { overflow: hidden; border-top: 1px solid var(--faint); color: var(--faint); white-space: nowrap }
@media screen and (max-width: 40rem) { .odds { gap: .15rem; font-size: .65rem } }
@media print { .odds { break-inside: avoid } }
`;

/** A whole percent, which never makes what is rare look impossible, or what is likely certain. */
export function percent(probability: number): string {
  if (probability > 0 && probability < 0.005) return "&lt;1%";
  return probability >= 0.995 && probability < 1 ? "&gt;99%" : `${Math.round(probability * 100)}%`;
}

/** The chosen participant's chances, as a sentence and a bar chart. */
export function chances(
  { contest, chosen, official }: Ranking,
  { uncertainty, trials, places }: Odds,
): string {
  const likeliest = places.reduce((best, next) => (next.probability > best.probability ? next : best));
  const { from, to, share } = narrowest(places, USUAL_SHARE);
  const tenths = `in ${Math.floor(share * 10 + SLIP)} of 10 trials`;
  const range = from === to ? `, ${tenths}` : `; ${ordinal(from)} to ${ordinal(to)} ${tenths}`;
  const name = nameTag(participantName(contest, chosen));
  const outlook =
    from === to || contest.participants < LARGE_FIELD
      ? `<strong>most likely ${ordinal(likeliest.place)}</strong>${range}`
      : `<strong>${ordinal(from)} to ${ordinal(to)}</strong> ${tenths}`;
  const replayed = official ? "everyone takes their best order without wrong tries, and that " : "";
  return `<h3>Odds</h3>
<p>With times off by about ${uncertainty}%, ${name} is ${outlook}.</p>
${chart(places)}
<p class="note">From ${figure(trials)} trials, which assume that ${replayed}errors are as often up as down.</p>
`;
}

/** Of all places but the rarest. Where they are many, a bar stands for several, and is named by the first. */
function chart(places: Odds["places"]): string {
  const fits = places[places.length - 1].place - places[0].place < MOST_BARS;
  const { from, to } = narrowest(places, fits ? 1 : 0.99);
  const width = Math.ceil((to - from + 1) / MOST_BARS);
  const bars = Array<number>(Math.ceil((to - from + 1) / width)).fill(0);
  for (const { place, probability } of places) {
    const bar = Math.floor((place - from) / width);
    if (bar in bars) bars[bar] += probability;
  }
  const items = bars.map((probability, bar) => {
    const height = ((6 * probability) / Math.max(...bars)).toFixed(2);
    const label = width > 1 ? `${from + bar * width}–` : ordinal(from + bar);
    return `<li>${percent(Number(probability.toFixed(6)))}<i style="height:${height}rem"></i><span>${label}</span>`;
  });
  return `<ol class="odds" aria-label="The chance of each place">${items.join("")}</ol>`;
}

/** The shortest range of places that comes up at least so often, and of those the likeliest. */
function narrowest(places: Odds["places"], least: number): { from: number; to: number; share: number } {
  let best = { from: 0, to: Infinity, share: 0 };
  for (let start = 0, end = 0, share = 0; start < places.length; share -= places[start++].probability) {
    while (end < places.length && share < least - SLIP) share += places[end++].probability;
    if (share < least - SLIP) break;
    const [from, to] = [places[start].place, places[end - 1].place];
    if ((to - from - (best.to - best.from) || best.share - share) < 0) best = { from, to, share };
  }
  return best;
}
