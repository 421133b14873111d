// Rows that are no participants, by their labels or by their looks.
import { loose } from "../../../contest/names.ts";
import { hintOf, namesParticipants } from "../../text/labels.ts";
import { alsoWithout } from "../../text/name-list.ts";
import { cellAt, EXAMINED_COLUMNS, followsGap } from "../1-header/table.ts";
import { labelled } from "../2-columns/column-roles.ts";
import { type Cell, holdsTime, isDate, isTime, readCell } from "../cells/cell.ts";
import { type Finding, keep, refuse, skip, type Verdict } from "../findings.ts";
import type { Draft, Row } from "./draft.ts";
import { sampleOf } from "./sampled-times.ts";
import { operationIn } from "./summary-evidence.ts";

const FIRST_PROBLEMS = 26;
const MOST_FOOTERS = 12;
/** More rows than this at an end of the table are a group of teams. */
const MOST_APART = 3;
const LONGEST_SPACED = 2000;

/** Those of the first problems that are not empty. */
const cellsOf = (row: number, draft: Draft): Cell[] =>
  draft.problems
    .slice(0, FIRST_PROBLEMS)
    .map((column) => cellAt(draft, row, column))
    .filter(({ kind }) => kind !== "empty");

const isTeam = ({ name, meaning }: Row): boolean => name !== "" && (!meaning || namesParticipants(meaning));
const isText = ({ kind }: Cell): boolean => kind === "text";

/** It has no name and a lone word, as a block's title has, or a known label beside words, or one such as "Difficulty". */
export function labelRow({ row, name, meaning }: Row, draft: Draft): Verdict | false {
  if (name && !meaning) return false;
  const { grid, examined, problems } = draft;
  const [cells, [word, ...more]] = [cellsOf(row, draft), grid.cells(row, EXAMINED_COLUMNS).filter(Boolean)];
  if (!name && more.length === 0 && cells.length === 0) return isText(readCell(word)) && skip();
  if (!meaning) return false;
  if (problems.length > 1 && cells.some(isText) && !cells.some(isTime)) {
    if (!namesParticipants(meaning)) return skip(false, "summary");
    return (
      name === draft.heading(draft.names) &&
      refuse("A second table starts here. Give each contest a file or a sheet of its own.")
    );
  }
  const label = name || word;
  if (/^team /i.test(label) || (meaning !== "property" && !/rating|рейтинг|^points|limit/i.test(label)))
    return false;
  if (sampleOf(draft).outOfScale.has(row)) return skip(false, "summary");
  // Ordinary times between two teams are a team's.
  const isAmongTeams =
    Number(examined.find(isTeam)?.row) < row && row < Number(examined.findLast(isTeam)?.row);
  return (
    !isAmongTeams &&
    skip(meaning !== "property" && cells.some(isTime) && "as a line about the problems", "summary")
  );
}

/** Lone cells, settings, dates and signatures below the last full row. One with a time could be a team. */
export function footers(draft: Draft): Finding[] {
  const { grid, examined, settings, names } = draft;
  const width = Math.min(draft.problems.length, FIRST_PROBLEMS);
  const hasRanks =
    settings.times === "clock" && names > 0 && examined.some(({ row }) => holdsTime(grid.cell(row, 0)));
  /** Under a board's ranked teams, it has words for a rank and no name, or no rank and mostly cells that cannot be read. */
  function isUnranked({ row, name }: Row): boolean {
    const rank = readCell(grid.cell(row, 0));
    if (!hasRanks) return false;
    const unread = cellsOf(row, draft).filter((cell) => !isTime(cell) && cell.kind !== "mark");
    return (isText(rank) && !name) || (rank.kind === "empty" && unread.length > Math.max(1, width / 2));
  }
  /** A team with a typo, or with its cells marked, is not. */
  function isSparse(own: Row): boolean {
    const [{ row, meaning }, cells] = [own, cellsOf(own.row, draft)];
    if (isUnranked(own)) return true;
    const times = cells.filter(isTime).length;
    if (times > 1 || cells.some(({ kind }) => kind === "mark")) return false;
    return times > 0
      ? width > (meaning ? 1 : 2) && cells.length < width
      : cells.length < width || grid.cells(row, FIRST_PROBLEMS).some(isDate);
  }
  let start = examined.length;
  while (start > 1 && examined.length - start < MOST_FOOTERS && isSparse(examined[start - 1])) start--;
  const longest = examined.slice(0, start).reduce((most, { name }) => Math.max(most, name.length), 0);

  function readsAsFooter({ row, name, meaning }: Row): boolean {
    const cells = cellsOf(row, draft);
    const isProse =
      cells.length === 0 && (/[:：]|^[*†(]/.test(name) || isDate(name) || name.length > 1.5 * longest + 4);
    const isLabel =
      /[:：]$/.test(name) || (meaning !== undefined && !namesParticipants(meaning) && !operationIn(meaning));
    // The last rows of a past scoreboard are nearly empty anyway, and teams' names can be anything.
    return settings.times !== "clock" && (isProse || isLabel || cells.some(isText));
  }
  const isApart = (at: number): boolean =>
    start > 1 && (followsGap(draft, examined[at].row) || examined[at - 1].row < examined[at].row - 1);
  const first = examined
    .slice(start)
    .findIndex((each, at) => isApart(start + at) || isUnranked(each) || readsAsFooter(each));
  return examined.slice(first < 0 ? Infinity : start + first).map((each) => {
    const isLikeTeam =
      isTeam(each) &&
      !hintOf(each.name) &&
      !/[:：]$/.test(each.name) &&
      cellsOf(each.row, draft).some(isTime);
    return { ...skip(isLikeTeam && "as a footer", "aside"), ...labelled(draft, each.row) };
  });
}

/** Max and Min are people's names too, so they count only in the last row. A false Total there would be a guess either way. */
export function summaryName(own: Row, { examined, settings }: Draft): Verdict | false {
  const [operation, isLast] = [own.name && operationIn(own.meaning), own === examined.at(-1)];
  if (!operation || (!isLast && (operation === "max" || operation === "min"))) return false;
  if (!isLast || !/^((grand )?totals?|sum|average|mean):?$/i.test(own.name))
    return keep("though named like a summary");
  return refuse(
    "The last row is labelled as a summary, but does not agree with the rows above. Move it up if it is a participant's.",
    {
      when: "If it is not",
      mend: alsoWithout(settings, [own.name]),
    },
  );
}

/** On a past scoreboard, solving nothing is nothing unusual. */
export function noTimes({ row }: Row, { grid, problems, settings }: Draft): Verdict | false {
  const isEmpty = settings.times !== "clock" && problems.every((column) => grid.cell(row, column) === "");
  return isEmpty && keep("with no times", "no_times");
}

export function oddName({ name }: Row, { profiles, names }: Draft): Verdict | false {
  if (!name)
    return profiles.some(({ column, filled }) => column === names && filled > 0) && keep("with no name");
  const holdsRows = name.includes("\n") && /\d[,;]\d.*\n|\n.*[,;]\d/.test(name);
  return holdsRows && keep("with whole rows for a name, perhaps after a stray quote");
}

/** A past scoreboard's names are not typed twice, so there only the very same one counts. */
export function repeatedName(draft: Draft): Finding[] {
  const [seen, keyOf] = [new Set<string>(), draft.settings.times === "clock" ? String : loose];
  return draft.examined
    .filter(({ name }) => name && seen.size === seen.add(keyOf(name)).size)
    .map(({ row }) => ({
      ...keep("though an earlier row has the same name", "repeated_name"),
      ...labelled(draft, row),
    }));
}

/** It is far slower or quicker than any team, or an empty row sets it off. With both, it is passed over. */
export function outlier({ row, name }: Row, draft: Draft): Verdict | false {
  // On a past scoreboard, teams really do differ that much.
  const isOut = draft.settings.times !== "clock" && sampleOf(draft).outOfScale.has(row);
  if (!isSetOff(row, draft)) return isOut && keep("though out of scale with the rest");
  return isOut
    ? skip(!hintOf(name) && "as set off and out of scale")
    : keep("though set off by an empty row");
}

/** Whether empty rows part it and at most two more from twice as many teams that stand together. */
function isSetOff(row: number, draft: Draft): boolean {
  const { examined } = draft;
  const isNearEnd = row <= examined[MOST_APART - 1]?.row || row >= Number(examined.at(-MOST_APART)?.row);
  if (!isNearEnd || examined.length > LONGEST_SPACED) return false;
  const blocks: number[][] = [];
  for (const each of examined)
    if (blocks.length === 0 || followsGap(draft, each.row)) blocks.push([each.row]);
    else blocks.at(-1)?.push(each.row);
  const own = Number(blocks.find((block) => block.includes(row))?.length);
  return own <= MOST_APART && blocks.some(({ length }) => length >= 2 * own && length * 2 > examined.length);
}

/** It is one of a few rows below the summaries, which do not count it. Past an empty row too, it is one of them. */
export function belowSummary({ row, name }: Row, draft: Draft): Verdict | false {
  const { examined, findings } = draft;
  if (row < examined[Math.max(0, examined.length - MOST_APART)].row) return false;
  const summaries = findings.flatMap((it) => (it.kind === "summary" && it.row) || []);
  const [first, last] = [Math.min(...summaries), Math.max(...summaries)];
  const below = examined.filter((other) => other.row > first).length;
  if (below === 0 || row < last || below > MOST_APART || below * 3 > examined.length) return false;
  const isOne =
    followsGap(draft, first) && last + below === examined.at(-1)?.row && !followsGap(draft, last + 1);
  const isLikeTeam = !hintOf(name) && cellsOf(row, draft).every(({ value }) => !(value % 1));
  return isOne ? skip(isLikeTeam && "as one of the summaries") : keep("though below the summary");
}

/** It is outermost, and no other row is like it: all round numbers, as points and limits are, or one, as a setting is. */
export function oddOneOut(own: Row, draft: Draft): Verdict | false {
  const { grid, examined, problems, settings } = draft;
  const { rows } = sampleOf(draft);
  const isOnly = (isLike: (times: number[]) => boolean): boolean =>
    rows.size > 2 &&
    problems.length > 2 &&
    [...rows].every(([row, times]) => isLike(times) === (row === own.row));
  const isRound = (time: number): boolean => time % 100 === 0 || time % 250 === 0 || time % 64 === 0;
  if (own !== examined[0] && own !== examined.at(-1)) return false;
  if (isOnly((times) => times.every(isRound))) return keep("perhaps points or limits");
  const isLone = own !== examined[0] && settings.times !== "clock" && grid.width(own.row) === problems[0] + 1;
  const isSparse = (times: number[]): boolean =>
    times.filter((time) => time >= 0).length * 3 < times.length * 2;
  return (
    isLone &&
    cellsOf(own.row, draft).some(isTime) &&
    isOnly(isSparse) && { ...keep("perhaps a setting"), kind: "aside" }
  );
}
