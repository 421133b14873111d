// Why one row makes a better header than another, and why a row just below the header is part of it.
import { meaningOf, namesParticipants, unitOf } from "../../../decoding/text/labels.ts";
import { isTime } from "../cells/cell.ts";
import { runIn } from "../cells/heading-run.ts";
import { passOver, type Verdict } from "../findings.ts";
import { countsUp, EXAMINED_COLUMNS, type Line, type Source } from "./table.ts";

/** What a row would be like as the header. */
export interface Candidate extends Line {
  times: number;
  isMostlyTimes: boolean;
  /** It has a word such as "Team", which marks a header even where the problems are numbered. */
  hasCorner: boolean;
  /** It has a run, or that word and two more cells. A pair such as `Name,Spring Cup` may still be a note. */
  isCertain: boolean;
}

/**
 * It has a word such as "Team", and the row above has none. But `Tim,50,60` is a team, though "tim" means team, if
 * the row above has a word over each of its times.
 */
export function cornerWord(row: Candidate, above: Candidate): boolean {
  if (!row.hasCorner) return false;
  if (above.hasCorner) return above.isMostlyTimes && row.times === 0;
  if (!row.isMostlyTimes || above.isMostlyTimes) return true;
  const extraWords = above.cells.length - row.cells.length;
  return extraWords < 0 || (extraWords > 0 && row.cells.length > 2 && countsUp(row.cells.slice(1)));
}

/** Whether a row may be the header in place of the row above it, which was the best choice so far. */
function mayReplaceHeader(row: Candidate, above: Candidate): boolean {
  if (above.isCertain) return false;
  if (row.hasCorner) return true;
  // A row with any time could be a participant with a typo.
  if (row.times > 0) return false;
  // Under `Team,A,B`, a row such as `,Candy,Maze` only adds titles to that header.
  const addsTitles = above.hasCorner && !row.cells[0];
  return !addsTitles;
}

/** It has more cells than the row above, which is then a note such as `Host,Oslo`. */
export function widerRow(row: Candidate, above: Candidate): boolean {
  return mayReplaceHeader(row, above) && row.cells.length > above.cells.length;
}

/** It has words just where the row above has numbers, as under `Season,2026`. */
export function wordsUnderNumbers(row: Candidate, above: Candidate): boolean {
  const isAsWide = row.cells.length === above.cells.length;
  return mayReplaceHeader(row, above) && isAsWide && above.isMostlyTimes && row.times === 0;
}

/** Its headings run A, B, C, and the row above is only words. */
export function runUnderWords(row: Candidate, above: Candidate): boolean {
  const isAboveOnlyWords = !above.isMostlyTimes && !above.hasCorner;
  return mayReplaceHeader(row, above) && isAboveOnlyWords && row.isCertain && !row.isMostlyTimes;
}

/** A row just below the header. */
export interface LowerRow extends Line {
  /** Its cells that are not empty, and of those the ones that are words. */
  filled: string[];
  words: string[];
  /** Whether it is empty up to where the next row has its name. */
  hasNoName: boolean;
}

/** The header that such a row stands under. */
export interface Above extends Source {
  headings: string[];
}

const TAKEN_IN = "{} was taken for a part of the header, and not for a team.";

/** It numbers the problems, with no name or with "Team" under an empty corner: `,1,2,3`. */
export function columnNumbers(
  { cells, filled, hasNoName }: LowerRow,
  { headings }: Above,
): Verdict | undefined {
  if (hasNoName && filled.length > 2 && countsUp(filled)) return passOver("arithmetic", TAKEN_IN);
  const isCorner = !headings[0] && namesParticipants(meaningOf(cells[0]));
  return isCorner && filled.length > 2 && countsUp(cells.slice(1)) ? passOver("label", TAKEN_IN) : undefined;
}

const hasTime = ({ filled }: LowerRow, { readTime }: Above): boolean =>
  filled.some((cell) => isTime(readTime(cell)));

/** It has words where a team has times, and no name: `,Candy,Maze`. */
export function wordsWithNoName(row: LowerRow, above: Above): Verdict | undefined {
  return row.hasNoName && row.words.length > 0 && !hasTime(row, above)
    ? passOver("looks", TAKEN_IN)
    : undefined;
}

/** It is only the word "Team", under an empty corner, as pandas writes it. */
export function loneCorner({ cells, filled }: LowerRow, { headings }: Above): Verdict | undefined {
  const isCorner =
    filled.length === 1 && namesParticipants(meaningOf(filled[0])) && !headings[cells.length - 1];
  return isCorner ? passOver("label", TAKEN_IN) : undefined;
}

/** It has a unit under each problem: `unit,min,min`. */
export function unitsRow(row: LowerRow, above: Above): Verdict | undefined {
  const areUnits = row.words.length > 2 && row.words.slice(1).every(unitOf);
  return areUnits && !hasTime(row, above) ? passOver("label", TAKEN_IN) : undefined;
}

/** It is labelled "Title" or "Problem", and the rest is words. */
export function labelledTitles(row: LowerRow, above: Above): Verdict | undefined {
  const isLabelled = row.words.length > 1 && meaningOf(row.filled[0]) === "problem";
  return isLabelled && !hasTime(row, above) ? passOver("label", TAKEN_IN) : undefined;
}

/** It has another word under each of A, B and C. If a later row has one of them too, they mean "cannot solve it". */
export function titlesUnderLetters(row: LowerRow, above: Above): Verdict | undefined {
  const { grid, headings } = above;
  const titles = [...runIn(headings).keys()].map((column) => row.cells[column]);
  const areTitles = new Set(titles).size > 2 && titles.every((title) => row.words.includes(title));
  if (!areTitles || hasTime(row, above)) return undefined;
  for (let later = row.row + 1; later < Math.min(grid.rows, row.row + 20); later++)
    if (grid.cells(later, EXAMINED_COLUMNS).some((cell) => titles.includes(cell))) return undefined;
  return passOver(meaningOf(row.filled[0]) ? "label" : "looks", TAKEN_IN);
}
