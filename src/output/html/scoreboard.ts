import { participantName, problemName } from "../../contest/names.ts";
import type { Ranking } from "../../contest/ranking.ts";
import { counted, figure, ordinal } from "../../messages/phrases.ts";
import { percent } from "./chances.ts";
import { firstFinishes, type ShownRow } from "./excerpt.ts";
import { colourOf, nameTag } from "./tags.ts";

/** The table that ICPC people know: a row a team, a column a problem, the minute of each solve. */
export function scoreboard(ranking: Ranking, rows: ShownRow[], label: string): string {
  const { contest } = ranking;
  const first = firstFinishes(ranking, 0, contest.participants);
  const totals = totalsOf(ranking);
  const headings = [
    '<th scope="col">Place<th scope="col" class="name">Participant',
    ...totals.map(([heading]) => `<th scope="col">${heading}`),
    ...rows[0].finishes.map(
      (_, problem) =>
        `<th scope="col" class="problem ${colourOf(problem)}">${nameTag(problemName(contest, problem), 16)}`,
    ),
  ];

  function line(row: ShownRow): string {
    const { isChosen, finishes, gapAfter } = row;
    const name = `<th scope="row" class="name">${nameTag(participantName(contest, row.participant))}`;
    const numbers = totals.map(([, cell]) => `<td>${cell(row.participant)}`);
    const solves = finishes.map((finish, problem) => {
      if (finish === Infinity) return "<td>";
      return finish === first[problem] ? `<td class="first">★${finish}` : `<td class="solved">${finish}`;
    });
    const gap = `<tr class="gap"><td colspan="${headings.length + 1}">${counted(gapAfter, "participant")} left out`;
    const cells = `<td>${figure(row.place)}${name}${numbers.join("")}${solves.join("")}`;
    return `<tr${isChosen ? ' class="chosen" aria-current="true"' : ""}>${cells}${gapAfter ? gap : ""}`;
  }

  return `<div class="board" role="group" aria-label="${label}" tabindex="0"><table>
<thead><tr>${headings.join("")}<tbody>
${rows.map(line).join("\n")}
</table></div>`;
}

/** The columns between a name and the problems. */
function totalsOf(ranking: Ranking): [heading: string, cell: (participant: number) => string][] {
  const { solved, penalties, lastSolves, ties, played, odds } = ranking;
  const totals: ReturnType<typeof totalsOf> = [
    ["Solved", (row) => figure(solved[row])],
    ["Penalty", (row) => figure(penalties[row])],
  ];
  if (ties === "last-solve") totals.push(["Last solve", (row) => figure(lastSolves[row])]);
  if (played)
    totals.push(["As played", (row) => `${ordinal(played.places[row])}, ${figure(played.penalties[row])}`]);
  if (odds) totals.push(["Chance to win", (row) => percent(odds.first[row])]);
  return totals;
}
