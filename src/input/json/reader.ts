import type { ContestSink } from "../../contest/contest.ts";
import { pourBoard } from "../scoreboard/board.ts";
import { codeforcesBoard } from "../scoreboard/codeforces.ts";
import { ranklistBoard } from "../scoreboard/ranklist.ts";
import type { Chunks, Reading } from "../source.ts";
import { wholeText } from "../text.ts";
import { pourContests } from "./contests.ts";
import { checkSyntax } from "./syntax.ts";
import { Json } from "./value.ts";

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
