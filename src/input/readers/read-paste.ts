import type { ContestSink } from "../../contest/contest.ts";
import { note } from "../../messages/warnings.ts";
import type { Reading } from "../bytes/reading.ts";
import { chunksOf } from "../bytes/source.ts";
import { findPaste, type Paste } from "../judge/pasted-text.ts";
import { readJudge } from "../judge/read-judge.ts";

/**
 * Reads the judge text in an input that was refused as it stands, and tells whether there was one. If that text has
 * a typo, it throws the error at the typo.
 */
export async function readPaste(bytes: Buffer, sink: ContestSink, reading: Reading): Promise<boolean> {
  const paste = findPaste(bytes.toString());
  if (!paste) return false;

  await readJudge(chunksOf(paste.text), sink, reading, { hasCount: paste.hasCount });
  if (!paste.isWhole) return false;
  reading.warnings.say(note("pasted_text", sentenceOn(paste)), { line: paste.firstLine, column: 1 });
  return true;
}

function sentenceOn({ firstLine, lastLine, hasCount, hasWordsAround }: Paste): string {
  const lines = `lines ${firstLine} to ${lastLine}`;
  if (hasCount) return `Read ${lines} as judge text, and passed over what stands around them.`;
  if (hasWordsAround) return `Read ${lines} as one contest, and passed over what stands around them.`;
  return `Read ${lines} as one contest, since no count of contests stands before them.`;
}
