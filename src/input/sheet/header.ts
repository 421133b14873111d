import { loose } from "../../contest/names.ts";
import type { RudolfError } from "../../messages/error.ts";
import type { Grid } from "../grid/grid.ts";
import { isTime, readCell } from "./cells.ts";
import { durationAt } from "./duration.ts";
import { meaningOf, namesParticipants, unitOf } from "./labels.ts";
import { runIn } from "./run.ts";

/** No spreadsheet has more columns. Any further ones are problems, unexamined. */
export const EXAMINED_COLUMNS = 16_384;
const MOST_NOTES = 200;

/** The rows that head a table. Everything above `row` is a note. */
export interface Header {
  row: number;
  /** Further header rows just below it, such as titles or units. */
  seconds: number[];
}

/** What a row would be like as the header. */
interface Candidate {
  row: number;
  cells: string[];
  filled: number;
  times: number;
  /** It has a word such as "Team", which marks a header even where the problems are numbered. */
  hasCorner: boolean;
  hasRun: boolean;
}

/** `asked` are headings that the header is known to have. */
export function findHeader(grid: Grid, asked: string[]): Header {
  let header: Candidate | undefined;
  let rowsOfTimes = 0;
  for (let row = 0; row < Math.min(grid.rows, MOST_NOTES) && rowsOfTimes < 3; row++) {
    const candidate = candidateAt(grid, row);
    if (!candidate) continue;
    const headings = asked.length > 0 ? candidate.cells.map(loose) : [];
    if (asked.length > 0 && asked.every((heading) => headings.includes(heading)))
      return withSeconds(grid, candidate);
    if (header && candidate.times > 0 && isCertain(header)) break;
    if (!header || displaces(candidate, header)) header = candidate;
    if (candidate.times > 1) rowsOfTimes++;
  }
  if (!header) throw noHeader(grid, 0);
  const below = header.row + 1 < grid.rows ? grid.cells(header.row + 1, EXAMINED_COLUMNS) : [];
  const first = header.cells.findIndex(Boolean);
  const hasEmptyCorner = first > 0 && below.slice(0, first).some(Boolean);
  if (holdsTimes(header) && !header.hasCorner && !hasEmptyCorner) throw noHeader(grid, header.row);
  return withSeconds(grid, header);
}

/** Undefined for a title, a rule of dashes or the duration's line. */
function candidateAt(grid: Grid, row: number): Candidate | undefined {
  const cells = grid.cells(row, EXAMINED_COLUMNS);
  const first = cells.findIndex(Boolean);
  if (cells.length < 2 || first < 0 || isRule(cells) || durationAt(cells, row, first)) return undefined;
  const isTimeLike = (cell: string): boolean =>
    isTime(readCell(cell)) || (readCell(cell).kind === "mark" && cell !== "X");
  return {
    row,
    cells,
    filled: cells.filter(Boolean).length,
    times: cells.slice(1).filter(isTimeLike).length,
    hasCorner:
      meaningOf(cells[first]) === "index" || cells.some((cell) => namesParticipants(meaningOf(cell))),
    hasRun: runIn(cells, (column) => !isTime(readCell(cells[column]))).size > 0,
  };
}

export function isRule(cells: string[]): boolean {
  return cells.every((cell) => /^[-–—]*$/.test(cell));
}

const holdsTimes = ({ times, filled }: Candidate): boolean => times > 0 && times * 2 >= filled - 1;

/** A pair such as `Name,Spring Cup` or `Teams,4` may still be a note. */
const isCertain = (header: Candidate): boolean => header.hasRun || (header.hasCorner && header.filled > 2);

/** Whether a row is the header, and the one taken so far a note. A participant with a typo must never pass. */
function displaces(row: Candidate, above: Candidate): boolean {
  const isWider = row.cells.length > above.cells.length;
  if (row.hasCorner)
    return !above.hasCorner || (holdsTimes(above) && row.times === 0) || (isWider && !isCertain(above));
  if (row.times > 0 || (above.hasCorner && (isCertain(above) || !row.cells[0]))) return false;
  if (holdsTimes(above)) return row.cells.length >= above.cells.length;
  return isWider ? !above.hasRun : row.hasRun && !above.hasRun && !above.hasCorner;
}

function withSeconds(grid: Grid, header: Candidate): Header {
  const seconds: number[] = [];
  // The last row is never one: a table of one mistyped participant gets its error at the cell.
  for (let row = header.row + 1; row < grid.rows - 1 && seconds.length < 3; row++) {
    if (
      !isSecondHeader(grid.cells(row, EXAMINED_COLUMNS), header.cells, grid.cells(row + 1, EXAMINED_COLUMNS))
    )
      break;
    seconds.push(row);
  }
  return { row: header.row, seconds };
}

/** Titles, units or the numbers 1, 2, 3 under the headings, or the lone "Team" that pandas puts there. */
function isSecondHeader(cells: string[], headings: string[], next: string[]): boolean {
  const filled = cells.filter(Boolean);
  const hasNoName = cells.findIndex(Boolean) > next.findIndex(Boolean);
  if (filled.some((cell) => isTime(readCell(cell))))
    return hasNoName && filled.length > 2 && filled.every((cell, at) => cell === `${at + 1}`);
  const words = filled.filter((cell) => readCell(cell).kind === "text" && /\p{L}/u.test(cell));
  const label = meaningOf(filled[0]);
  if (hasNoName) return words.length > 0;
  if (filled.length === 1) return namesParticipants(label) && !headings[cells.length - 1];
  if (label === "problem" || (words.length > 2 && words.slice(1).every(unitOf))) return true;
  const titles = [...runIn(headings)].map((column) => cells[column]);
  return new Set(titles).size > 2 && titles.every((title) => words.includes(title));
}

export function noHeader(grid: Grid, row: number): RudolfError {
  const mend =
    'Put a row such as "Team,A,B,C" above the participants. If the problems are numbered, start it with "Team".';
  return grid.error("no_header", `The table has no header that names the problems. ${mend}`, row, 0);
}
