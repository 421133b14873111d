// What to advise for a table that states no duration. It is never five hours where the file names another span.

import { unitOf } from "../../../decoding/text/labels.ts";
import { USUAL_DURATION } from "../../../decoding/text/minutes.ts";
import type { Advice } from "../../../messages/mend.ts";
import { quoted } from "../../../messages/phrases.ts";
import { readCell } from "../cells/cell.ts";
import type { Grid } from "../grid.ts";
import { spansWithin } from "./label-pairs.ts";

const END_ROWS = 50;
const FIRST_CELLS = 100;
/** A shorter span is more likely a penalty, a break or a problem's time limit. */
const SHORTEST_CONTEST = 30;

/** The advice to take a span that the file names outside its table, if it names one. */
export function namedDuration(grid: Grid): Advice | undefined {
  const spans = textsAround(grid).flatMap(spansWithin);
  for (const { value } of spans) {
    const minutes = readCell(value).value;
    if (Number.isInteger(minutes) && minutes >= SHORTEST_CONTEST)
      return { when: `If it lasted ${quoted(value)}`, mend: { duration: `${minutes}` } };
  }
  return undefined;
}

/** That, or else the usual duration. There is none where the file speaks of hours in words, as in "two hours". */
export function durationAdvice(grid: Grid): Advice | undefined {
  const words = textsAround(grid).flatMap((text) => text.match(/\p{L}{4,}/gu) ?? []);
  const speaksOfHours = words.some((word) => unitOf(word) === 60);
  return namedDuration(grid) ?? (speaksOfHours ? undefined : USUAL_DURATION);
}

/** A page's text, and the rows near either end that are one cell, or a number and its unit. */
function textsAround(grid: Grid): string[] {
  const all = Array.from({ length: Math.min(grid.rows, 2 * END_ROWS) }, (_, at) => {
    const row = at < END_ROWS ? at : grid.rows - 1 - (at - END_ROWS);
    return grid.cells(row, FIRST_CELLS).filter(Boolean);
  });
  const isWide = all.some((cells) => cells.length > 2);
  const isRemark = (cells: string[]): boolean =>
    cells.length === 1 || (isWide && cells.length === 2 && unitOf(cells[1]) !== undefined);
  const remarks = all.filter(isRemark).map((cells) => cells.join(" "));
  return [...remarks, ...grid.textAbove, grid.title ?? ""];
}
