import type { ContestSink } from "../../contest/contest.ts";
import type { Chunks } from "../../decoding/bytes/source.ts";
import type { Reading } from "../../decoding/reading.ts";
import { sendBoard } from "../../extras/scoreboard/send-board.ts";
import { checkOptions } from "../option-use.ts";
import { clicsBoard } from "./clics.ts";
import { feedOf } from "./clics-feed.ts";

/** Reads a CLICS event feed as it streams by. */
export async function readFeed(chunks: Chunks, sink: ContestSink, reading: Reading): Promise<void> {
  checkOptions("An event feed", "board", reading);
  sendBoard(clicsBoard(await feedOf(chunks), reading), sink, reading);
}
