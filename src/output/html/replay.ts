// The page's part on a past contest: the real result, and what is estimated from it, always marked as such.
import { participantName } from "../../contest/names.ts";
import { type Facts, type Official, solvesOf, wholeMinutes } from "../../contest/official.ts";
import { planOf, type Ranking, type Step } from "../../contest/ranking.ts";
import { counted, figure, ordinal } from "../../messages/phrases.ts";
import { SHOWN, type ShownRow } from "../excerpt.ts";
import { chances, percent } from "./chances.ts";
import { type Column, table } from "./scoreboard.ts";
import { nameTag, note } from "./tags.ts";
import { axis, track } from "./timeline.ts";

export const REPLAY_STYLE = `
main { max-width: 80rem }
h3 + .board { margin-top: .5rem }
.name { width: auto; min-width: 11rem }
.name small, td small { display: block; font-size: .75rem; font-weight: 400; line-height: 1.2 }
.name small, .guest { color: var(--faint) }
thead th:not(.problem) { white-space: normal }
.problem { min-width: 2.75rem }
.solved, .first, .tried { padding-inline: .25rem }
.tried { color: var(--accent); font-size: .9rem }
.estimate .track i { background-image: repeating-linear-gradient(135deg, #fff6 0 4px, #0000 0 8px) }
@media screen and (max-width: 40rem) {
  h1 { font-size: 1.2rem }
  h2 { margin-top: .5rem }
  .verdict { padding: .5rem .6rem; font-size: .875rem }
  [aria-label=Neighbours] .name small { display: none }
}
`;

const AT_BEST =
  "This is an estimate, not advice. “At best” takes the gap between two solves for the later problem’s time, and work in parallel makes some gaps look short, so the real gain may be smaller.";
const LEGEND =
  "A cell gives the real minute of the solve, over its wrong tries. ★ marks the first official team to solve a problem.";
/** So many rows fit under the verdict in the first screen. */
const NEAR_ROWS = 5;

/** A short board comes first. Of a longer one, the rows around the chosen team do. */
export function replay(
  ranking: Ranking,
  official: Official,
  rows: ShownRow[],
  omissions: string,
  notes: string,
): string {
  const [{ contest, chosen, odds }, { order, facts }] = [ranking, official];
  const totals = totalsOf(ranking, official);
  const whole = `${table(contest, rows, "Official standings", totals, realCells(facts, starsOf(official)))}
${note(LEGEND)}
${omissions}`;
  const estimates = `${notes}
<h3>Order of solving</h3>
${orders(ranking, official)}
${official.reordered ? note(AT_BEST) : ""}
${ifEveryone(ranking, official)}
${odds ? chances(ranking, odds) : ""}`;
  if (order.length <= NEAR_ROWS) return whole + estimates;

  const from = Math.min(Math.max(0, order.indexOf(chosen) - (NEAR_ROWS >> 1)), order.length - NEAR_ROWS);
  const near = Array.from(order.subarray(from, from + NEAR_ROWS), (participant) => ({
    participant,
    isChosen: participant === chosen,
    gapAfter: 0,
  }));
  return `${table(contest, near, "Neighbours", totals, realCells(facts, []))}
${estimates}<h3>Official standings</h3>
${whole}`;
}

/** The order taken, above the best order. */
function orders(ranking: Ranking, { facts }: Official): string {
  const { contest, chosen, solved, lastSolves } = ranking;
  const minutes = facts.minutes.subarray(chosen * contest.problems, (chosen + 1) * contest.problems);
  const solves = [...minutes.keys()]
    .filter((problem) => minutes[problem] >= 0)
    .sort((a, b) => minutes[a] - minutes[b]);
  const taken = solves.slice(0, SHOWN.steps).map(
    (problem, at): Step => ({
      problem,
      start: Math.floor(minutes[solves[at - 1]] ?? 0),
      finish: Math.floor(minutes[problem]),
    }),
  );
  const best = planOf(ranking, chosen, SHOWN.steps);
  return `<ul class="plans">
${axis(contest)}
<li><span>Order taken</span>${track(contest, taken, solved[chosen], solvesOf(facts, chosen).last)}
<li class="estimate"><span>Best order, estimated</span>${track(contest, best, solved[chosen], lastSolves[chosen])}
</ul>`;
}

/** A third place for one team, so it comes last and says why it is not one of the other two. */
function ifEveryone({ contest, chosen, places, penalties }: Ranking, { facts }: Official): string {
  const name = nameTag(participantName(contest, chosen));
  const guests = facts.isOfficial.filter((isOfficial) => !isOfficial).length;
  const field = guests > 0 ? `, and because it counts ${counted(guests, "unofficial team")} too` : "";
  return `<h3>If everyone reordered</h3>
<p>${name} would be ${ordinal(places[chosen])} of ${figure(contest.participants)}, with an estimated penalty of ${figure(penalties[chosen])}. That differs from the result above because here every rival takes its best order too, and nobody pays for wrong tries${field}.</p>`;
}

function totalsOf({ odds }: Ranking, { facts, places, reordered }: Official): Column[] {
  const columns: (Column | false | undefined)[] = [
    ["Place", (row) => (places[row] ? figure(places[row]) : '<small class="guest">unofficial</small>')],
    ["Solved", (row) => figure(facts.solved[row])],
    facts.scoring.isIcpc && ["Penalty", (row) => figure(wholeMinutes(facts.penalties[row]))],
    reordered && [
      "At best",
      (row) => (places[row] ? `<i class="guest">${ordinal(reordered.places[row])}</i>` : ""),
    ],
    odds && ["Chance to win", (row) => `<i class="guest">${percent(odds.first[row])}</i>`],
  ];
  return columns.filter((column) => column !== false && column !== undefined);
}

/** By problem, the first official solver. The board's own mark knows the seconds, and in a part of a board only it counts. */
function starsOf({ facts: { minutes, isFirst, isOfficial, isPart, problems }, order }: Official): number[] {
  return Array.from({ length: Math.min(problems, SHOWN.problems) }, (_, problem) => {
    let [star, first, mark] = [-1, Infinity, Number(isPart)];
    for (const row of order) {
      const cell = row * problems + problem;
      const isSooner =
        isFirst[cell] > mark ? !Number.isNaN(minutes[cell]) : isFirst[cell] === mark && minutes[cell] < first;
      if (isOfficial[row] && isSooner) [star, first, mark] = [row, minutes[cell], isFirst[cell]];
    }
    return star;
  });
}

function realCells(
  { minutes, tries, problems }: Facts,
  stars: number[],
): (row: number, problem: number) => string {
  return (row, problem) => {
    const cell = row * problems + problem;
    if (Number.isNaN(minutes[cell])) return tries[cell] ? `<td class="tried">−${tries[cell]}` : "<td>";
    const wrong = tries[cell]
      ? `<small title="${counted(tries[cell], "wrong try", "wrong tries")}">+${tries[cell]}</small>`
      : "";
    return `<td class="${stars[problem] === row ? 'first">★' : 'solved">'}${Math.floor(minutes[cell])}${wrong}`;
  };
}
