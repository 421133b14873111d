import { type ContestSink, pour } from "../../contest/contest.ts";
import { defaultName } from "../../contest/names.ts";
import { LIMITS } from "../../limits.ts";
import { IntList } from "../../lists/int-list.ts";
import { counted, figure, quoted } from "../../messages/phrases.ts";
import { badOption } from "../../options.ts";
import type { Reading } from "../bytes/source.ts";
import { Replay } from "../contests/from-board.ts";
import type { Json } from "../json/value.ts";

/** A past scoreboard in JSON, whichever site it is from. Minutes are not rounded. */
export interface Board {
  /** The list of all rows, those left out included. */
  rows: Json;
  problemNames: string[];
  /** Where the duration stands. */
  duration: Json;
  minutesIn(duration: Json): number;
  /** Undefined for a row that is left out. */
  read(row: Json): { name: string | undefined; isOfficial: boolean; results: Json } | undefined;
  /** When one of a row's results was accepted, or NaN. */
  acceptedAt(result: Json, problem: number): number;
}

export const UNFINISHED = "The board is not final: {}. Solves may be missing, so fetch it again once it is.";
export const OTHER_RULES =
  "The contest was scored by {}, not by ICPC rules. Only full solves and their times count here, so its own places will differ.";
const UNOFFICIAL = "Counted {}, who took part unofficially. To leave one out, remove the row.";

/** Reads a board into the sink as one contest. */
export function pourBoard(board: Board, sink: ContestSink, { settings, warnings }: Reading): void {
  if (settings.times === "solve")
    throw badOption("A scoreboard's times are on the clock. Leave out the option times.");
  const { rows, problemNames } = board;
  const problems = problemNames.length;
  const end = settings.duration ?? endOf(board);
  const replay = new Replay(rows.length, end, warnings);
  const participantNames: string[] = [];
  const all = new IntList();
  const times = new Int32Array(problems);

  rows.forEach((row) => {
    const read = board.read(row);
    if (!read) return;
    const name = read.name || defaultName(participantNames.length);
    participantNames.push(name);
    if (!read.isOfficial) warnings.add("doubtful_row", UNOFFICIAL, () => quoted(name));
    const clock = read.results.map(board.acceptedAt);
    if (clock.length !== problems)
      throw read.results.error(
        `must list ${counted(problems, "result")}, one for each problem.`,
        "bad_scoreboard",
      );
    replay.next(clock, times, () => name);
    all.append(times, 0, problems);
  });
  const participants = participantNames.length;
  if (participants === 0) throw rows.error("has nobody who took part in the contest.", "bad_scoreboard");
  const header = { participants, problems, duration: Math.ceil(end), participantNames, problemNames };
  pour({ ...header, playedPenalties: replay.penalties }, all.view(), sink);
}

function endOf({ duration, minutesIn }: Board): number {
  if (duration.isAbsent) throw duration.error("is missing. Set the duration option.", "no_duration");
  const end = minutesIn(duration);
  if (end > 0 && end <= LIMITS.minutes) return end;
  throw duration.error(
    `must be from 1 to ${figure(LIMITS.minutes)} minutes. Set the duration option.`,
    "out_of_range",
  );
}
