import { addressOf, intsAt, kernel, scoreAt } from "../kernel/kernel.ts";
import { IntList } from "../lists/int-list.ts";
import type { Score } from "./score.ts";

const LEAST_ROOM = 1 << 18;

/** A row that comes in pieces. Whenever it fills its room, it forgets the times that cannot be solved. */
export class OpenRow {
  private readonly held = new IntList();
  private room = LEAST_ROOM;

  add(times: Int32Array, start: number, end: number, duration: number): void {
    this.held.append(times, start, end);
    if (this.held.length < this.room) return;
    const { solved } = this.close(duration);
    this.held.append(intsAt(kernel.sorted), 0, solved);
    this.room = Math.max(LEAST_ROOM, 2 * solved);
  }

  /** Scores the row, and makes way for the next. */
  close(duration: number): Score {
    const { items, length } = this.held;
    this.held.length = 0;
    return scoreAt(0, kernel.scoreLongRow(addressOf(items, 0, length), length, duration));
  }
}
