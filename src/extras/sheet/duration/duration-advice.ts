// What to advise for a table that states no duration. It is never five hours where the file names another span.

import { unitOf } from "../../../decoding/text/labels.ts";
import { USUAL_DURATION } from "../../../decoding/text/minutes.ts";
import type { Advice } from "../../../messages/mend.ts";
import { quoted } from "../../../messages/phrases.ts";
import { holdsTime } from "../cells/cell.ts";
import type { Grid } from "../grid.ts";
import { isClear, minutesIn, spansWithin } from "./label-pairs.ts";

const END_ROWS = 50;
const FIRST_CELLS = 100;
/** A shorter span is more likely a penalty, a break or a problem's time limit. */
const SHORTEST_CONTEST = 30;

/** The advice to take a span that the file names outside its table, if it clearly names one. */
export function namedDuration(grid: Grid): Advice | undefined {
  const span = textsAround(grid).flatMap(spansWithin).filter(isLongEnough).find(isClear);
  return span && { when: `If it lasted ${quoted(span.value)}`, mend: { duration: `${minutesIn(span)}` } };
}

function isLongEnough(span: { label: string; value: string }): boolean {
  return Number.isInteger(minutesIn(span)) && minutesIn(span) >= SHORTEST_CONTEST;
}

/** That, or else the usual duration. There is none where the file speaks of a span unclearly, as in "two hours". */
export function durationAdvice(grid: Grid): Advice | undefined {
  const texts = textsAround(grid);
  const words = texts.flatMap((text) => text.match(/\p{L}{4,}/gu) ?? []);
  const speaksOfHours = words.some((word) => unitOf(word) === 60);
  const above = cellsAboveTable(grid);
  const hasSpan = [...texts, ...above].flatMap(spansWithin).some(isLongEnough);
  const hasClockTime = above.some((cell) => /[:.]/.test(cell) && holdsTime(cell));
  return namedDuration(grid) ?? (speaksOfHours || hasSpan || hasClockTime ? undefined : USUAL_DURATION);
}

/** Those of rows such as `Start,10:00`, above the first row that is wider than a label and its value. */
function cellsAboveTable(grid: Grid): string[] {
  const rows = rowsAtEnds(grid);
  const firstWide = rows.findIndex((cells) => cells.length > 2);
  return rows.slice(0, Math.max(firstWide, 0)).flat();
}

/** The filled cells of the rows near either end. */
function rowsAtEnds(grid: Grid): string[][] {
  return Array.from({ length: Math.min(grid.rows, 2 * END_ROWS) }, (_, at) => {
    const row = at < END_ROWS ? at : grid.rows - 1 - (at - END_ROWS);
    return grid.cells(row, FIRST_CELLS).filter(Boolean);
  });
}

/** A page's text, and the rows near either end that are one cell, or a number and its unit. */
function textsAround(grid: Grid): string[] {
  const all = rowsAtEnds(grid);
  const isWide = all.some((cells) => cells.length > 2);
  const isRemark = (cells: string[]): boolean =>
    cells.length === 1 || (isWide && cells.length === 2 && unitOf(cells[1]) !== undefined);
  const remarks = all.filter(isRemark).map((cells) => cells.join(" "));
  return [...remarks, ...grid.textAbove, grid.title ?? ""];
}
