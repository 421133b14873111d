import { type ContestSink, type Header, UNSOLVABLE } from "../../contest/contest.ts";
import { defaultName, participantName, withOrganization } from "../../contest/names.ts";
import { LIMITS } from "../../limits.ts";
import { RudolfError } from "../../messages/error.ts";
import { counted, figure, quoted } from "../../messages/phrases.ts";
import { doubt, note } from "../../messages/warnings.ts";
import { badOption } from "../../options.ts";
import type { Board, Entry } from "../board/board.ts";
import type { Reading } from "../bytes/reading.ts";
import { keyOf, listedIn } from "../text/name-list.ts";
import { FactSheet } from "./facts.ts";

/** Above the limit on problems. */
const SECOND = 2 ** 24;

const LATE = note("late_solves", "Left out the solves of {} that came after the contest's end.");
const OVERTIME = note(
  "late_solves",
  "Took the contest to last {}, since the board counts a solve that late.",
);
/** For a table that states no score, and so cannot confirm its duration. */
const PERHAPS_LATE = doubt("late_solves", `${LATE.sentence} To count them, raise the option duration.`);

/** Reads a board into the sink as one contest, and tells whether anybody solves anything. */
export function pourBoard(whole: Board, sink: ContestSink, { settings, warnings }: Reading): boolean {
  const isTable = whole.leftOut !== undefined;
  const board = !isTable && settings.without ? narrowed(whole, settings.without) : whole;
  const [participants, problems] = [board.entries.length, board.problems.length];
  if (participants * problems > LIMITS.tableCells)
    throw new RudolfError(
      "too_large",
      `A board is limited to ${figure(LIMITS.tableCells)} cells. Send fewer teams.`,
    );
  const entryAt = (index: number): Entry => board.entries.at(index) as Entry;
  const nameAt = (index: number): string => entryAt(index).name || defaultName(index);
  const stated = settings.duration ?? board.end();
  const minutes = new Float64Array(participants * problems);
  const facts = participants * problems <= LIMITS.standingsTimes ? new FactSheet(board, minutes) : undefined;

  let end = stated;
  for (let index = 0; index < participants; index++) {
    const entry = entryAt(index);
    const results = entry.results();
    let [solves, last] = [0, 0];
    for (const { minute } of results) {
      if (minute >= 0) solves++;
      if (minute > last) last = minute;
    }
    const isOvertime =
      last > stated && last <= LIMITS.minutes && !settings.duration && board.countsLate(entry, solves);
    if (isOvertime) end = Math.max(end, last);
    else if (last > stated)
      warnings.add(isTable && !Number.isInteger(entry.solved) ? PERHAPS_LATE : LATE, () =>
        quoted(nameAt(index)),
      );
    for (let problem = 0; problem < problems; problem++) {
      const { minute } = results[problem];
      minutes[index * problems + problem] = isOvertime || minute <= stated ? minute : Number.NaN;
    }
    facts?.add(index, entry, results);
  }
  const duration = Math.ceil(end);
  if (duration > Math.ceil(stated)) warnings.add(OVERTIME, counted(duration, "minute"));

  const header: Header = {
    participants,
    problems,
    duration,
    participantNames: { at: nameAt },
    problemNames: board.problems,
    source: isTable ? "table" : "board",
    columns: board.columns,
    otherNames: (index) => entryAt(index).otherNames ?? [],
    organizations: { at: (index) => entryAt(index).organization || undefined },
    facts: facts?.checked(nameAt, board.leftOut ?? 0, warnings),
  };
  sink.begin(header);
  pourGaps(header, minutes, sink);
  sink.end();
  return minutes.some((minute) => minute >= 0);
}

/** The board without the entries that the option lists. */
function narrowed(board: Board, without: string): Board {
  const all = Array.from({ length: board.entries.length }, (_, index) => board.entries.at(index) as Entry);
  const names = all.map(({ name, organization, otherNames = [] }, index) => {
    const own = name || defaultName(index);
    return [own, withOrganization(own, organization), ...otherNames];
  });
  const listed = listedIn("without", without, {
    count: all.length,
    namesAt: (index) => names[index],
    detailsAt: (index) => [all[index].organization ?? ""],
  });
  const entries = all.filter((_, index) => !names[index].some((name) => listed.has(keyOf(name))));
  if (entries.length === 0) throw badOption("The option without leaves out everybody. List fewer.");
  return { ...board, entries, leftOut: all.length - entries.length };
}

/** A problem's time is the gap since the solve before it. Notes each row's penalty in the order that it took. */
function pourGaps(header: Header, minutes: Float64Array, sink: ContestSink): void {
  const { participants, problems, duration, facts } = header;
  const times = new Int32Array(problems);
  /** A row's solves. Each is its second and its problem in one number, which sorts with no comparator. */
  const order = new Float64Array(problems);
  for (let index = 0, row = 0; index < participants; index++, row += problems) {
    let solves = 0;
    for (let problem = 0; problem < problems; problem++) {
      times[problem] = UNSOLVABLE;
      if (minutes[row + problem] >= 0)
        order[solves++] = Math.floor(minutes[row + problem] * 60) * SECOND + problem;
    }
    if (solves > duration) {
      const cause = `${quoted(participantName(header, index))} has ${counted(solves, "solve")} in ${counted(duration, "minute")}`;
      throw new RudolfError("bad_scoreboard", `${cause}, and each takes at least one. Check the duration.`);
    }
    if (solves > 1) order.subarray(0, solves).sort();
    for (let step = 0, previous = 0; step < solves; step++) {
      const problem = order[step] & (SECOND - 1);
      // At least a minute after the last, and early enough to leave a minute for each of the rest.
      const minute = Math.min(
        Math.max(Math.floor(minutes[row + problem]), previous + 1),
        duration - (solves - 1 - step),
      );
      times[problem] = minute - previous;
      previous = minute;
      if (facts) facts.playedPenalties[index] += minute;
    }
    sink.add(times, 0, problems);
  }
}
