// The page's part on a past contest: the real result, and what is estimated from it, always marked as such.
import { participantName } from "../../contest/names.ts";
import { type Facts, isBetterClaim, type Official, wholeMinutes } from "../../contest/official.ts";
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
  const { contest, chosen, odds } = ranking;
  const { order, facts } = official;
  const totals = totalsOf(ranking, official);
  const fullBoard = `${table(contest, rows, "Official standings", totals, realCells(facts, starsOf(official)))}
${note(LEGEND)}
${omissions}`;
  const estimates = `${notes}
<h3>Order of solving</h3>
${orders(ranking, official)}
${official.reordered ? note(AT_BEST) : ""}
${ifEveryone(ranking, official)}
${odds ? chances(ranking, odds) : ""}`;
  if (order.length <= NEAR_ROWS) return fullBoard + estimates;

  const from = Math.min(Math.max(0, order.indexOf(chosen) - (NEAR_ROWS >> 1)), order.length - NEAR_ROWS);
  const near = Array.from(order.subarray(from, from + NEAR_ROWS), (participant) => ({
    participant,
    isChosen: participant === chosen,
    gapAfter: 0,
  }));
  return `${table(contest, near, "Neighbours", totals, realCells(facts, []))}
${estimates}<h3>Official standings</h3>
${fullBoard}`;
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
  const lastSolve = solves.length > 0 ? Math.floor(minutes[solves[solves.length - 1]]) : 0;
  const best = planOf(ranking, chosen, SHOWN.steps);
  return `<ul class="plans">
${axis(contest)}
<li><span>Order taken</span>${track(contest, taken, solved[chosen], lastSolve)}
<li class="estimate"><span>Best order, estimated</span>${track(contest, best, solved[chosen], lastSolves[chosen])}
</ul>`;
}

/** A third place for one team, so it comes last and says why it is not one of the other two. */
function ifEveryone({ contest, chosen, places, penalties }: Ranking, { facts }: Official): string {
  const name = nameTag(participantName(contest, chosen));
  const guests = facts.isOfficial.subarray(0, facts.rows).filter((isOfficial) => !isOfficial).length;
  const field = guests > 0 ? `, and because it counts ${counted(guests, "unofficial team")} too` : "";
  return `<h3>If everyone reordered</h3>
<p>${name} would be ${ordinal(places[chosen])} of ${figure(contest.participants)}, with an estimated penalty of ${figure(penalties[chosen])}. That differs from the result above because here every rival takes its best order too, and nobody pays for wrong tries${field}.</p>`;
}

function totalsOf({ odds }: Ranking, { facts, places, reordered }: Official): Column[] {
  const placeOf = (row: number): string =>
    places[row] ? figure(places[row]) : '<small class="guest">unofficial</small>';
  const faint = (text: string): string => `<i class="guest">${text}</i>`;
  const columns: Column[] = [
    { heading: "Place", cell: placeOf },
    { heading: "Solved", cell: (row) => figure(facts.solved[row]) },
  ];
  if (facts.scoring.isIcpc)
    columns.push({ heading: "Penalty", cell: (row) => figure(wholeMinutes(facts.penalties[row])) });
  if (reordered)
    columns.push({
      heading: "At best",
      cell: (row) => (places[row] ? faint(ordinal(reordered.places[row])) : ""),
    });
  if (odds) columns.push({ heading: "Chance to win", cell: (row) => faint(percent(odds.first[row])) });
  return columns;
}

/** By problem, the row of the first official solver, or -1. */
function starsOf({ facts, order, places }: Official): number[] {
  const { minutes, isFirst, isOfficial, isPart, problems, claimsLeftOut } = facts;
  return Array.from({ length: Math.min(problems, SHOWN.problems) }, (_, problem) => {
    let best = claimsLeftOut[problem];
    let star = -1;
    for (const row of order) {
      const cell = row * problems + problem;
      const claim = { isMarked: isFirst[cell] === 1, minute: minutes[cell], place: places[row] };
      // In a part of a board, an unmarked solver may not have been the first.
      const counts = isOfficial[row] && claim.minute >= 0 && (claim.isMarked || !isPart);
      if (!counts || (best && !isBetterClaim(claim, best))) continue;
      best = claim;
      star = row;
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
    const minute = Math.floor(minutes[cell]);
    return stars[problem] === row
      ? `<td class="first">★${minute}${wrong}`
      : `<td class="solved">${minute}${wrong}`;
  };
}
