import { loose } from "../../../contest/names.ts";
import { namesParticipants } from "../../text/labels.ts";
import { withoutRows } from "../advice.ts";
import { isTime, readCell } from "../cells.ts";
import type { Draft, Row } from "../draft.ts";
import { doubt, type Finding, refuse, skip, type Verdict } from "../findings.ts";
import { operationIn } from "../fit.ts";
import { filledIn } from "../profile.ts";
import { rowsOutOfScale } from "../sample.ts";
import { EXAMINED_COLUMNS } from "../table.ts";

export type RowRule = (row: Row, draft: Draft) => Verdict | false;

const FIRST_PROBLEMS = 12;

function holdsOnlyWords(row: number, { grid, problems }: Draft): boolean {
  const cells = problems.slice(0, FIRST_PROBLEMS).map((column) => readCell(grid.cell(row, column)));
  return cells.length > 1 && !cells.some(isTime) && cells.some(({ kind }) => kind === "text");
}

/** Its only cell is neither a name nor a time, as the title of a block is. */
export function blockTitle({ row, name }: Row, { grid, candidates }: Draft): Verdict | false {
  const cells = name ? [] : grid.cells(row, EXAMINED_COLUMNS);
  const isTitle = cells.filter(Boolean).length === 1 && readCell(cells[cells.length - 1]).kind === "text";
  return isTitle && !candidates.some(({ column }) => cells[column]) && skip("as a title");
}

function isAmongTeams(row: number, draft: Draft): boolean {
  const isTeam = (other: Row): boolean =>
    other.name !== "" && (!other.meaning || namesParticipants(other.meaning));
  const [first, last] = [draft.examined.find(isTeam), draft.examined.findLast(isTeam)];
  return Number(first?.row) < row && row < Number(last?.row) && !rowsOutOfScale(draft).has(row);
}

/** It repeats the names' heading, beside other words. */
export function secondTable({ row, name, meaning }: Row, draft: Draft): Verdict | false {
  const isHeader =
    namesParticipants(meaning) && name === draft.heading(draft.names) && holdsOnlyWords(row, draft);
  return isHeader && refuse("A second table starts here. Give each contest a file or a sheet of its own.");
}

/** Its label is one such as "Difficulty", or any known one beside words. Ordinary times between two teams are a team's. */
export function describesProblems({ row, name, meaning }: Row, draft: Draft): Verdict | false {
  if (!meaning) return false;
  const label = name || draft.grid.cell(row, 0);
  const isProperty =
    !/^team /i.test(label) && (meaning === "property" || /rating|рейтинг|^points|limit/i.test(label));
  return (
    (holdsOnlyWords(row, draft) ? !namesParticipants(meaning) : isProperty && !isAmongTeams(row, draft)) &&
    skip("as a line about the problems", "summary")
  );
}

/** The last row is called "Total" or "Average", but summaryRows has left it. Either reading would be a guess. */
export function falseTotal(row: Row, draft: Draft): Verdict | false {
  const cause = "The last row is labelled as a summary, but does not agree with the rows above.";
  const isTotal = row === draft.examined.at(-1) && /^((grand )?totals?|sum|average|mean):?$/i.test(row.name);
  return (
    isTotal &&
    refuse(
      `${cause} Set ${withoutRows(draft, [row.name])} to leave it out, or move it up if it is a participant's.`,
    )
  );
}

/** On a past scoreboard, solving nothing is nothing unusual. */
export function noTimes({ row }: Row, { grid, problems, settings }: Draft): Verdict | false {
  const isEmpty = settings.times !== "clock" && problems.every((column) => grid.cell(row, column) === "");
  return isEmpty && doubt("with no times", "no_times");
}

/** Max and Min are people's names too, so they are only doubted in the last row. */
export function namedLikeSummary(row: Row, { examined }: Draft): Verdict | false {
  const operation = row.name ? operationIn(row.meaning) : undefined;
  const isOdd =
    operation === "max" || operation === "min" ? row === examined.at(-1) : operation !== undefined;
  return isOdd && doubt("though named like a summary");
}

export function noName({ name }: Row, { profiles, names }: Draft): Verdict | false {
  const isOdd = name === "" && profiles.some((profile) => profile.column === names && filledIn(profile) > 0);
  return isOdd && doubt("with no name");
}

export function swallowedRows({ name }: Row): Verdict | false {
  const holdsRows = name.includes("\n") && /\d[,;]\d.*\n|\n.*[,;]\d/.test(name);
  return holdsRows && doubt("with whole rows for a name, perhaps after a stray quote");
}

export function repeatedName({ examined, names }: Draft): Finding[] {
  const seen = new Set<string>();
  const verdict = doubt("though an earlier row has the same name", "repeated_name");
  return examined
    .filter(({ name }) => name && seen.size === seen.add(loose(name)).size)
    .map(({ row }) => ({ ...verdict, row, column: names }));
}
