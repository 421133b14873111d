import type { ContestSink } from "../../contest/contest.ts";
import type { Chunks, Reading } from "../bytes/source.ts";
import { pourTable } from "../contests/from-sheet.ts";
import { delimitedGrid } from "../grid/delimited.ts";
import type { Grid } from "../grid/grid.ts";
import { isMarkdown, markdownGrid } from "../grid/markdown.ts";
import { layOut } from "../sheet/sheet.ts";
import { wholeText } from "../text/whole-text.ts";

/** Reads one contest in three steps: text to a grid, the grid to a layout, the layout to a contest. */
export async function readTable(chunks: Chunks, sink: ContestSink, reading: Reading): Promise<void> {
  const grid = gridOf(await wholeText(chunks, reading));
  pourTable(layOut(grid, reading), sink, reading);
}

function gridOf(text: string): Grid {
  // DOS tools end a file with Ctrl-Z, and some others pad it with zero bytes.
  let end = text.length;
  while (end > 0 && "\x1a\0\n".includes(text[end - 1])) end--;
  return (isMarkdown(text) ? markdownGrid : delimitedGrid)(text.slice(0, end));
}
