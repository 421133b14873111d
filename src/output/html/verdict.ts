import { participantName } from "../../contest/names.ts";
import type { Ranking } from "../../contest/ranking.ts";
import { speedUpOf } from "../../contest/speed-up.ts";
import { counted, figure } from "../../messages/phrases.ts";
import { nameTag } from "./tags.ts";

/** The chosen participant's place, and what it would take to move up. */
export function verdict(ranking: Ranking): string {
  const { contest, order, places, solved, penalties, chosen } = ranking;
  const name = nameTag(participantName(contest, chosen));
  const verb = places[order[places[chosen]]] === places[chosen] ? "shares" : "takes";
  const score = `${counted(solved[chosen], "problem")} solved and a penalty of ${figure(penalties[chosen])}`;
  const place = `<strong>${name} ${verb} place ${figure(places[chosen])}</strong> of ${figure(order.length)}`;
  const { played } = ranking;
  const summary = played
    ? `As played, ${name} took place ${figure(played.places[chosen])} with a penalty of ${figure(played.penalties[chosen])}. <strong>In the best order: place ${figure(places[chosen])}, with ${figure(penalties[chosen])}.</strong>`
    : `${place}, with ${score}.`;
  return `<p class="verdict">${summary} ${advice(ranking)}</p>`;
}

function advice(ranking: Ranking): string {
  if (ranking.places[ranking.chosen] === 1) return "Nobody is ahead.";
  const { nextPlace, first } = speedUpOf(ranking);
  if (nextPlace === null) return "Even 99% less time on every problem would not gain a place.";
  const cut = `With <strong>${nextPlace}%</strong> less time on every problem, they would`;
  if (first === nextPlace) return `${cut} take first place.`;
  if (first === null) return `${cut} gain a place; first place is out of reach.`;
  return `${cut} gain a place; with <strong>${first}%</strong> less, take first.`;
}
