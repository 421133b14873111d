// The sentences on the chosen participant, which the page and the terminal share.
import { participantName, problemName } from "../contest/names.ts";
import { type Facts, MINUTE, type Official, solvesOf, wholeMinutes } from "../contest/official.ts";
import { planOf, type Ranking, type Step } from "../contest/ranking.ts";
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

/** Among how many the official places are. It is more than the official rows if some were left out. */
export const fieldOf = ({ places }: Official): number =>
  places.reduce((last, place) => Math.max(last, place), places.filter(Boolean).length);

/** Their official place, what their order cost, and what their wrong tries did. */
export function replayVerdict(ranking: Ranking, official: Official, emphasis: Emphasis): string {
  const [{ contest, chosen }, { facts, places }] = [ranking, official];
  const organization = contest.organizations?.at(chosen);
  const own = participantName(contest, chosen);
  const name =
    emphasis.name(own) + (organization && organization !== own ? ` (${emphasis.name(organization)})` : "");
  const field = facts.isPart ? "" : ` of ${figure(fieldOf(official))}`;
  const result = places[chosen]
    ? `${emphasis.strong(`${name} officially took place ${figure(places[chosen])}`)}${field}`
    : emphasis.strong(`${name} took part unofficially`);
  const penalty = facts.scoring.isIcpc
    ? ` and a penalty of ${figure(wholeMinutes(facts.penalties[chosen]))}`
    : "";
  const score = `${counted(facts.solved[chosen], "problem")} solved${penalty}`;
  const costs =
    facts.solved[chosen] > 0 ? [orderCost(ranking, official, emphasis), triesCost(official, chosen)] : [];
  return [`${result}, with ${score}.`, ...costs].filter(Boolean).join(" ");
}

function orderCost(ranking: Ranking, { facts, places, reordered }: Official, emphasis: Emphasis): string {
  const row = ranking.chosen;
  if (!reordered) return "";
  const saved = Math.round((facts.penalties[row] - reordered.penalties[row]) / MINUTE);
  if (saved === 0) return "No other order would have done better.";
  const outcome =
    reordered.places[row] < places[row]
      ? ` and given ${emphasis.strong(`place ${figure(reordered.places[row])}`)}`
      : `, and still given place ${figure(places[row])}`;
  const saving = `Their own best order would at best have saved ${counted(saved, "minute")}${places[row] ? outcome : ""}.`;
  return `${saving} ${shortGap(ranking, facts, emphasis)}`;
}

/** Every saving comes of a solve that moves up for its short gap. This names the one that moves furthest. */
function shortGap(ranking: Ranking, { minutes, problems }: Facts, { name }: Emphasis): string {
  const minuteOf = ({ problem }: Step): number => Math.floor(minutes[ranking.chosen * problems + problem]);
  const moved = (step: Step): number => minuteOf(step) - step.finish;
  const step = planOf(ranking, ranking.chosen).reduce((most, next) =>
    moved(next) > moved(most) ? next : most,
  );
  const [problem, gap] = [
    name(problemName(ranking.contest, step.problem)),
    counted(step.finish - step.start, "minute"),
  ];
  return `That assumes problem ${problem}, solved at minute ${figure(minuteOf(step))}, took only the ${gap} since the solve before; it may have taken far longer.`;
}

function triesCost({ facts }: Official, row: number): string {
  const { wrongTries } = solvesOf(facts, row);
  const { isIcpc, tryMinutes = 0 } = facts.scoring;
  const all = facts.tries.subarray(row * facts.problems, (row + 1) * facts.problems).reduce((a, b) => a + b);
  const more = all > wrongTries ? `, and ${figure(all - wrongTries)} on what they did not` : "";
  const tries = counted(wrongTries, "wrong try", "wrong tries");
  const cost = counted(Math.floor(wrongTries * tryMinutes), "minute");
  if (wrongTries === 0) return `The board shows no wrong try on what they solved${more}.`;
  if (!isIcpc) return `They had ${tries} on what they solved${more}.`;
  return `Their ${tries} cost ${cost}${more && `; ${figure(all - wrongTries)} more, on unsolved problems, cost nothing`}.`;
}
