// The page's part on a past contest: the real result, and what is estimated from it, always marked as such.
import { participantName } from "../../contest/names.ts";
import { type Official, solvesOf, wholeMinutes } from "../../contest/official.ts";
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
@media screen and (max-width: 40rem) { .name { min-width: 7rem } }
`;

const AT_BEST =
  "“At best” takes the gap between two solves for the later problem’s time, and work in parallel makes some gaps look short, so the real gain may be smaller.";

export function replay(ranking: Ranking, official: Official, rows: ShownRow[], omissions: string): string {
  const legend =
    "A cell gives the real minute of the solve, over its wrong tries. ★ marks the first to solve a problem.";
  return `${official.reordered ? note(AT_BEST) : ""}
<h3>Order of solving</h3>
${orders(ranking, official)}
${ifEveryone(ranking, official)}
${ranking.odds ? chances(ranking, ranking.odds) : ""}<h3>Official standings</h3>
${table(ranking.contest, rows, "Official standings", totalsOf(ranking, official), realCells(official))}
${note(legend)}
${omissions}`;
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

function ifEveryone({ contest, chosen, places, penalties }: Ranking, { facts }: Official): string {
  const guests = facts.isOfficial.includes(0) ? ", and it counts unofficial teams" : "";
  const name = nameTag(participantName(contest, chosen));
  return `<h3>If everyone reordered</h3>
<p>${name} would be ${ordinal(places[chosen])} of ${figure(contest.participants)}, with an estimated penalty of ${figure(penalties[chosen])}. That assumes that every team takes its best order and nobody has wrong tries${guests}.</p>`;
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

/** The board's own stars hold. Where it has none for a problem, the earliest official solve gets one. */
function realCells({ facts }: Official): (row: number, problem: number) => string {
  const { minutes, tries, isFirst, isOfficial, problems } = facts;
  const earliest = Array.from({ length: Math.min(problems, SHOWN.problems) }, (_, problem) => {
    let first = Infinity;
    for (let row = 0, cell = problem; cell < minutes.length; row++, cell += problems) {
      if (isFirst[cell]) return Number.NaN;
      if (isOfficial[row] && minutes[cell] < first) first = minutes[cell];
    }
    return facts.isPart ? Number.NaN : first;
  });
  return (row, problem) => {
    const cell = row * problems + problem;
    if (Number.isNaN(minutes[cell])) return tries[cell] ? `<td class="tried">−${tries[cell]}` : "<td>";
    const isStarred = isFirst[cell] || (isOfficial[row] && minutes[cell] === earliest[problem]);
    const wrong = tries[cell]
      ? `<small title="${counted(tries[cell], "wrong try", "wrong tries")}">+${tries[cell]}</small>`
      : "";
    return `<td class="${isStarred ? "first" : "solved"}">${isStarred ? "★" : ""}${Math.floor(minutes[cell])}${wrong}`;
  };
}
