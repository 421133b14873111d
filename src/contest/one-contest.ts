import { option } from "../messages/message.ts";
import { counted, figure } from "../messages/phrases.ts";
import { badOption } from "../options.ts";
import type { ContestSink, Header } from "./contest.ts";

/** Passes on only the contest with one number. The others are still read, and so checked, but nothing is kept of them. */
export class OneContest implements ContestSink {
  private readonly next: ContestSink;
  private readonly wanted: number;
  private number = 0;

  constructor(next: ContestSink, wanted: number) {
    this.next = next;
    this.wanted = wanted;
  }

  begin(header: Header): void {
    this.number++;
    if (this.number === this.wanted) this.next.begin({ ...header, number: this.number });
  }

  add(times: Int32Array, start: number, end: number): void {
    if (this.number === this.wanted) this.next.add(times, start, end);
  }

  end(): void {
    if (this.number === this.wanted) this.next.end();
  }

  /** Once the whole input has gone by. */
  checkFound(): void {
    if (this.number >= this.wanted) return;
    const cause = ` is ${figure(this.wanted)}, but the input has ${counted(this.number, "contest")}.`;
    throw badOption(["The ", option("contest"), `${cause} Give a number up to that.`]);
  }
}
