import { meaningOf, namesParticipants, unitOf } from "../../text/labels.ts";
import { isTime, readCell } from "../cells.ts";
import { type Candidate, holdsTimes, isCertain, type Underneath } from "../header.ts";
import { runIn } from "../run.ts";

/** A participant with a typo must never pass for the header, so a row with no corner word has to be all words. */
const mayDisplace = (row: Candidate, above: Candidate): boolean =>
  row.times === 0 && !(above.hasCorner && (isCertain(above) || !row.cells[0]));

/** It has a word such as "Team", and the row above has none. */
export function cornerWord(row: Candidate, above: Candidate): boolean {
  return row.hasCorner && !above.hasCorner;
}

/** It is all words, and the row above is mostly numbers, as `Teams,4` is. */
export function wordsUnderNumbers(row: Candidate, above: Candidate): boolean {
  if (!holdsTimes(above) || row.times > 0) return false;
  return row.hasCorner || (mayDisplace(row, above) && row.cells.length >= above.cells.length);
}

/** It is wider than a row that nothing marks as the header. */
export function widerRow(row: Candidate, above: Candidate): boolean {
  if (row.cells.length <= above.cells.length) return false;
  return row.hasCorner ? !isCertain(above) : mayDisplace(row, above) && !above.hasRun;
}

/** Its headings run A, B, C, under a row of mere words. */
export function firstRun(row: Candidate, above: Candidate): boolean {
  return row.hasRun && row.times === 0 && !above.hasRun && !above.hasCorner && !holdsTimes(above);
}

/** It numbers the columns 1, 2, 3, and has no name. */
export function numberedColumns({ filled, hasNoName }: Underneath): boolean {
  return hasNoName && filled.length > 2 && filled.every((cell, at) => cell === `${at + 1}`);
}

/** Its words, or none if it holds a time. */
function wordsIn(filled: string[]): string[] {
  if (filled.some((cell) => isTime(readCell(cell)))) return [];
  return filled.filter((cell) => readCell(cell).kind === "text" && /\p{L}/u.test(cell));
}

/** It has words, but neither a name nor a time. */
export function namelessWords({ filled, hasNoName }: Underneath): boolean {
  return hasNoName && wordsIn(filled).length > 0;
}

/** It is the lone "Team" that pandas puts under an empty corner. */
export function loneCorner({ cells, filled, headings }: Underneath): boolean {
  return filled.length === 1 && namesParticipants(meaningOf(filled[0])) && !headings[cells.length - 1];
}

/** It gives each column's unit. */
export function unitsRow({ filled }: Underneath): boolean {
  const words = wordsIn(filled);
  return words.length > 2 && words.slice(1).every(unitOf);
}

/** It is labelled "Problem", or has a title of its own under each letter. */
export function titlesUnderRun({ cells, filled, headings }: Underneath): boolean {
  const words = wordsIn(filled);
  if (filled.length > 1 && words.length > 0 && meaningOf(filled[0]) === "problem") return true;
  const titles = [...runIn(headings)].map((column) => cells[column]);
  return new Set(titles).size > 2 && titles.every((title) => words.includes(title));
}
