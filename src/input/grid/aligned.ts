// A table whose columns are lined up for the eye, with runs of spaces or of tabs.
import { RudolfError } from "../../messages/error.ts";
import { quoted } from "../../messages/phrases.ts";
import { Grid } from "./grid.ts";

const SAMPLED_LINES = 200;
const TAB_STOP = 8;
/** Nobody lines up a larger table by hand. */
const LONGEST_TEXT = 2 ** 22;
/** A cell may hold single spaces, as "Night Owls" does. */
const CELL = /[^ \t]+(?: [^ \t]+)*/g;
/** In a table with tabs, a cell may hold any spaces. */
const TABBED_CELL = /[^ \t](?:[^\t]*[^ \t])?/g;

/** Some text on a line, and the columns of the screen that it takes up. */
interface Piece {
  text: string;
  start: number;
  end: number;
}

interface Header {
  /** Its index among the lines. */
  index: number;
  /** One for each column. An empty corner is an empty piece. */
  headings: Piece[];
}

/** Undefined if the text is not lined up so. */
export function alignedGrid(text: string): Grid | undefined {
  if (text.length > LONGEST_TEXT || !/ {2}|\t\t/.test(text)) return undefined;
  const sample = text.split("\n", SAMPLED_LINES);
  const pattern =
    sample.filter((line) => line.includes("\t")).length * 2 > sample.filter(Boolean).length
      ? TABBED_CELL
      : CELL;
  const header = headerOf(sample, pattern);
  if (!header) return undefined;

  const grid = Grid.forText(text + text);
  for (const [index, line] of text.split("\n").entries()) {
    const pieces = piecesOf(line, pattern);
    let cells = pieces.map((piece) => piece.text);
    if (index === header.index) cells = header.headings.map((piece) => piece.text);
    else if (index > header.index && needsPlacing(pieces, header)) cells = placed(line, index + 1, header);
    for (const cell of cells) grid.add(cell);
    grid.endRow(index + 1);
  }
  return grid;
}

function piecesOf(line: string, pattern: RegExp): Piece[] {
  let column = 0;
  let index = 0;
  /** The column of the screen at which a character stands. Each call must ask for a later one. */
  function columnOf(target: number): number {
    for (; index < target; index++) column += line[index] === "\t" ? TAB_STOP - (column % TAB_STOP) : 1;
    return column;
  }
  return Array.from(line.matchAll(pattern), (match) => ({
    text: match[0],
    start: columnOf(match.index),
    end: columnOf(match.index + match[0].length),
  }));
}

/** The first line with a heading for every column, if most lines below it have a cell for each. */
function headerOf(lines: string[], pattern: RegExp): Header | undefined {
  const rows = lines.map((line) => piecesOf(line, pattern));
  const width = Math.max(...rows.map((pieces) => pieces.length));
  const hasEmptyCorner = (pieces: Piece[]): boolean => pieces.length === width - 1 && pieces[0].start > 1;
  const isLabelWithNumber = (pieces: Piece[]): boolean => pieces.length === 2 && /^\d/.test(pieces[1].text);
  const index = rows.findIndex(
    (pieces) =>
      pieces.length > 0 && (pieces.length === width || hasEmptyCorner(pieces)) && !isLabelWithNumber(pieces),
  );
  // A header with commas or the like is that of a CSV, however it is padded.
  if (width < 2 || index < 0 || /[,;|，；"]/.test(lines[index])) return undefined;

  const below = lines.slice(index + 1).filter((line) => line.trim() !== "");
  const full = below.filter((line) => piecesOf(line, pattern).length === width);
  if (full.length === 0 || full.length * 3 < below.length) return undefined;
  // In a TSV, two tabs enclose an empty cell, and so all its full rows have the same number of them.
  const tabCounts = new Set([lines[index], ...full].map((line) => line.trimEnd().split("\t").length));
  if (pattern === TABBED_CELL && tabCounts.size === 1) return undefined;
  const corner = rows[index].length < width ? [{ text: "", start: 0, end: 0 }] : [];
  return { index, headings: [...corner, ...rows[index]] };
}

/** A full row is read in order, and so is a remark or "Duration  120". Any other has empty cells, or a long name. */
function needsPlacing(pieces: Piece[], { headings }: Header): boolean {
  const isDuration = /^duration/i.test(pieces[0]?.text ?? "");
  return pieces.length > 1 && pieces.length < headings.length && !isDuration;
}

/** Puts each word under the heading that it starts or ends with, or else with the word before it. */
function placed(line: string, lineNumber: number, { headings }: Header): string[] {
  const cells = headings.map(() => "");
  let column = 0;
  let lastEnd: number | undefined;
  for (const word of piecesOf(line, /[^ \t]+/g)) {
    const under = headings.findIndex(
      ({ start, end }, at) => at > column && (start === word.start || end === word.end),
    );
    const goesOn = lastEnd === undefined ? word.start < headings[1].start : word.start === lastEnd + 1;
    if (under < 0 && !goesOn) {
      const cause = `This row has fewer cells than the header, and ${quoted(word.text)} stands under no heading.`;
      const mend = 'Write "-" in each empty cell, and keep two spaces between all cells.';
      throw new RudolfError("bad_table", `${cause} ${mend}`, { line: lineNumber, column: column + 2 });
    }
    if (under >= 0) column = under;
    cells[column] = `${cells[column]} ${word.text}`.trim();
    lastEnd = word.end;
  }
  return cells;
}
