import type { ContestSink } from "../../contest/contest.ts";
import { pourBoard } from "../board/board.ts";
import { codeforcesBoard } from "../board/codeforces.ts";
import { ranklistBoard } from "../board/ranklist.ts";
import type { Chunks, Reading } from "../bytes/source.ts";
import { pourContests } from "../contests/from-json.ts";
import { checkSyntax } from "../json/tape.ts";
import { Json } from "../json/value.ts";
import { wholeText } from "../text/whole-text.ts";

/** Reads Rudolf's own JSON, or a past scoreboard. */
export async function readJson(chunks: Chunks, sink: ContestSink, reading: Reading): Promise<void> {
  const text = await wholeText(chunks, reading);
  checkSyntax(text);
  const root = new Json(text);
  const isOwn = ["participants", "contests"].some((key) => root.field(key).kind !== "missing");
  const board = isOwn
    ? undefined
    : (codeforcesBoard(root, reading.warnings) ?? ranklistBoard(root, reading.warnings));
  if (board) pourBoard(board, sink, reading);
  else pourContests(root, sink, reading);
}
