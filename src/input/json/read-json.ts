import type { ContestSink } from "../../contest/contest.ts";
import { BOARDS } from "../../decoding/bytes/other-files.ts";
import type { Chunks } from "../../decoding/bytes/source.ts";
import { tapeOf } from "../../decoding/json/tape.ts";
import { Json } from "../../decoding/json/value.ts";
import type { Reading } from "../../decoding/reading.ts";
import { wholeUtf8 } from "../../decoding/text/whole-text.ts";
import { sendBoard } from "../../extras/scoreboard/send-board.ts";
import type { RudolfError } from "../../messages/error.ts";
import { checkOptions } from "../option-use.ts";
import { codeforcesBoard } from "./codeforces.ts";
import { unfenced } from "./fence.ts";
import { ranklistBoard } from "./ranklist.ts";
import { sendContests, shapeWanted } from "./send-json.ts";

/** Reads Rudolf's own JSON, or a past scoreboard. */
export async function readJson(chunks: Chunks, sink: ContestSink, reading: Reading): Promise<void> {
  const { bytes, start } = unfenced(await wholeUtf8(chunks, reading));
  const root = new Json(tapeOf(bytes, start));
  const isOwn = ["participants", "contests"].some((key) => root.field(key).kind !== "missing");
  const board = isOwn ? undefined : (codeforcesBoard(root, reading) ?? ranklistBoard(root, reading));
  checkOptions(board ? "This scoreboard" : "Rudolf's own JSON", board ? "board" : "contest", reading);
  if (board) sendBoard(board, sink, reading);
  else if (isOwn || !root.field("duration").isAbsent) sendContests(root, sink, reading);
  else throw unknownJson(root);
}

function unknownJson(root: Json): RudolfError {
  const haveTeamId = root.field("rows").map((row) => !row.field("team_id").isAbsent);
  if (haveTeamId.includes(true)) {
    const complaint = "is a CLICS scoreboard, which names no teams. Send the contest's event feed.";
    return root.error(complaint, "bad_scoreboard").add(BOARDS);
  }
  return root.error(`is no contest, and no board that is known. ${shapeWanted(root)}`).add(BOARDS);
}
