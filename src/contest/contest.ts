import type { Facts } from "./official.ts";

/** The time of a problem that a participant cannot solve. No speed-up brings it within any duration. */
export const UNSOLVABLE = 2 ** 29;

/** A list of names. A table's are cut from its text only when they are asked for. */
export interface Names {
  at(index: number): string | undefined;
}

/** All about a contest but its times. */
export interface Header {
  participants: number;
  problems: number;
  duration: number;
  /** What the input itself says, where the option `duration` has taken its place. */
  ownDuration?: number;
  /** Set for the one contest that the option `contest` picks: its number, and for judge text its first line. */
  number?: number;
  line?: number;
  /** What the options `without` and `problems` left out, by name. */
  leftOut?: { participants: string[]; problems: string[] };
  /** Absent where the input gives none. See names.ts. */
  participantNames?: Names;
  problemNames?: Names;
  /** Absent for the formats that programs write. */
  source?: "table" | "board";
  /** Where each problem stands in its table. */
  columns?: number[];
  /** The other texts in a participant's row of a table. They only help to offer a name for one that is unknown. */
  detailsOf?(index: number): string[];
  /** The rest is a past scoreboard's. Only one that is small enough for full standings has facts. */
  otherNames?(index: number): string[];
  organizations?: Names;
  facts?: Facts;
}

export interface Contest extends Header {
  /** Row after row, one row a participant. */
  times: Int32Array;
}

/** Takes contests as they stream by, without ever needing one whole. */
export interface ContestSink {
  begin(header: Header): void;
  /** The next times, row after row. A run may start or stop in mid-row, and is only valid during the call. */
  add(times: Int32Array, start: number, end: number): void;
  end(): void;
}

export function sendContest(header: Header, times: Int32Array, sink: ContestSink): void {
  sink.begin(header);
  sink.add(times, 0, times.length);
  sink.end();
}
