import type { ContestSink } from "../../contest/contest.ts";
import type { Chunks } from "../../decoding/bytes/source.ts";
import type { Reading } from "../../decoding/reading.ts";
import { wholeUtf8 } from "../../decoding/text/whole-text.ts";
import type { Grid } from "../../extras/sheet/grid.ts";
import { checkOptions } from "../option-use.ts";
import { alignedGrid } from "./aligned.ts";
import { delimitedGrid } from "./delimited.ts";
import { isMarkdown, markdownGrid } from "./markdown.ts";
import { asScoreboardRefusal, sendSheet, sheetIn, withDurationAdvice } from "./send-sheet.ts";

/** Reads CSV, TSV, a Markdown table, or columns that are lined up with spaces. */
export async function readTable(chunks: Chunks, sink: ContestSink, reading: Reading): Promise<void> {
  checkOptions("A table", "table", reading);
  const grid = gridOf(String(await wholeUtf8(chunks, reading)));
  try {
    sendSheet(sheetIn(grid, reading.settings), sink, reading);
  } catch (error) {
    throw withDurationAdvice(asScoreboardRefusal(error, grid, reading.settings), grid);
  }
}

function gridOf(text: string): Grid {
  // DOS tools end a file with Ctrl-Z, and some others pad it with zero bytes.
  let end = text.length;
  while (end > 0 && "\x1a\0\n".includes(text[end - 1])) end--;
  const content = text.slice(0, end);
  if (isMarkdown(text)) return markdownGrid(content);
  return alignedGrid(content) ?? delimitedGrid(content);
}
