import type { ContestSink } from "../../contest/contest.ts";
import { allBytes } from "../../decoding/bytes/chunks.ts";
import type { Chunks } from "../../decoding/bytes/source.ts";
import type { Reading } from "../../decoding/reading.ts";
import { checkOptions } from "../option-use.ts";
import { openWorkbook } from "./open.ts";
import { sendBook } from "./send-book.ts";

/** Reads one sheet of an xlsx, ods or xls. */
export async function readWorkbook(chunks: Chunks, sink: ContestSink, reading: Reading): Promise<void> {
  checkOptions("A workbook", "book", reading);
  sendBook(await openWorkbook(await allBytes(chunks)), sink, reading);
}
