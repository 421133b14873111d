import type { ContestSink } from "../../contest/contest.ts";
import type { Chunks } from "../../decoding/bytes/source.ts";
import type { Reading } from "../../decoding/reading.ts";
import { wholeUtf8 } from "../../decoding/text/whole-text.ts";
import { sendBoard } from "../../extras/scoreboard/send-board.ts";
import { encodingName } from "../../options.ts";
import { checkOptions } from "../option-use.ts";
import { sendBook } from "../workbook/send-book.ts";
import { domjudgeBoard } from "./domjudge.ts";
import { pageBook } from "./html.ts";

/** Reads a saved DOMjudge scoreboard, or else a table of a saved web page, or of a web export that calls itself a workbook. */
export async function readPage(chunks: Chunks, sink: ContestSink, reading: Reading): Promise<void> {
  const html = String(await wholeUtf8(chunks, reading, declaredEncoding));
  const board = domjudgeBoard(html, reading);
  checkOptions("A DOMjudge page", board ? "board" : "book", reading);
  if (board) sendBoard(board, sink, reading);
  else sendBook(pageBook(html), sink, reading);
}

function declaredEncoding(bytes: Buffer): string | undefined {
  const label = /<meta[^<>]*charset=["']?([\w-]+)/i.exec(bytes.toString("latin1", 0, 4096))?.[1];
  return label && !/^utf/i.test(label) ? encodingName(label) : undefined;
}
