import { lineBreaksIn, positionAfter } from "../../decoding/text/position.ts";
import { Grid, tooManyColumns } from "../../extras/sheet/grid.ts";
import { LIMITS } from "../../limits.ts";
import { RudolfError } from "../../messages/error.ts";

/** In order of trust: a tab is seldom part of a name, and a comma often is. */
const DELIMITERS = ["\t", ";", ",", "，", "；", "|"];

const LF = 0x0a;
const SPACE = 0x20;
const QUOTE = 0x22;

const isVisible = (code: number): boolean => code > SPACE && code < 0x7f;

/** CSV or TSV as a grid. By hand, since a parser that makes an array of each row is too slow for 64 MiB. */
export function delimitedGrid(text: string): Grid {
  const declared = /^"?sep=(.)"?[,;\t ]*\n/i.exec(text);
  const delimiter = declared?.[1] ?? likeliestDelimiter(text.slice(0, 65_536).trimEnd());
  const separator = delimiter.charCodeAt(0);
  const grid = Grid.forText(text);
  let line = declared ? 2 : 1;

  /** The first index from `at` that holds no space. */
  function pastSpaces(at: number): number {
    let end = at;
    while (text.charCodeAt(end) === SPACE && separator !== SPACE) end++;
    return end;
  }

  function endsCell(at: number): boolean {
    return at >= text.length || text.charCodeAt(at) === separator || text.charCodeAt(at) === LF;
  }

  /** Adds the cell that starts at `at`, and returns where it ends. */
  function addCell(at: number, rowStart: number): number {
    const start = pastSpaces(at);
    const end = text.charCodeAt(start) === QUOTE ? addQuotedCell(start, start === at, rowStart) : undefined;
    return end ?? addPlainCell(start);
  }

  /** Returns where the cell ends, or undefined if its quote is only a part of its text. */
  function addQuotedCell(start: number, followsSeparator: boolean, rowStart: number): number | undefined {
    const close = closingQuote(text, start);
    const isClosed = close < text.length;
    const inside = text.slice(start + 1, close);
    // Most who write TSV know of no quoting, so there a quote that would swallow rows is only a quote.
    const swallowsRows = delimiter === "\t" && inside.includes("\t") && inside.includes("\n");
    if (isClosed && endsCell(pastSpaces(close + 1)) && !swallowsRows) {
      grid.add((inside.includes('"') ? inside.split('""').join('"') : inside).trim());
      line += lineBreaksIn(inside);
      return pastSpaces(close + 1);
    }
    const staysInCell = isClosed && !inside.includes("\n") && !inside.includes(delimiter);
    if (delimiter !== "\t" && followsSeparator && !staysInCell) throw strayQuote(text, rowStart);
    return undefined;
  }

  function addPlainCell(start: number): number {
    let end = start;
    while (!endsCell(end)) end++;
    const needsNoTrim =
      start === end || (isVisible(text.charCodeAt(start)) && isVisible(text.charCodeAt(end - 1)));
    if (needsNoTrim) grid.add(text, start, end);
    else grid.add(text.slice(start, end).trim());
    return end;
  }

  for (let at = declared?.[0].length ?? 0; at < text.length; line++) {
    const rowStart = at;
    const rowLine = line;
    let cells = 0;
    do {
      if (cells > LIMITS.problems + 1) throw tooManyColumns(rowLine);
      cells++;
      at = addCell(at, rowStart) + 1;
    } while (text.charCodeAt(at - 1) === separator);
    grid.endRow(rowLine);
  }
  return grid;
}

/** The one found on the most lines, outside quotes. */
function likeliestDelimiter(head: string): string {
  const lines = head.replace(/(?<=^|[\n\t;,])"(?:[^"]|"")*"(?= *(?:$|[\n\t;,]))/g, "").split("\n");
  const counts = DELIMITERS.map(
    (delimiter) => lines.filter((line) => line.trimEnd().includes(delimiter)).length,
  );
  return DELIMITERS[counts.indexOf(Math.max(...counts))];
}

/** The next quote that is not doubled, or the text's length if there is none. */
function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  // Unescaping tens of millions would take gigabytes, and no name has so many.
  for (let doubled = 0; at >= 0 && text.charCodeAt(at + 1) === QUOTE; doubled++)
    at = doubled < LIMITS.problems ? text.indexOf('"', at + 2) : -1;
  return at < 0 ? text.length : at;
}

function strayQuote(text: string, rowStart: number): RudolfError {
  const message =
    'A quoted cell in this row is not closed where it ends. Close it, and write a quote inside it as "".';
  return new RudolfError("bad_table", message, positionAfter(text.slice(0, rowStart)));
}
