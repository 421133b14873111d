import type { Contest } from "../../contest/contest.ts";
import { participantName, problemName } from "../../contest/names.ts";
import type { Ranking } from "../../contest/ranking.ts";
import { clipped, counted, figure, printable } from "../../messages/phrases.ts";
import { firstFinishes, SHOWN, type ShownRow } from "../excerpt.ts";
import { percent } from "./chances.ts";
import { colourOf, escaped, nameTag, WHOLE_NAME } from "./tags.ts";

/** The length of a problem's name in its heading, and in the tip that the heading shows. */
const LONGEST_HEADING = 16;
const LONGEST_TIP = 32;

export interface Column {
  heading: string;
  cell(participant: number): string;
}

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
    `<th scope="col">${place.heading}<th scope="col" class="name">Participant`,
    ...totals.map(({ heading }) => `<th scope="col">${heading}`),
    ...problems.map((problem) => problemHeading(contest, problem)),
  ];

  const source = contest.source ? ` data-source="${contest.source}"` : "";

  function line({ participant, isChosen, gapAfter }: ShownRow): string {
    const team = participantName(contest, participant);
    const organization = contest.organizations?.at(participant);
    const under =
      organization && organization !== team ? `<small>${nameTag(organization, WHOLE_NAME)}</small>` : "";
    const cells = [
      `<td>${place.cell(participant)}`,
      `<th scope="row" class="name">${nameTag(team, WHOLE_NAME)}${under}`,
      ...totals.map(({ cell }) => `<td>${cell(participant)}`),
      ...problems.map((problem) => cellAt(participant, problem)),
    ];
    const chosen = isChosen ? ' class="chosen" aria-current="true"' : "";
    const row = `<tr data-index="${participant + 1}"${chosen}>${cells.join("")}`;
    if (!gapAfter) return row;
    return `${row}<tr class="gap"><td colspan="${headings.length + 1}">${counted(gapAfter, "participant")} left out`;
  }

  return `<div class="board" role="group" aria-label="${label}" tabindex="0"${source}><table>
<thead><tr>${headings.join("")}<tbody>
${rows.map(line).join("\n")}
</table></div>`;
}

function problemHeading(contest: Contest, problem: number): string {
  const name = problemName(contest, problem);
  const title =
    name.length > LONGEST_HEADING ? ` title="${escaped(clipped(printable(name), LONGEST_TIP))}"` : "";
  return `<th scope="col" class="problem ${colourOf(contest, problem)}"${title}>${nameTag(name, LONGEST_HEADING)}`;
}

/** The table of a prediction, with the minute at which each plan finishes each problem. */
export function scoreboard(ranking: Ranking, rows: ShownRow[], label: string): string {
  const { contest, places, solved, penalties, lastSolves, ties, odds } = ranking;
  const columns: Column[] = [
    { heading: "Place", cell: (row) => figure(places[row]) },
    { heading: "Solved", cell: (row) => figure(solved[row]) },
    { heading: "Penalty", cell: (row) => figure(penalties[row]) },
  ];
  if (ties === "last-solve") columns.push({ heading: "Last solve", cell: (row) => figure(lastSolves[row]) });
  if (odds) columns.push({ heading: "Chance to win", cell: (row) => percent(odds.first[row]) });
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
