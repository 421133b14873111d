import type { ContestSink } from "../../contest/contest.ts";
import type { RudolfError } from "../../messages/error.ts";
import { codeforcesBoard } from "../board/codeforces.ts";
import { ranklistBoard } from "../board/ranklist.ts";
import { BOARDS } from "../bytes/other-files.ts";
import { checkOptions, type Reading } from "../bytes/reading.ts";
import type { Chunks } from "../bytes/source.ts";
import { sendBoard } from "../contests/from-board.ts";
import { sendContests, shapeWanted } from "../contests/from-json.ts";
import { unfenced } from "../json/fence.ts";
import { tapeOf } from "../json/tape.ts";
import { Json } from "../json/value.ts";
import { wholeUtf8 } from "../text/whole-text.ts";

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
