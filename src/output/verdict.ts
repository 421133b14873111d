// The sentences on the chosen participant, which the page and the terminal share.
import { participantName } from "../contest/names.ts";
import { MINUTE, type Official, solvesOf, wholeMinutes } from "../contest/official.ts";
import type { Ranking } from "../contest/ranking.ts";
import { speedUpOf } from "../contest/speed-up.ts";
import { counted, figure } from "../messages/phrases.ts";

/** How a name is made safe, and how words are stressed. */
export interface Emphasis {
  name(text: string): string;
  strong(text: string): string;
}

/** Their place, and what it would take to move up. */
export function verdict(ranking: Ranking, emphasis: Emphasis): string {
  const { contest, order, places, solved, penalties, chosen } = ranking;
  const name = emphasis.name(participantName(contest, chosen));
  const verb = places[order[places[chosen]]] === places[chosen] ? "shares" : "takes";
  const score = `${counted(solved[chosen], "problem")} solved and a penalty of ${figure(penalties[chosen])}`;
  const place = `${emphasis.strong(`${name} ${verb} place ${figure(places[chosen])}`)} of ${figure(order.length)}`;
  return `${place}, with ${score}. ${advice(ranking, emphasis)}`;
}

function advice(ranking: Ranking, { strong }: Emphasis): string {
  if (ranking.places[ranking.chosen] === 1) return "Nobody is ahead.";
  const { nextPlace, first } = speedUpOf(ranking);
  if (nextPlace === null) return "Even 99% less time on every problem would not gain a place.";
  const cut = `With ${strong(`${nextPlace}%`)} less time on every problem, they would`;
  if (first === nextPlace) return `${cut} take first place.`;
  if (first === null) return `${cut} gain a place; first place is out of reach.`;
  return `${cut} gain a place; with ${strong(`${first}%`)} less, take first.`;
}

/** Their official place, what their order cost, and what their wrong tries did. */
export function replayVerdict({ contest, chosen }: Ranking, official: Official, emphasis: Emphasis): string {
  const { facts, places } = official;
  const organization = contest.organizations?.at(chosen);
  const own = participantName(contest, chosen);
  const name =
    emphasis.name(own) + (organization && organization !== own ? ` (${emphasis.name(organization)})` : "");
  const field = facts.isPart
    ? ""
    : ` of ${figure(places.reduce((last, place) => Math.max(last, place), places.filter(Boolean).length))}`;
  const result = places[chosen]
    ? `${emphasis.strong(`${name} officially took place ${figure(places[chosen])}`)}${field}`
    : emphasis.strong(`${name} took part unofficially`);
  const penalty = facts.scoring.isIcpc
    ? ` and a penalty of ${figure(wholeMinutes(facts.penalties[chosen]))}`
    : "";
  const score = `${counted(facts.solved[chosen], "problem")} solved${penalty}`;
  const costs =
    facts.solved[chosen] > 0 ? [orderCost(official, chosen, emphasis), triesCost(official, chosen)] : [];
  return [`${result}, with ${score}.`, ...costs].filter(Boolean).join(" ");
}

function orderCost({ facts, places, reordered }: Official, row: number, { strong }: Emphasis): string {
  if (!reordered) return "";
  const saved = Math.round((facts.penalties[row] - reordered.penalties[row]) / MINUTE);
  if (saved === 0) return "No other order would have done better.";
  const saving = `Their own best order would at best have saved ${counted(saved, "minute")}`;
  if (!places[row]) return `${saving}.`;
  return reordered.places[row] < places[row]
    ? `${saving} and given ${strong(`place ${figure(reordered.places[row])}`)}.`
    : `${saving}, and still given place ${figure(places[row])}.`;
}

function triesCost({ facts }: Official, row: number): string {
  const { wrongTries } = solvesOf(facts, row);
  const { isIcpc, tryMinutes = 0 } = facts.scoring;
  if (wrongTries === 0) return "The board shows no wrong try on what they solved.";
  const tries = counted(wrongTries, "wrong try", "wrong tries");
  return isIcpc
    ? `Their ${tries} cost ${counted(Math.floor(wrongTries * tryMinutes), "minute")}.`
    : `They had ${tries} on what they solved.`;
}
