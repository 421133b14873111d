import { loose } from "../../contest/names.ts";
import type { RudolfError } from "../../messages/error.ts";
import type { Grid } from "../grid/grid.ts";
import { meaningOf, namesParticipants } from "../text/labels.ts";
import { isDashes, isTime, readCell } from "./cells.ts";
import { durationAt } from "./duration.ts";
import { runIn } from "./run.ts";
import { EXAMINED_COLUMNS } from "./table.ts";

const MOST_NOTES = 200;
const MOST_SECONDS = 3;

/** What a row would be like as the header. */
export interface Candidate {
  row: number;
  cells: string[];
  filled: number;
  times: number;
  /** It has a word such as "Team", which marks a header even where the problems are numbered. */
  hasCorner: boolean;
  hasRun: boolean;
}

/** What a row just below the header is like. */
export interface Underneath {
  cells: string[];
  filled: string[];
  /** It starts further right than the next row. */
  hasNoName: boolean;
  headings: string[];
}

/** The header's row and any further ones. `asked` are headings that it is known to have. */
export function headerRows(
  grid: Grid,
  asked: string[],
  rules: ((row: Candidate, above: Candidate) => boolean)[],
  secondRules: ((row: Underneath) => boolean)[],
): number[] {
  const { row, cells: headings } = findHeader(grid, asked, (row, above) =>
    rules.some((rule) => rule(row, above)),
  );
  const rows = [row];
  // The last row is never one: a table of one mistyped participant gets its error at the cell.
  for (let below = row + 1; below < grid.rows - 1 && rows.length <= MOST_SECONDS; below++) {
    const [cells, next] = [grid.cells(below, EXAMINED_COLUMNS), grid.cells(below + 1, EXAMINED_COLUMNS)];
    const hasNoName = cells.findIndex(Boolean) > next.findIndex(Boolean);
    if (!secondRules.some((rule) => rule({ cells, filled: cells.filter(Boolean), hasNoName, headings })))
      break;
    rows.push(below);
  }
  return rows;
}

function findHeader(
  grid: Grid,
  asked: string[],
  displaces: (row: Candidate, above: Candidate) => boolean,
): Candidate {
  let header: Candidate | undefined;
  let rowsOfTimes = 0;
  for (let row = 0; row < Math.min(grid.rows, MOST_NOTES) && rowsOfTimes < 3; row++) {
    const candidate = candidateAt(grid, row);
    if (!candidate) continue;
    const headings = asked.length > 0 ? candidate.cells.map(loose) : [];
    if (asked.length > 0 && asked.every((heading) => headings.includes(heading))) return candidate;
    if (header && candidate.times > 0 && isCertain(header)) break;
    if (!header || displaces(candidate, header)) header = candidate;
    if (candidate.times > 1) rowsOfTimes++;
  }
  if (!header) throw noHeader(grid, 0);
  const below = header.row + 1 < grid.rows ? grid.cells(header.row + 1, EXAMINED_COLUMNS) : [];
  const first = header.cells.findIndex(Boolean);
  const hasEmptyCorner = first > 0 && below.slice(0, first).some(Boolean);
  if (holdsTimes(header) && !header.hasCorner && !hasEmptyCorner) throw noHeader(grid, header.row);
  return header;
}

/** Undefined for a title, a rule of dashes or the duration's line. */
function candidateAt(grid: Grid, row: number): Candidate | undefined {
  const cells = grid.cells(row, EXAMINED_COLUMNS);
  const first = cells.findIndex(Boolean);
  if (cells.length < 2 || first < 0 || isDashes(cells) || durationAt(cells, row, first)) return undefined;
  const isTimeLike = (cell: string): boolean =>
    isTime(readCell(cell)) || (readCell(cell).kind === "mark" && cell !== "X");
  return {
    row,
    cells,
    filled: cells.filter(Boolean).length,
    times: cells.slice(1).filter(isTimeLike).length,
    hasCorner:
      meaningOf(cells[first]) === "index" || cells.some((cell) => namesParticipants(meaningOf(cell))),
    hasRun: runIn(cells, (column) => (isTime(readCell(cells[column])) ? undefined : 0)).size > 0,
  };
}

export const holdsTimes = ({ times, filled }: Candidate): boolean => times > 0 && times * 2 >= filled - 1;

/** A pair such as `Name,Spring Cup` or `Teams,4` may still be a note. */
export const isCertain = (header: Candidate): boolean =>
  header.hasRun || (header.hasCorner && header.filled > 2);

export function noHeader(grid: Grid, row: number): RudolfError {
  const mend =
    'Put a row such as "Team,A,B,C" above the participants. If the problems are numbered, start it with "Team", or list their headings as in problems=1,2,3.';
  return grid.error("no_header", `The table has no header that names the problems. ${mend}`, row, 0);
}
