// A table whose columns are lined up for the eye, with runs of spaces or of tabs.

import { hintOf } from "../../decoding/text/labels.ts";
import { widthOf } from "../../decoding/text/screen-width.ts";
import { Grid } from "../../extras/sheet/grid.ts";
import { RudolfError } from "../../messages/error.ts";
import { quoted } from "../../messages/phrases.ts";

const SAMPLED_LINES = 200;
const TAB_STOP = 8;
/** Nobody lines up a larger table by hand. */
const LONGEST_TEXT = 2 ** 22;
/** A cell may hold single spaces, as "Night Owls" does. */
const CELL = /[^ \t]+(?: [^ \t]+)*/g;
/** In a table with tabs, a cell may hold any spaces. */
const TABBED_CELL = /[^ \t](?:[^\t]*[^ \t])?/g;

const WORD = /[^ \t]+/g;
/** "Zoe 11" or "Zoe -". */
const ENDS_IN_TIME = /^\D.* (\d[\d:.,]*|-)$/;

/** Some text on a line, and the columns of the screen that it takes up. */
interface Piece {
  text: string;
  start: number;
  end: number;
}

/** How many columns some text takes up. */
type Measure = (text: string) => number;

/** An editor lines up by what a screen shows, and a program often by counting characters. */
const MEASURES: Measure[] = [widthOf, (text) => text.length];

interface Header {
  /** Its index among the lines. */
  index: number;
  /** One for each column. An empty corner is empty. */
  headings: string[];
  /** One for each measure. */
  rulers: Ruler[];
  /** The columns in which most full rows end in a number, as names such as "Team 3" do. */
  numbered: Set<number>;
}

/** By the column of the screen, which heading starts or ends there. */
interface Ruler {
  measure: Measure;
  starts: Map<number, number>;
  ends: Map<number, number>;
  secondStart: number;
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
    let cells: string[] = line.match(pattern) ?? [];
    if (index === header.index) cells = header.headings;
    else if (index > header.index && needsPlacing(cells, header)) cells = placed(line, index + 1, header);
    for (const cell of cells) grid.add(cell);
    grid.endRow(index + 1);
  }
  return grid;
}

function piecesOf(line: string, pattern: RegExp, measure: Measure): Piece[] {
  let column = 0;
  let index = 0;
  return Array.from(line.matchAll(pattern), (match) => {
    for (; index < match.index; index++) column += line[index] === "\t" ? TAB_STOP - (column % TAB_STOP) : 1;
    const start = column;
    column += measure(match[0]);
    index += match[0].length;
    return { text: match[0], start, end: column };
  });
}

/** The first line with a heading for every column, if most lines below it have a cell for each. */
function headerOf(lines: string[], pattern: RegExp): Header | undefined {
  const rows = lines.map((line): string[] => line.match(pattern) ?? []);
  const width = Math.max(...rows.map((cells) => cells.length));
  const hasEmptyCorner = (at: number): boolean =>
    rows[at].length === width - 1 && /^( {2}| ?\t)/.test(lines[at]);
  const isLabelWithNumber = (cells: string[]): boolean => cells.length === 2 && /^\d/.test(cells[1]);
  const index = rows.findIndex(
    (cells, at) =>
      cells.length > 0 && (cells.length === width || hasEmptyCorner(at)) && !isLabelWithNumber(cells),
  );
  // A header with commas or the like is that of a CSV, however it is padded.
  if (width < 2 || index < 0 || /[,;|，；"]/.test(lines[index])) return undefined;

  const below = [...lines.keys()].filter((at) => at > index && lines[at].trim() !== "");
  const full = below.filter((at) => rows[at].length === width);
  if (full.length === 0 || full.length * 3 < below.length) return undefined;
  // In a TSV, two tabs enclose an empty cell, and so all its full rows have the same number of them.
  const tabbed = [index, ...full].map((at) => lines[at]);
  const isTsv = haveEqualTabs(tabbed) || haveEqualTabs(tabbed.map((line) => line.trimEnd()));
  if (pattern === TABBED_CELL && isTsv) return undefined;

  const corner = rows[index].length < width ? [{ text: "", start: 0, end: 0 }] : [];
  const headings = [...corner.map(({ text }) => text), ...rows[index]];
  const isNumbered = (column: number): boolean =>
    full.filter((at) => ENDS_IN_TIME.test(rows[at][column])).length * 2 > full.length;
  return {
    index,
    headings,
    rulers: MEASURES.map((measure) =>
      rulerOf([...corner, ...piecesOf(lines[index], pattern, measure)], measure),
    ),
    numbered: new Set([...headings.keys()].filter(isNumbered)),
  };
}

const haveEqualTabs = (lines: string[]): boolean =>
  new Set(lines.map((line) => line.split("\t").length)).size === 1;

function rulerOf(headings: Piece[], measure: Measure): Ruler {
  return {
    measure,
    starts: new Map(headings.map(({ start }, column) => [start, column])),
    ends: new Map(headings.map(({ end }, column) => [end, column])),
    secondStart: headings[1].start,
  };
}

/** A full row is read in order, and so is a remark or "Duration  120". Any other has empty cells, or a long name. */
function needsPlacing(cells: string[], { headings }: Header): boolean {
  if (cells.length < 2 || cells.length >= headings.length) return false;
  const hasOneNumber = cells.filter((cell) => /^\d/.test(cell)).length === 1;
  return !(hasOneNumber && hintOf(cells[0]) === "duration");
}

/** The cells of a row that has fewer than the header. Throws unless just one reading of it fits. */
function placed(line: string, lineNumber: number, { rulers, numbered }: Header): string[] {
  function refusal(cause: string, column: number): RudolfError {
    const mend = 'Write "-" in each empty cell, and keep two spaces between all cells.';
    const message = `This row has fewer cells than the header, and ${cause}. ${mend}`;
    return new RudolfError("bad_table", message, { line: lineNumber, column: column + 1 });
  }
  const placings = rulers.map((ruler) => placedBy(ruler, line));
  const [first, second] = placings.filter(({ stray }) => stray === undefined);
  if (!first) {
    const { stray = "", cells } = placings[0];
    throw refusal(`${quoted(stray)} stands under no heading`, Math.max(1, cells.length));
  }
  if (second && second.cells.join("\t") !== first.cells.join("\t"))
    throw refusal("wide characters leave it unclear which heading each stands under", 1);

  // A time that is one space from the name pulls the later ones to the left, so that no gap shows between them.
  const { cells } = first;
  const name = cells.findIndex((cell, column) => ENDS_IN_TIME.test(cell) && !numbered.has(column));
  if (name >= 0 && cells[name + 1]) throw refusal(`${quoted(cells[name])} may be a name and a time`, name);
  return cells;
}

/** Puts each word under the heading that it starts or ends with, or else with the word before it, or stops at it. */
function placedBy(
  { measure, starts, ends, secondStart }: Ruler,
  line: string,
): { cells: string[]; stray?: string } {
  const cells = [""];
  let lastEnd: number | undefined;
  for (const { text, start, end } of piecesOf(line, WORD, measure)) {
    const later = [starts.get(start) ?? 0, ends.get(end) ?? 0].filter((column) => column >= cells.length);
    const goesOn = lastEnd === undefined ? start < secondStart : start === lastEnd + 1;
    if (later.length === 0 && !goesOn) return { cells, stray: text };
    const column = later.length > 0 ? Math.min(...later) : cells.length - 1;
    while (cells.length <= column) cells.push("");
    cells[column] += cells[column] ? ` ${text}` : text;
    lastEnd = end;
  }
  return { cells };
}
