import { loose } from "../../../contest/names.ts";
import { meaningOf, namesParticipants } from "../../../decoding/text/labels.ts";
import { listing, piecesOf } from "../../../decoding/text/name-list.ts";
import type { RudolfError } from "../../../messages/error.ts";
import { holdsTime, isDashes, isTime } from "../cells/cell.ts";
import { runIn } from "../cells/heading-run.ts";
import { durationAt } from "../duration/label-pairs.ts";
import { type Finding, firstVerdict } from "../findings.ts";
import type { Grid } from "../grid.ts";
import * as rules from "./header-rules.ts";
import { countsUp, EXAMINED_COLUMNS, type Source } from "./table.ts";

/** A later row is the header in place of an earlier one if any of these holds. */
const BETTER_HEADER_RULES = [rules.cornerWord, rules.widerRow, rules.wordsUnderNumbers, rules.runUnderWords];

/** A row just below the header is part of it if any of these speaks. */
const LOWER_ROW_RULES = [
  rules.columnNumbers,
  rules.wordsWithNoName,
  rules.loneCorner,
  rules.unitsRow,
  rules.labelledTitles,
  rules.titlesUnderLetters,
];

const MOST_ROWS_ABOVE = 200;
const MOST_LOWER_ROWS = 3;

export interface Header {
  row: number;
  /** One for each further row of it. */
  lowerRows: (Finding & { row: number })[];
}

export function findHeader(source: Source): Header {
  const { grid, settings } = source;
  const { best, candidates } = bestCandidate(source);
  const header = headerAt(best.row, source);

  // Headings that an option lists show where the header is.
  const asked = piecesOf(settings.problems ?? settings.names ?? "");
  function hasAsked({ row }: { row: number }): boolean {
    if (asked.length === 0) return false;
    const headings = grid.cells(row, EXAMINED_COLUMNS).map(loose);
    return asked.every((heading) => headings.includes(heading));
  }
  if (hasAsked(header) || header.lowerRows.some(hasAsked)) return header;
  const other = candidates.find(hasAsked);
  if (other) return headerAt(other.row, source);

  const hasEmptyCorner =
    best.row + 1 < grid.rows && firstFilled(grid, best.row) > firstFilled(grid, best.row + 1);
  if (best.isMostlyTimes && !best.hasCorner && !hasEmptyCorner) throw noHeader(grid, best.row);
  return header;
}

/** Looks down the rows until the teams have plainly begun. */
function bestCandidate(source: Source): { best: rules.Candidate; candidates: rules.Candidate[] } {
  const candidates: rules.Candidate[] = [];
  let best: rules.Candidate | undefined;
  let rowsOfTimes = 0;
  for (let row = 0; row < Math.min(source.grid.rows, MOST_ROWS_ABOVE) && rowsOfTimes < 3; row++) {
    const candidate = candidateAt(row, source);
    if (!candidate) continue;
    candidates.push(candidate);
    const above = best;
    if (above?.isCertain && candidate.times > 0) break;
    if (!above || BETTER_HEADER_RULES.some((rule) => rule(candidate, above))) best = candidate;
    if (candidate.times > 1) rowsOfTimes++;
  }
  if (!best) throw noHeader(source.grid, 0);
  return { best, candidates };
}

/** Undefined for a title, a rule of dashes or the duration's line. */
function candidateAt(row: number, { grid, readTime }: Source): rules.Candidate | undefined {
  const cells = grid.cells(row, EXAMINED_COLUMNS);
  const first = cells.findIndex(Boolean);
  if (cells.length < 2 || isDashes(cells) || durationAt(cells, row, first)) return undefined;

  // A capital X may be a problem's letter.
  const isTimeOrMark = (cell: string): boolean =>
    isTime(readTime(cell)) || (readTime(cell).kind === "mark" && cell !== "X");
  const filled = cells.filter(Boolean).length;
  const times = cells.slice(1).filter(isTimeOrMark).length;
  const isMostlyTimes = times > 0 && times * 2 >= filled - 1;
  const hasCorner =
    meaningOf(cells[first]) === "index" || cells.some((cell) => namesParticipants(meaningOf(cell)));
  const run = runIn(cells, (at) => (holdsTime(cells[at]) ? undefined : 0));
  return {
    row,
    cells,
    times,
    isMostlyTimes,
    hasCorner,
    isCertain: (hasCorner && filled > 2) || run.size > 0,
  };
}

function headerAt(header: number, source: Source): Header {
  const { grid } = source;
  const above = { ...source, headings: grid.cells(header, EXAMINED_COLUMNS) };
  const lowerRows: Header["lowerRows"] = [];
  // The last row is never part of the header: a table of one mistyped participant gets its error at the cell.
  for (let row = header + 1; row < grid.rows - 1 && lowerRows.length < MOST_LOWER_ROWS; row++) {
    const lower = lowerRowAt(row, source);
    const verdict = firstVerdict(LOWER_ROW_RULES, lower, above);
    if (!verdict) break;
    lowerRows.push({ ...verdict, row, column: firstFilled(grid, row), label: lower.filled[0] });
  }
  return { row: header, lowerRows };
}

function lowerRowAt(row: number, { grid, readTime }: Source): rules.LowerRow {
  const isWord = (cell: string): boolean => readTime(cell).kind === "text" && /\p{L}/u.test(cell);
  const cells = grid.cells(row, EXAMINED_COLUMNS);
  const filled = cells.filter(Boolean);
  const first = cells.findIndex(Boolean);
  // `,Rudolf,-,-` over `1,Ann,20,15` lacks only its rank: its first word stands over a name.
  const standsOverName = isWord(grid.cell(row + 1, first)) && !filled.slice(1).some(isWord);
  const hasNoName = first > firstFilled(grid, row + 1) && !standsOverName;
  return { row, cells, filled, words: filled.filter(isWord), hasNoName };
}

const firstFilled = (grid: Grid, row: number): number => grid.cells(row, EXAMINED_COLUMNS).findIndex(Boolean);

export function noHeader(grid: Grid, row: number): RudolfError {
  const numbers = grid.cells(row, EXAMINED_COLUMNS).slice(1);
  const mend = numbers.length > 1 && countsUp(numbers) ? listing("problems", numbers) : undefined;
  const message =
    'The table has no header that names the problems. Put a row such as "Team,A,B,C" above the participants, and start it with "Team" if the problems are numbered.';
  return grid.error("no_header", message, row, 0).advise({ when: "If this row is that header", mend });
}
