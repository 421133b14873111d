import { addressOf, kernel, scoreAt } from "../kernel/kernel.ts";
import { LIMITS } from "../limits.ts";
import { IntList } from "../lists/int-list.ts";
import { RudolfError } from "../messages/error.ts";
import { figure } from "../messages/phrases.ts";
import type { ContestSink, Header } from "./contest.ts";
import { findParticipant } from "./names.ts";
import type { Facts } from "./official.ts";
import { OpenRow } from "./open-row.ts";
import { compareScores, type Score, type Ties } from "./score.ts";
import { ScoreList } from "./score-list.ts";

/** Up to this many times, sorting four rows at once beats sorting only the part of each that matters. */
export const SHORT_ROW = 256;
/** The most times that go to the kernel at once. */
const LONGEST_RUN = 1 << 15;

/**
 * Finds the chosen participant's place in each contest that streams by. Rows after theirs are compared
 * and forgotten. Rows before theirs, if any, leave a score each to be compared when theirs comes.
 */
export class PlaceFinder implements ContestSink {
  /** Set for a past scoreboard, which is always one contest. */
  replay: { facts: Facts; chosen: number } | undefined;
  private readonly found = new IntList();
  private readonly participant: string | undefined;
  private readonly ties: Ties;
  private readonly earlier = new ScoreList();
  private readonly row = new OpenRow();
  /** How many times of the current row have come. */
  private filled = 0;
  private problems = 0;
  private duration = 0;
  private rowsBeforeOwn = 0;
  private own: Score | undefined;
  private ahead = 0;

  constructor(participant: string | undefined, ties: Ties) {
    this.participant = participant;
    this.ties = ties;
  }

  begin(header: Header): void {
    this.problems = header.problems;
    this.duration = header.duration;
    this.own = undefined;
    this.ahead = 0;
    this.rowsBeforeOwn = findParticipant(header, this.participant, header.number ?? this.found.length + 1);
    this.replay = header.facts && { facts: header.facts, chosen: this.rowsBeforeOwn };
    if (this.rowsBeforeOwn >= LIMITS.chosenIndex) {
      const limit = `The chosen participant must be among the first ${figure(LIMITS.chosenIndex)}.`;
      throw new RudolfError("too_large", `${limit} Move their row up.`);
    }
  }

  add(times: Int32Array, start: number, end: number): void {
    const { problems, duration } = this;
    for (let at = start; at < end; ) {
      const available = Math.min(end - at, LONGEST_RUN);
      const hasWholeShortRow = this.filled === 0 && problems <= SHORT_ROW && available >= problems;
      if (hasWholeShortRow) {
        const rows = Math.floor(available / problems);
        kernel.scoreShortRows(addressOf(times, at, at + rows * problems), rows, problems, duration);
        this.takeScored(rows);
        at += rows * problems;
      } else {
        const length = Math.min(available, problems - this.filled);
        this.row.add(times, at, at + length, duration);
        this.filled = (this.filled + length) % problems;
        if (this.filled === 0) this.take(this.row.close(duration));
        at += length;
      }
    }
  }

  end(): void {
    this.found.push(this.ahead + 1);
  }

  /** Unsigned, since a contest can have more than 2^31 participants. */
  places(): Uint32Array {
    return new Uint32Array(this.found.items.buffer, 0, this.found.length);
  }

  /** Takes the rows that the kernel has just scored. Those after the chosen one are compared there, all at once. */
  private takeScored(rows: number): void {
    let row = 0;
    while (!this.own && row < rows) this.take(scoreAt(row++));
    if (!this.own) return;
    const { solved, penalty, lastSolve } = this.own;
    this.ahead += kernel.countAhead(row, rows, solved, penalty, this.ties === "last-solve" ? lastSolve : 0);
  }

  private take(score: Score): void {
    if (this.own) {
      if (compareScores(score, this.own, this.ties) < 0) this.ahead++;
    } else if (this.rowsBeforeOwn > 0) {
      this.rowsBeforeOwn--;
      this.earlier.push(score);
    } else {
      this.own = score;
      for (let rival = this.earlier.pop(); rival; rival = this.earlier.pop()) this.take(rival);
    }
  }
}
