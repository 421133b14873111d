import type { ContestSink } from "../../contest/contest.ts";
import type { Chunks, Reading } from "../source.ts";
import { wholeText } from "../text.ts";
import { pourContests } from "./contests.ts";
import { checkSyntax } from "./syntax.ts";
import { Json } from "./value.ts";

export async function readJson(chunks: Chunks, sink: ContestSink, reading: Reading): Promise<void> {
  const text = await wholeText(chunks, reading);
  checkSyntax(text);
  pourContests(new Json(text), sink, reading);
}
