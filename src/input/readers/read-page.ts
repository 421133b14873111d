import type { ContestSink } from "../../contest/contest.ts";
import { encodingName } from "../../options.ts";
import type { Chunks, Reading } from "../bytes/source.ts";
import { pourBook } from "../contests/from-book.ts";
import { pageBook } from "../grid/html.ts";
import { wholeUtf8 } from "../text/whole-text.ts";

/** Reads a table of a saved web page, or of a web export that calls itself a workbook. */
export async function readPage(chunks: Chunks, sink: ContestSink, reading: Reading): Promise<void> {
  pourBook(pageBook(String(await wholeUtf8(chunks, reading, declaredEncoding))), sink, reading);
}

function declaredEncoding(bytes: Buffer): string | undefined {
  const label = /<meta[^<>]*charset=["']?([\w-]+)/i.exec(bytes.toString("latin1", 0, 4096))?.[1];
  return label && !/^utf/i.test(label) ? encodingName(label) : undefined;
}
