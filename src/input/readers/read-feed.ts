import type { ContestSink } from "../../contest/contest.ts";
import { clicsBoard } from "../board/clics.ts";
import { feedOf } from "../board/clics-feed.ts";
import { checkOptions, type Reading } from "../bytes/reading.ts";
import type { Chunks } from "../bytes/source.ts";
import { sendBoard } from "../contests/from-board.ts";

/** Reads a CLICS event feed as it streams by. */
export async function readFeed(chunks: Chunks, sink: ContestSink, reading: Reading): Promise<void> {
  checkOptions("An event feed", "board", reading);
  sendBoard(clicsBoard(await feedOf(chunks), reading), sink, reading);
}
