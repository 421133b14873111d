import type { ContestSink } from "../../contest/contest.ts";
import { allBytes } from "../bytes/chunks.ts";
import { checkOptions, type Reading } from "../bytes/reading.ts";
import type { Chunks } from "../bytes/source.ts";
import { sendBook } from "../contests/from-book.ts";
import { openWorkbook } from "../grid/workbook/open.ts";

/** Reads one sheet of an xlsx, ods or xls. */
export async function readWorkbook(chunks: Chunks, sink: ContestSink, reading: Reading): Promise<void> {
  checkOptions("A workbook", "book", reading);
  sendBook(await openWorkbook(await allBytes(chunks)), sink, reading);
}
