import type { Odds, Ranking } from "../../contest/ranking.ts";
import { figure, ordinal } from "../../messages/phrases.ts";
import { narrowest, outlook } from "../outlook.ts";
import { EMPHASIS } from "./tags.ts";

const MOST_BARS = 12;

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
export function chances(ranking: Ranking, odds: Odds): string {
  return `<h3>Odds</h3>
<p>${outlook(ranking, odds, EMPHASIS)}</p>
${chart(odds.places)}
<p class="note">From ${figure(odds.trials)} trials, which assume that errors are as often up as down.</p>
`;
}

/** A bar chart of all places but the rarest. Where they are many, a bar stands for several, and is named by the first. */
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
