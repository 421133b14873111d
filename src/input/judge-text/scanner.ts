import { isAscii } from "node:buffer";
import { intsAt, kernel, NUMBERS } from "../../kernel/kernel.ts";
import type { Position } from "../../messages/error.ts";
import { isInNumber, isSpace, isUntidy, tidy, wideSpaceAt } from "./spaces.ts";

/** A word is looked at only with this many bytes after it in hand, so where chunks are cut never matters. */
const LOOKAHEAD = 64;
const CTRL_Z = 0x1a;
const WINDOW_BYTES = kernel.WINDOW.value;
/** It has room for its own lookahead, and for what the last window left: its lookahead, and the zeros before a number. */
const WINDOW = Buffer.from(kernel.memory.buffer, kernel.TEXT.value, WINDOW_BYTES + 3 * LOOKAHEAD);
const ENDS = intsAt(kernel.ENDS);
const BREAKS = intsAt(kernel.BREAKS);

/** The numbers of one stretch of judge text, and for each line break, how many of them come before it. */
export interface Batch {
  numbers: Int32Array;
  count: number;
  breaks: Int32Array;
  breakCount: number;
}

export interface ScanListener {
  /** Takes the next numbers. The batch is only valid during the call. */
  take(batch: Batch): void;
  /** The value of a word that is not a plain number, if the word is allowed here. Throws otherwise. */
  valueOfWord(word: string, position: Position): number;
}

/** Cuts chunks of judge text into batches of numbers, and knows the line and column of each. */
export class Scanner {
  private readonly listener: ScanListener;
  /** What the last window left unscanned. */
  private tail = Buffer.alloc(0);
  /** The window as it came, which is a copy once the window has been tidied. */
  private original: Buffer = WINDOW;
  /** How far the window is scanned, and where that is in the input. */
  private at = 0;
  private position: Position = { line: 1, column: 1 };

  constructor(listener: ScanListener) {
    this.listener = listener;
  }

  push(chunk: Uint8Array): void {
    for (let taken = 0; taken < chunk.length; taken += WINDOW_BYTES) {
      const piece = chunk.subarray(taken, taken + WINDOW_BYTES);
      const filled = this.tail.length + piece.length;
      WINDOW.set(piece, this.tail.length);
      this.scan(filled - LOOKAHEAD, filled);
    }
  }

  /** Scans what is left, and returns the position where the input ends. */
  finish(): Position {
    const filled = this.tail.length;
    // DOS tools end a file with Ctrl-Z.
    const last = this.tail.findLastIndex((byte) => !isSpace(byte));
    if (this.tail[last] === CTRL_Z) this.tail.fill(" ", last);
    WINDOW.fill(" ", filled, filled + LOOKAHEAD);
    this.scan(filled, filled);
    return this.position;
  }

  /** Where a number of the batch being taken stands. */
  positionOf(index: number): Position {
    const breaks = BREAKS.subarray(0, kernel.breakCount.value).filter((before) => before <= index);
    return this.positionAt(this.wordStart(ENDS[index]), breaks.length);
  }

  /** Scans the words that start before `limit`, of the `filled` bytes in the window. The rest is kept for the next one. */
  private scan(limit: number, filled: number): void {
    WINDOW.set(this.tail);
    this.original = WINDOW;
    this.at = 0;
    for (let to = limit; this.at < to; ) {
      const stop = kernel.scan(this.at, to);
      const breakCount = kernel.breakCount.value;
      this.listener.take({ numbers: NUMBERS, count: kernel.count.value, breaks: BREAKS, breakCount });
      this.moveTo(Math.min(this.wordStart(stop), filled), breakCount);
      if (stop >= to) break;
      if (this.original === WINDOW && isUntidy(WINDOW, stop)) {
        this.original = Buffer.from(WINDOW.subarray(0, filled + LOOKAHEAD));
        to = tidy(WINDOW, stop, to);
      } else this.takeOtherWord();
    }
    this.tail = Buffer.from(this.original.subarray(this.at, filled));
  }

  /** Takes one word that is no plain number. Only the listener can tell whether it is allowed. */
  private takeOtherWord(): void {
    const word = this.original.subarray(this.at);
    let length = 1;
    while (length < LOOKAHEAD && !isSpace(word[length]) && !wideSpaceAt(word, length)) length++;
    NUMBERS[0] = this.listener.valueOfWord(word.toString("utf8", 0, length), this.position);
    this.listener.take({ numbers: NUMBERS, count: 1, breaks: BREAKS, breakCount: 0 });
    WINDOW.fill(" ", this.at, this.at + length);
    this.moveTo(this.at + length, 0);
  }

  private wordStart(offset: number): number {
    let start = offset;
    while (start > this.at && isInNumber(this.original[start - 1])) start--;
    return start;
  }

  private moveTo(offset: number, breaks: number): void {
    this.position = this.positionAt(offset, breaks);
    this.at = offset;
  }

  /** Columns count characters, not bytes, and a byte-order mark is not seen at all. */
  private positionAt(offset: number, breaks: number): Position {
    let rest = this.original.subarray(this.at, offset);
    if (breaks > 0) for (const lineEnd of [0x0a, 0x0d]) rest = rest.subarray(rest.lastIndexOf(lineEnd) + 1);
    const columns = isAscii(rest) ? rest.length : rest.toString().replaceAll("\ufeff", "").length;
    return { line: this.position.line + breaks, column: (breaks > 0 ? 1 : this.position.column) + columns };
  }
}
