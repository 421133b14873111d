// Rows that do not look like the other teams, whatever they are called.
import { namesParticipants } from "../../text/labels.ts";
import { type Cell, isDate, isTime, readCell } from "../cells.ts";
import type { Draft, Row } from "../draft.ts";
import { doubt, type Finding, labelColumn, skip, type Verdict } from "../findings.ts";
import { operationIn } from "../fit.ts";
import { rowsOutOfScale, sampleOf } from "../sample.ts";
import { cellAt, followsGap } from "../table.ts";

const MOST_FOOTERS = 12;
/** More rows than this at an end of the table are a group of teams. */
const MOST_APART = 3;
const LONGEST_SPACED = 2000;
const FIRST_PROBLEMS = 26;

/** Lone cells, settings, dates and signatures below the last full row. */
export function footers(draft: Draft): Finding[] {
  const { grid, examined, names } = draft;
  const problems = draft.problems.slice(0, FIRST_PROBLEMS);
  const cellsOf = (row: number): Cell[] =>
    problems.map((column) => cellAt(draft, row, column)).filter(({ kind }) => kind !== "empty");

  /** A team with a typo, or with its cells marked, is not. */
  function isSparse({ row, meaning }: Row): boolean {
    const cells = cellsOf(row);
    if (cells.some(({ kind }) => kind === "mark")) return false;
    if (cells.some(isTime))
      return (
        cells.filter(isTime).length === 1 &&
        problems.length > (meaning ? 1 : 2) &&
        cells.length < problems.length
      );
    return cells.length < problems.length || grid.cells(row, FIRST_PROBLEMS).some(isDate);
  }
  let start = examined.length;
  while (start > 1 && examined.length - start < MOST_FOOTERS && isSparse(examined[start - 1])) start--;
  const longest = examined.slice(0, start).reduce((most, { name }) => Math.max(most, name.length), 0);

  function showsIt({ row, name, meaning }: Row, at: number): boolean {
    const cells = cellsOf(row);
    const isApart = followsGap(draft, row) || examined[start + at - 1].row < row - 1;
    const isProse = /[:：]|^[*†(]/.test(name) || isDate(name) || name.length > 1.5 * longest + 4;
    // The last rows of a past scoreboard are nearly empty anyway, and teams' names can be anything.
    if (draft.settings.times === "clock") return isApart && start > 1;
    const hasWords = cells.some(({ kind }) => kind === "text");
    return (
      (isApart && start > 1) ||
      (meaning !== undefined && !namesParticipants(meaning) && !operationIn(meaning)) ||
      hasWords ||
      (cells.length === 0 ? isProse : /[:：]$/.test(name))
    );
  }
  const first = examined.slice(start).findIndex(showsIt);
  const found = first < 0 ? [] : examined.slice(start + first);
  return found.map(({ row }) => ({
    ...skip("as a footer", "note"),
    row,
    column: labelColumn(draft, row, names),
  }));
}

/** Whether empty rows part it and at most two more from twice as many teams that stand together. */
function isSetOff(row: number, draft: Draft): boolean {
  const { examined } = draft;
  const isNearEnd = row <= examined[MOST_APART - 1]?.row || row >= Number(examined.at(-MOST_APART)?.row);
  if (!isNearEnd || examined.length > LONGEST_SPACED) return false;
  const starts = [
    0,
    ...[...examined.keys()].filter((at) => at > 0 && followsGap(draft, examined[at].row)),
    examined.length,
  ];
  const blocks = starts.slice(1).map((end, at) => examined.slice(starts[at], end));
  const own = blocks.find((block) => block.some((other) => other.row === row)) ?? [];
  return (
    own.length <= MOST_APART &&
    blocks.some(({ length }) => length >= 2 * own.length && length * 2 > examined.length)
  );
}

/** It is far slower or quicker than any team, as points or limits are. If it is set off too, that is beyond doubt. */
export function outOfScale({ row }: Row, draft: Draft): Verdict | false {
  // On a past scoreboard, teams really do differ that much.
  if (draft.settings.times === "clock" || !rowsOutOfScale(draft).has(row)) return false;
  return isSetOff(row, draft)
    ? skip("as set off and out of scale")
    : doubt("though out of scale with the rest");
}

export function setOff({ row }: Row, draft: Draft): Verdict | false {
  return isSetOff(row, draft) && doubt("though set off by an empty row");
}

/** It is the first or the last, and the only one that is all round numbers, as points and memory limits are. */
export function roundNumbers(own: Row, draft: Draft): Verdict | false {
  if (own !== draft.examined[0] && own !== draft.examined.at(-1)) return false;
  const { rows } = sampleOf(draft);
  const round = [...rows].filter(
    ([, times]) =>
      times.length > 2 && times.every((time) => time % 100 === 0 || time % 250 === 0 || time % 64 === 0),
  );
  return rows.size > 2 && round.length === 1 && round[0][0] === own.row && doubt("perhaps points or limits");
}

/** It is the last, with one number in the first column where all others are nearly full, as a setting has. */
export function loneNumber(own: Row, draft: Draft): Verdict | false {
  if (own !== draft.examined.at(-1) || draft.settings.times === "clock") return false;
  const { rows } = sampleOf(draft);
  const isFull = (times: number[]): boolean =>
    times.filter((time) => time >= 0).length * 3 >= times.length * 2;
  const isLone =
    draft.problems.length > 2 &&
    draft.grid.width(own.row) === draft.problems[0] + 1 &&
    isTime(readCell(draft.grid.cell(own.row, draft.problems[0])));
  return (
    isLone &&
    rows.size > 2 &&
    [...rows].every(([row, times]) => row === own.row || isFull(times)) && {
      ...doubt("perhaps a setting"),
      kind: "note",
    }
  );
}

/** It is one of a few rows below the summaries, which do not count it. Past an empty row too, it is no team. */
export function belowSummary({ row }: Row, draft: Draft): Verdict | false {
  const { examined, findings } = draft;
  if (row < examined[Math.max(0, examined.length - MOST_APART)].row) return false;
  const summaries = findings.flatMap((it) => (it.kind === "summary" && it.row) || []);
  const [first, last] = [Math.min(...summaries), Math.max(...summaries)];
  const below = row > last ? examined.filter((other) => other.row > first).length : Infinity;
  if (summaries.length === 0 || below > MOST_APART || below * 3 > examined.length) return false;
  return followsGap(draft, first) && last + below === examined.at(-1)?.row && !followsGap(draft, last + 1)
    ? skip("as one of the summaries")
    : doubt("though below the summary");
}
