import { participantName, problemName } from "../../contest/names.ts";
import type { Ranking } from "../../contest/ranking.ts";
import { counted, figure } from "../../phrases.ts";
import { firstFinishes, type ShownRow } from "./excerpt.ts";
import { colourOf, nameTag } from "./markup.ts";

/** The table that ICPC people know: a row a team, a column a problem, the minute of each solve. */
export function scoreboard(ranking: Ranking, rows: ShownRow[], label: string): string {
  const { contest, ties } = ranking;
  const first = firstFinishes(ranking, 0, contest.participants);
  const totals = ["Solved", "Penalty", ...(ties === "last-solve" ? ["Last solve"] : [])];
  const headings = [
    '<th scope="col">Place<th scope="col" class="name">Participant',
    ...totals.map((total) => `<th scope="col">${total}`),
    ...rows[0].finishes.map(
      (_, problem) =>
        `<th scope="col" class="problem ${colourOf(problem)}">${nameTag(problemName(contest, problem), 16)}`,
    ),
  ];

  function line(row: ShownRow): string {
    const { isChosen, finishes, gapAfter } = row;
    const name = `<th scope="row" class="name">${nameTag(participantName(contest, row.participant))}`;
    const numbers = [row.solved, row.penalty, row.lastSolve].slice(0, totals.length);
    const solves = finishes.map((finish, problem) => {
      if (finish === Infinity) return "<td>";
      return finish === first[problem] ? `<td class="first">★${finish}` : `<td class="solved">${finish}`;
    });
    const gap = `<tr class="gap"><td colspan="${headings.length + 1}">${counted(gapAfter, "participant")} left out`;
    const cells = `<td>${figure(row.place)}${name}${numbers.map((n) => `<td>${figure(n)}`).join("")}${solves.join("")}`;
    return `<tr${isChosen ? ' class="chosen" aria-current="true"' : ""}>${cells}${gapAfter ? gap : ""}`;
  }

  return `<div class="board" role="group" aria-label="${label}" tabindex="0"><table>
<thead><tr>${headings.join("")}<tbody>
${rows.map(line).join("\n")}
</table></div>`;
}
