// Finds the judge text in what someone pasted: a copy of the problem's page, a chat message, or one bare contest.
// Nothing is scored here. The lines around the text are emptied, so that the strict reader can read what is left
// and its errors keep their lines.
import { RudolfError } from "../../messages/error.ts";

export interface Paste {
  /** The input, with every line around the judge text emptied. */
  text: string;
  /** False for one contest with no count before it. */
  hasCount: boolean;
  /** False if a line does not hold what it should. Such a text is read only to find its error. */
  isWhole: boolean;
  /** The 1-based lines on which the judge text starts and ends. */
  firstLine: number;
  lastLine: number;
  contests: Shape[];
  /** What is passed over. */
  above: Line[];
  below: Line[];
}

/** The `n` and `m` of a contest. */
export interface Shape {
  participants: number;
  problems: number;
}

/** A line that is not empty. */
export interface Line {
  number: number;
  text: string;
  /** Those before any comment. */
  words: string[];
  /** Whether it has nothing but whole numbers, and so no comment either. */
  isNumbers: boolean;
}

/** Where a text stands among the lines that are not empty. `end` is the index after its last line. */
interface Span {
  start: number;
  end: number;
  hasCount: boolean;
  isWhole: boolean;
  contests: Shape[];
}

const NUMBER = /^\+?\d+$/;
const COMMENT = /(\/\/|\/\*|#).*/;
/** Three code marks, which may share a line with numbers. */
const FENCE = /(?<!`)```(?!`)/g;
/** A fence, or the next two code marks with what stands between them. */
const MARKS = /`{3,}|(``?)([^`]+)\1(?!`)/g;
const N_M_H = /^n\s+m\s+h$/i;
/** So many rows show whether three numbers are the `n m h` of a contest. */
const SAMPLED_ROWS = 5;

/** Undefined if no line starts a judge text. Throws if there are two whole ones. */
export function findPaste(input: string): Paste | undefined {
  const texts = withoutMarks(input)
    .split(/\r\n?|\n/)
    .map(withoutFence);
  const lines = filledLines(texts);
  const span = firstSpan(lines);
  if (!span) return undefined;
  if (span.isWhole) refuseSecondText(lines, span);

  const firstLine = lines[span.start].number;
  const lastLine = lines[span.end - 1].number;
  const kept = texts.slice(firstLine - 1, span.end < lines.length ? lastLine : undefined);
  return {
    text: "\n".repeat(firstLine - 1) + kept.join("\n"),
    hasCount: span.hasCount,
    isWhole: span.isWhole,
    firstLine,
    lastLine,
    contests: span.contests,
    above: lines.slice(0, span.start),
    below: lines.slice(span.end),
  };
}

const blanks = (marks: string): string => " ".repeat(marks.length);

/** Pairs of code marks become spaces, as do characters that cannot be seen. A lone mark stays, as the typo it is. */
function withoutMarks(input: string): string {
  const visible = input.replace(/[\ufeff\u200b]/g, " ");
  return visible.replace(MARKS, (found, mark: string | undefined, inside: string, at: number) => {
    const standsApart = !/\w/.test(visible.charAt(at - 1) + visible.charAt(at + found.length));
    return mark && standsApart ? blanks(mark) + inside + blanks(mark) : found;
  });
}

/** A fence on a line of its own stays, since it parts the text from what follows. */
const withoutFence = (text: string): string => (/\d/.test(text) ? text.replace(FENCE, blanks) : text);

function filledLines(texts: string[]): Line[] {
  const lines: Line[] = [];
  for (const [index, text] of texts.entries()) {
    const content = text.replaceAll("\x1a", "").trim();
    if (content === "") continue;
    const words = content.replace(COMMENT, "").match(/\S+/g) ?? [];
    const isNumbers = !COMMENT.test(content) && words.every((word) => NUMBER.test(word));
    lines.push({ number: index + 1, text: content, words, isNumbers });
  }
  return lines;
}

function firstSpan(lines: Line[]): Span | undefined {
  const start = lines.findIndex((_, at) => startsText(lines, at));
  if (start < 0) return undefined;
  const span = spanAt(lines, start);
  const above = lines[start - 1];
  if (!above) return span;
  // A bare number just above may be part of the text, which then has a miscount.
  if (above.isNumbers) return undefined;
  // Under "Team  A  B", the line "2  3  60" is the row of a team called 2.
  const isUnderHeader = above.text.split(/\t| {2,}/).length === 3 && !N_M_H.test(above.text);
  const isTableRow = !span.hasCount && isUnderHeader && Number(lines[start].words[1]) === 3;
  return isTableRow ? undefined : span;
}

const startsText = (lines: Line[], at: number): boolean =>
  startsCountedText(lines, at) || startsContest(lines, at);

/** A number alone on its line, above what is meant as `n m h`. */
function startsCountedText(lines: Line[], at: number): boolean {
  const { words } = lines[at];
  const next = lines[at + 1];
  return words.length === 1 && NUMBER.test(words[0]) && next?.words.length > 1 && isMeantAsNumbers(next);
}

/** `n m h`, above lines that mostly have m words. */
function startsContest(lines: Line[], at: number): boolean {
  const header = lines[at];
  if (header.words.length !== 3 || !isMeantAsNumbers(header)) return false;
  const [participants, problems] = header.words.map(Number);
  const rows = lines.slice(at + 1, at + 1 + Math.min(participants, SAMPLED_ROWS));
  const fitting = rows.filter((row) => row.words.length === problems && isMeantAsNumbers(row));
  return fitting.length > 0 && fitting.length * 2 >= rows.length;
}

/** True of "1O 20", and false of "Output", "Test 2" and "2 solves". */
function isMeantAsNumbers({ words }: Line): boolean {
  return words.filter((word) => /\d/.test(word)).length * 2 > words.length;
}

/** Follows the text that starts at a line, to its end or to the first line that does not fit. */
function spanAt(lines: Line[], start: number): Span {
  const hasCount = startsCountedText(lines, start);
  const contests: Shape[] = [];
  let at = start;

  /** Moves past the next line if it has just so many numbers. */
  function take(width: number): boolean {
    const fits = lines[at]?.isNumbers && lines[at].words.length === width;
    if (fits) at++;
    return fits;
  }

  function takeContest(): boolean {
    if (!take(3)) return false;
    const [participants, problems] = lines[at - 1].words.map(Number);
    contests.push({ participants, problems });
    for (let row = 0; row < participants; row++) if (!take(problems)) return false;
    return true;
  }

  const count = hasCount ? Number(lines[start].words[0]) : 1;
  let fits = !hasCount || take(1);
  for (let contest = 0; fits && contest < count; contest++) fits = takeContest();
  const goesOn = at < lines.length && isMeantAsNumbers(lines[at]);
  if (fits && !goesOn) return { start, end: at, hasCount, isWhole: true, contests };

  // The strict reader is given the line that does not fit, and those below it as long as they have a digit.
  let end = Math.min(at + 1, lines.length);
  while (end < lines.length && lines[end].words.some((word) => /\d/.test(word))) end++;
  return { start, end, hasCount, isWhole: false, contests };
}

function refuseSecondText(lines: Line[], first: Span): void {
  for (let at = first.end; at < lines.length; at++) {
    if (!startsText(lines, at)) continue;
    const second = spanAt(lines, at);
    if (second.isWhole) {
      const line = lines[at].number;
      const cause = `There are two judge texts, on line ${lines[first.start].number} and on line ${line}.`;
      throw new RudolfError("extra_input", `${cause} Send one at a time.`, { line, column: 1 });
    }
    at = second.end - 1;
  }
}
