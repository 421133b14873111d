import type { Contest } from "../../contest/contest.ts";
import { participantName, problemName } from "../../contest/names.ts";
import type { Ranking } from "../../contest/ranking.ts";
import { clipped, counted, figure, printable } from "../../messages/phrases.ts";
import { firstFinishes, SHOWN, type ShownRow } from "../excerpt.ts";
import { percent } from "./chances.ts";
import { colourOf, escaped, nameTag, WHOLE_NAME } from "./tags.ts";

/** The length of a problem's name in its heading, and in the tip that the heading shows. */
const [HEADING, TIP] = [16, 32];

export type Column = [heading: string, cell: (participant: number) => string];

/** The table that ICPC people know: a row a team, and a column a problem. The names follow the first column. */
export function table(
  contest: Contest,
  rows: ShownRow[],
  label: string,
  [place, ...totals]: Column[],
  cellAt: (participant: number, problem: number) => string,
): string {
  const problems = [...Array(Math.min(contest.problems, SHOWN.problems)).keys()];
  const headings = [
    `<th scope="col">${place[0]}<th scope="col" class="name">Participant`,
    ...totals.map(([name]) => `<th scope="col">${name}`),
    ...problems.map((problem) => heading(contest, problem)),
  ];

  const source = contest.source ? ` data-source="${contest.source}"` : "";

  function line({ participant, isChosen, gapAfter }: ShownRow): string {
    const [own, organization] = [
      participantName(contest, participant),
      contest.organizations?.at(participant),
    ];
    const under =
      organization && organization !== own ? `<small>${nameTag(organization, WHOLE_NAME)}</small>` : "";
    const name = `<th scope="row" class="name">${nameTag(own, WHOLE_NAME)}${under}`;
    const numbers = totals.map(([, cell]) => `<td>${cell(participant)}`);
    const solves = problems.map((problem) => cellAt(participant, problem));
    const gap = `<tr class="gap"><td colspan="${headings.length + 1}">${counted(gapAfter, "participant")} left out`;
    const cells = `<td>${place[1](participant)}${name}${numbers.join("")}${solves.join("")}`;
    return `<tr data-index="${participant + 1}"${isChosen ? ' class="chosen" aria-current="true"' : ""}>${cells}${gapAfter ? gap : ""}`;
  }

  return `<div class="board" role="group" aria-label="${label}" tabindex="0"${source}><table>
<thead><tr>${headings.join("")}<tbody>
${rows.map(line).join("\n")}
</table></div>`;
}

function heading(contest: Contest, problem: number): string {
  const name = problemName(contest, problem);
  const title = name.length > HEADING ? ` title="${escaped(clipped(printable(name), TIP))}"` : "";
  return `<th scope="col" class="problem ${colourOf(contest, problem)}"${title}>${nameTag(name, HEADING)}`;
}

/** The table of a prediction, with the minute at which each plan finishes each problem. */
export function scoreboard(ranking: Ranking, rows: ShownRow[], label: string): string {
  const { contest, places, solved, penalties, lastSolves, ties, odds } = ranking;
  const columns: Column[] = [
    ["Place", (row) => figure(places[row])],
    ["Solved", (row) => figure(solved[row])],
    ["Penalty", (row) => figure(penalties[row])],
  ];
  if (ties === "last-solve") columns.push(["Last solve", (row) => figure(lastSolves[row])]);
  if (odds) columns.push(["Chance to win", (row) => percent(odds.first[row])]);
  const first = firstFinishes(ranking, 0, contest.participants);
  const finishes = new Map(
    rows.map(({ participant }) => [participant, firstFinishes(ranking, participant, participant + 1)]),
  );
  return table(contest, rows, label, columns, (participant, problem) => {
    const finish = finishes.get(participant)?.[problem];
    if (finish === Infinity) return "<td>";
    return finish === first[problem] ? `<td class="first">★${finish}` : `<td class="solved">${finish}`;
  });
}
