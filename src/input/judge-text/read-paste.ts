import type { ContestSink } from "../../contest/contest.ts";
import { chunksOf } from "../../decoding/bytes/source.ts";
import type { Reading } from "../../decoding/reading.ts";
import { positionAfter } from "../../decoding/text/position.ts";
import { replaceEach } from "../../decoding/text/replace-each.ts";
import { RudolfError } from "../../messages/error.ts";
import { quoted } from "../../messages/phrases.ts";
import { doubt, note, type Warnings } from "../../messages/warnings.ts";
import { findPaste, type Paste } from "./pasted-text.ts";
import { readJudge } from "./read-judge.ts";
import { doubtfulLines } from "./unread-lines.ts";

const HTML_TAG = /<\/?[a-z][^<>]*>/gi;
const QUOTE_MARKS = /^[ >]*>/gm;

/**
 * Reads the judge text in an input that was refused as it stands, and tells whether there was one. If that text has
 * a typo, it throws the error at the typo.
 */
export async function readPaste(input: string, sink: ContestSink, reading: Reading): Promise<boolean> {
  const paste = findPaste(input);
  if (!paste?.isWhole) {
    const inTags =
      "This is judge text inside HTML. Remove the HTML tags, or copy the text as a browser shows it.";
    refuseWrappedText(input, HTML_TAG, inTags);
    refuseWrappedText(
      input,
      QUOTE_MARKS,
      'This is quoted judge text. Remove the ">" from the start of each line.',
    );
  }
  if (!paste) return false;

  const { lines, start, end, hasCount } = paste;
  await readJudge(chunksOf(lines.keeping(start, end)), sink, reading, { hasCount });
  if (!paste.isWhole) return false;
  tellOfUnread(paste, reading.warnings);
  return true;
}

/** Throws if the input is a whole judge text but for these marks. */
function refuseWrappedText(input: string, marks: RegExp, message: string): void {
  const firstMark = input.search(marks);
  if (firstMark < 0 || !findPaste(replaceEach(input, marks, () => "\n"))?.isWhole) return;
  throw new RudolfError("not_a_number", message, positionAfter(input.slice(0, firstMark)));
}

/** For a refused input that has nothing but numbers: the likely cause, if the shape of its lines shows one. */
export function causeInShape(input: string): string | undefined {
  const text = input.trim();
  if (text === "" || /[^\d\s]/.test(text)) return undefined;
  if (!/\d[ \t]+\d/.test(text))
    return "Each line has one number, so this looks like a file of answers. If so, send the input instead.";
  if (!/[\r\n]/.test(text)) return "The input has no line breaks, so some numbers may have run together.";
  return undefined;
}

function tellOfUnread(paste: Paste, warnings: Warnings): void {
  const { lines, start, end, hasCount } = paste;
  const firstLine = lines.at(start).number;
  const read = `Read lines ${firstLine} to ${lines.at(end - 1).number} as ${hasCount ? "judge text" : "one contest"}`;
  const leftUnread = doubt(
    "pasted_text",
    `${read}, and left {} unread. If that belongs to a contest, delete the words around its numbers and correct the counts. If not, delete it.`,
  );
  for (const { number, text } of doubtfulLines(paste))
    warnings.add(leftUnread, () => `line ${number} (${quoted(text)})`, { line: number, column: 1 });
  if (warnings.has(leftUnread)) return;

  const isBareContest = !hasCount && end - start === lines.length;
  const sentence = isBareContest
    ? `${read}, since no count of contests stands before them.`
    : `${read}, and passed over what stands around them.`;
  warnings.say(note("pasted_text", sentence), { line: firstLine, column: 1 });
}
