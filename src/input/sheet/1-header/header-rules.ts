import { loose } from "../../../contest/names.ts";
import type { RudolfError } from "../../../messages/error.ts";
import type { Grid } from "../../grid/grid.ts";
import { meaningOf, namesParticipants, unitOf } from "../../text/labels.ts";
import { listing } from "../../text/name-list.ts";
import { holdsTime, isDashes, readCell } from "../cells/cell.ts";
import { runIn } from "../cells/heading-run.ts";
import { durationAt } from "../cells/label-pairs.ts";
import { EXAMINED_COLUMNS } from "./table.ts";

const MOST_NOTES = 200;
const MOST_SECONDS = 3;

/** What a row would be like as the header. */
interface Candidate {
  row: number;
  cells: string[];
  times: number;
  isMostlyTimes: boolean;
  /** It has a word such as "Team", which marks a header even where the problems are numbered. */
  hasCorner: boolean;
  /** It has a run, or that word and two more cells. A pair such as `Name,Spring Cup` may still be a note. */
  isCertain: boolean;
}

/** The header's row and any further ones. `asked` are headings that it is known to have. */
export function headerRows(grid: Grid, asked: string[]): number[] {
  const candidates: Candidate[] = [];
  let header: Candidate | undefined;
  for (let row = 0, rowsOfTimes = 0; row < Math.min(grid.rows, MOST_NOTES) && rowsOfTimes < 3; row++) {
    const candidate = candidateAt(grid, row);
    if (!candidate) continue;
    candidates.push(candidate);
    if (header?.isCertain && candidate.times > 0) break;
    if (!header || strongerHeader(candidate, header)) header = candidate;
    if (candidate.times > 1) rowsOfTimes++;
  }
  if (!header) throw noHeader(grid, 0);
  const hasAsked = (row: number): boolean => {
    const headings = asked.length > 0 ? grid.cells(row, EXAMINED_COLUMNS).map(loose) : [];
    return headings.length > 0 && asked.every((heading) => headings.includes(heading));
  };
  const rows = rowsFrom(grid, header.row);
  if (rows.some(hasAsked)) return rows;
  const other = candidates.find(({ row }) => hasAsked(row));
  if (other) return rowsFrom(grid, other.row);
  const hasEmptyCorner = header.row + 1 < grid.rows && startsRightOfNext(grid, header.row);
  if (header.isMostlyTimes && !header.hasCorner && !hasEmptyCorner) throw noHeader(grid, header.row);
  return rows;
}

/** Undefined for a title, a rule of dashes or the duration's line. */
function candidateAt(grid: Grid, row: number): Candidate | undefined {
  const cells = grid.cells(row, EXAMINED_COLUMNS);
  const [first, filled] = [cells.findIndex(Boolean), cells.filter(Boolean).length];
  if (cells.length < 2 || isDashes(cells) || durationAt(cells, row, first)) return undefined;
  const isTimeLike = (cell: string): boolean =>
    holdsTime(cell) || (readCell(cell).kind === "mark" && cell !== "X");
  const times = cells.slice(1).filter(isTimeLike).length;
  const hasCorner =
    meaningOf(cells[first]) === "index" || cells.some((cell) => namesParticipants(meaningOf(cell)));
  const isCertain =
    (hasCorner && filled > 2) || runIn(cells, (at) => (holdsTime(cells[at]) ? undefined : 0)).size > 0;
  return { row, cells, times, isMostlyTimes: times > 0 && times * 2 >= filled - 1, hasCorner, isCertain };
}

/** It has better marks of a header than the row above, or is wider than one that is not certain. */
export function strongerHeader(row: Candidate, above: Candidate): boolean {
  if (row.hasCorner && (!above.hasCorner || (above.isMostlyTimes && row.times === 0))) return true;
  // A participant with a typo must never pass for the header, so a row with no corner word has to be all words.
  if (above.isCertain || (!row.hasCorner && (row.times > 0 || (above.hasCorner && !row.cells[0]))))
    return false;
  const wider = row.cells.length - above.cells.length;
  return (
    wider > 0 || (above.isMostlyTimes ? wider === 0 && row.times === 0 : row.isCertain && !above.hasCorner)
  );
}

/** The last row is never part of the header: a table of one mistyped participant gets its error at the cell. */
function rowsFrom(grid: Grid, header: number): number[] {
  const rows = [header];
  for (let row = header + 1; row < grid.rows - 1 && rows.length <= MOST_SECONDS; row++) {
    if (!headerGoesOn(grid, row, grid.cells(header, EXAMINED_COLUMNS))) break;
    rows.push(row);
  }
  return rows;
}

/** A row just below the header numbers the columns, or has words where a participant has times: titles or units. */
export function headerGoesOn(grid: Grid, row: number, headings: string[]): boolean {
  const cells = grid.cells(row, EXAMINED_COLUMNS);
  const [filled, hasNoName] = [cells.filter(Boolean), startsRightOfNext(grid, row)];
  if (filled.some(holdsTime)) return hasNoName && filled.length > 2 && countsUp(filled);
  const words = filled.filter((cell) => readCell(cell).kind === "text" && /\p{L}/u.test(cell));
  if (words.length === 0 || hasNoName) return words.length > 0;
  // pandas puts a lone "Team" under an empty corner.
  if (filled.length === 1) return namesParticipants(meaningOf(filled[0])) && !headings[cells.length - 1];
  const titles = [...runIn(headings)].map((column) => cells[column]);
  const areTitles = new Set(titles).size > 2 && titles.every((title) => words.includes(title));
  return (
    areTitles || meaningOf(filled[0]) === "problem" || (words.length > 2 && words.slice(1).every(unitOf))
  );
}

const countsUp = (cells: string[]): boolean => cells.every((cell, at) => cell === `${at + 1}`);

function startsRightOfNext(grid: Grid, row: number): boolean {
  const [own, next] = [row, row + 1].map((at) => grid.cells(at, EXAMINED_COLUMNS).findIndex(Boolean));
  return own > next;
}

export function noHeader(grid: Grid, row: number): RudolfError {
  const numbers = grid.cells(row, EXAMINED_COLUMNS).slice(1);
  const mend = numbers.length > 1 && countsUp(numbers) ? listing("problems", numbers) : undefined;
  const message =
    'The table has no header that names the problems. Put a row such as "Team,A,B,C" above the participants, and start it with "Team" if the problems are numbered.';
  return grid.error("no_header", message, row, 0).advise({ when: "If this row is that header", mend });
}
