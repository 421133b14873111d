import type { Emit } from "./blocks.ts";

const BLOCK_BYTES = 64 * 1024;
const LONGEST_COPIED = 1024;

/** Fixed ASCII text, encoded once, so that it can be copied eight bytes at a time. */
export interface Literal {
  words: Float64Array;
  length: number;
}

export function literal(text: string): Literal {
  const words = new Float64Array(new ArrayBuffer(Math.ceil(text.length / 8) * 8));
  return { words, length: Buffer.from(words.buffer).write(text) };
}

export const NOTHING: Literal = literal("");

/** By value, four digits in the order they are written: 42 is "0042". */
const DIGITS = new Int32Array(10_000);
for (let value = 0; value < DIGITS.length; value++) {
  const before = value === 0 ? 0x30303030 : DIGITS[(value / 10) | 0];
  DIGITS[value] = (before >> 8) | ((0x30 + (value % 10)) << 24);
}

/** Writes text and numbers straight into a block of bytes, and emits it whenever it is full. */
export class ByteWriter {
  /** With room past a full block for one literal, and the longest text at three bytes a character. */
  private readonly bytes = Buffer.allocUnsafeSlow(BLOCK_BYTES + 4 * LONGEST_COPIED);
  private readonly view = new DataView(this.bytes.buffer);
  private readonly emit: Emit;
  private length = 0;

  constructor(emit: Emit) {
    this.emit = emit;
  }

  /** A literal, then a whole number from 0. */
  number(before: Literal, value: number): void {
    if (value >= 1e8) {
      this.text(before, String(value));
      return;
    }
    const { view } = this;
    // Up to eight digits are written as one or two groups of four, the first of them without its leading zeros.
    const integer = value | 0;
    const high = (integer / 10_000) | 0;
    const firstGroup = high || integer;
    // A difference's sign bit counts a digit without a branch.
    const digits = 1 + ((9 - firstGroup) >>> 31) + ((99 - firstGroup) >>> 31) + ((999 - firstGroup) >>> 31);
    const at = this.copy(before);
    view.setInt32(at, DIGITS[firstGroup] >> (32 - 8 * digits), true);
    if (high > 0) view.setInt32(at + digits, DIGITS[integer - high * 10_000], true);
    this.length = at + digits + (high > 0 ? 4 : 0);
  }

  /** A literal, then any text. */
  text(before: Literal, text: string): void {
    const { bytes } = this;
    const start = this.copy(before);
    // For short ASCII, a loop beats the call into Node.
    let at = 0;
    while (at < text.length && at < 64 && text.charCodeAt(at) < 0x80)
      bytes[start + at] = text.charCodeAt(at++);
    this.length = start + at;
    if (at < text.length) this.encode(text.slice(at));
  }

  flush(): void {
    this.emit(this.bytes.subarray(0, this.length));
    this.length = 0;
  }

  /** Writes a literal, and returns where it ends. */
  private copy({ words, length }: Literal): number {
    if (this.length >= BLOCK_BYTES) this.flush();
    const { view, length: start } = this;
    for (let at = 0; at < length; at += 8) view.setFloat64(start + at, words[at >> 3], true);
    return start + length;
  }

  private encode(text: string): void {
    if (text.length <= LONGEST_COPIED) {
      this.length += this.bytes.write(text, this.length);
      return;
    }
    this.flush();
    this.emit(Buffer.from(text));
  }
}
