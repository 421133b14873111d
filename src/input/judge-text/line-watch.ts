import { kernel } from "../../kernel/kernel.ts";
import { counted } from "../../messages/phrases.ts";
import type { Batch } from "./scanner.ts";

/**
 * Watches for the first line that holds the wrong count of numbers. Any whitespace may separate numbers,
 * so that is no error in itself. But when the total is off, that line is nearly always the typo.
 */
export class LineWatch {
  private hint = "";
  /** The next of the batch's breaks to look at. */
  private nextBreak = 0;
  /** The open line: its number, the batch index of its first number, and how many it should hold. */
  private line = 1;
  private start = 0;
  private width = 1;
  /** What the open line is. Contest 0 is the count of contests; no `rowsStart` means a header. */
  private contest = 0;
  private rowsStart: number | undefined;

  /** For a text with no count of contests, whose first line is the header of its one contest. */
  expectHeaderFirst(): void {
    this.width = 3;
    this.contest = 1;
  }

  /**
   * Follows the lines that start before index `end` of the batch. Each should hold `width` numbers.
   * `rowsStart` is the batch index of the contest's first time, negative if that was in an earlier batch.
   */
  follow(batch: Batch, end: number, width: number, contest: number, rowsStart?: number): void {
    const { breaks, breakCount } = batch;
    while (!this.hint && this.nextBreak < breakCount && breaks[this.nextBreak] < end) {
      this.closeLine(breaks[this.nextBreak++]);
      this.width = width;
      this.contest = contest;
      this.rowsStart = rowsStart;
      this.passFittingLines(end);
    }
  }

  endBatch(batch: Batch): void {
    this.nextBreak = 0;
    this.start -= batch.count;
    if (this.rowsStart !== undefined) this.rowsStart -= batch.count;
  }

  /** A sentence about the first misfit, if any, once the input has ended too soon. */
  hintWhenShort(): string {
    if (!this.hint) this.closeLine(0);
    return this.hint;
  }

  /** The same, once the number at batch index `extra` has proved one too many. */
  hintWhenLong(extra: number): string {
    return this.hint || (this.start < extra ? this.describe("too many numbers") : "");
  }

  /** Does what `closeLine` would for a run of lines of the right width, which is nearly all of them. */
  private passFittingLines(end: number): void {
    const lines = kernel.fittingLines(this.nextBreak, this.start, this.width, end);
    this.line += lines;
    this.nextBreak += lines;
    this.start += lines * this.width;
  }

  private closeLine(end: number): void {
    const found = end - this.start;
    if (found !== 0 && found !== this.width) this.hint = this.describe(counted(found, "number"));
    this.start = end;
    this.line++;
  }

  private describe(found: string): string {
    return `Look at line ${this.line}: it has ${found}, but ${this.subject()} needs ${this.width}.`;
  }

  private subject(): string {
    if (this.contest === 0) return "the count of contests";
    if (this.rowsStart === undefined) return `the header (n m h) of contest ${this.contest}`;
    const participant = (this.start - this.rowsStart) / this.width + 1;
    return `the row of participant ${participant} in contest ${this.contest}`;
  }
}
