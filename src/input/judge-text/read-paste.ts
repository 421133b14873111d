import type { ContestSink } from "../../contest/contest.ts";
import { chunksOf } from "../../decoding/bytes/source.ts";
import type { Reading } from "../../decoding/reading.ts";
import { positionAfter } from "../../decoding/text/position.ts";
import { RudolfError } from "../../messages/error.ts";
import { counted, quoted } from "../../messages/phrases.ts";
import { doubt, note, type Warnings } from "../../messages/warnings.ts";
import { findPaste, type Paste } from "./pasted-text.ts";
import { readJudge } from "./read-judge.ts";
import { type Count, countAbove, unreadRows } from "./unread-lines.ts";

const HTML_TAG = /<\/?[a-z][^<>]*>/gi;

/**
 * Reads the judge text in an input that was refused as it stands, and tells whether there was one. If that text has
 * a typo, it throws the error at the typo.
 */
export async function readPaste(bytes: Buffer, sink: ContestSink, reading: Reading): Promise<boolean> {
  const input = bytes.toString();
  const paste = findPaste(input);
  if (!paste?.isWhole) refuseTextInTags(input);
  if (!paste) return false;

  const count = paste.isWhole ? countAbove(paste) : undefined;
  if (count && !paste.hasCount) throw tooFewContests(count, paste);
  await readJudge(chunksOf(paste.text), sink, reading, { hasCount: paste.hasCount });
  if (!paste.isWhole) return false;
  tellOfUnread(paste, count, reading.warnings);
  return true;
}

/** The source of a problem's page has each line of its sample in a tag. */
function refuseTextInTags(input: string): void {
  const firstTag = input.search(HTML_TAG);
  if (firstTag < 0 || !findPaste(input.replace(HTML_TAG, "\n"))?.isWhole) return;
  const message =
    "This is judge text inside HTML. Remove the HTML tags, or copy the text as a browser shows it.";
  throw new RudolfError("not_a_number", message, positionAfter(input.slice(0, firstTag)));
}

function tooFewContests({ line, contests }: Count, { firstLine, lastLine }: Paste): RudolfError {
  const cause = `This count promises ${counted(contests, "contest")}, but only the one on lines ${firstLine} to ${lastLine} can be read.`;
  const mend = "Delete the words between the numbers, and add what is missing or lower the count.";
  return new RudolfError("cut_short", `${cause} ${mend}`, { line: line.number, column: 1 });
}

/** A note if nothing that was passed over could belong to a contest, and else a doubt. */
function tellOfUnread(paste: Paste, count: Count | undefined, warnings: Warnings): void {
  const read = `Read lines ${paste.firstLine} to ${paste.lastLine} as ${paste.hasCount ? "judge text" : "one contest"}`;
  const unread = [...(count ? [count.line] : []), ...unreadRows(paste)];
  const leftUnread = doubt(
    "pasted_text",
    `${read}, and left {} unread. If that belongs to a contest, delete the words between and mend the counts. If not, delete it.`,
  );
  for (const { number, text } of unread)
    warnings.add(leftUnread, () => `line ${number} (${quoted(text)})`, { line: number, column: 1 });
  if (unread.length > 0) return;

  const isBareContest = !paste.hasCount && paste.above.length + paste.below.length === 0;
  const sentence = isBareContest
    ? `${read}, since no count of contests stands before them.`
    : `${read}, and passed over what stands around them.`;
  warnings.say(note("pasted_text", sentence), { line: paste.firstLine, column: 1 });
}
