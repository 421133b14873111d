import type { Chunks } from "./source.ts";

/** Keeps the bytes of an input while they stream by, so that a small one can be read a second time. */
export class SmallCopy {
  private readonly source: AsyncIterator<Uint8Array>;
  private readonly limit: number;
  private readonly mayReuseBuffer: boolean;
  private kept: Uint8Array[] = [];
  private length = 0;

  /** A source that may reuse its buffer has its chunks copied. Any other's are only held on to. */
  constructor(chunks: Chunks, limit: number, mayReuseBuffer: boolean) {
    this.source = chunks[Symbol.asyncIterator]();
    this.limit = limit;
    this.mayReuseBuffer = mayReuseBuffer;
  }

  /** The chunks for the first reading. A reader that stops early leaves the source open for `all`. */
  chunks(): Chunks {
    return { [Symbol.asyncIterator]: () => ({ next: () => this.next() }) };
  }

  /** The whole input, with what the first reading left unread. Undefined if it is past the limit. */
  async all(): Promise<Buffer | undefined> {
    while (this.length <= this.limit) {
      const { done } = await this.next();
      if (done) return Buffer.concat(this.kept);
    }
    return undefined;
  }

  private async next(): Promise<IteratorResult<Uint8Array>> {
    const result = await this.source.next();
    if (result.done || this.length > this.limit) return result;
    this.length += result.value.length;
    if (this.length > this.limit) this.kept = [];
    else this.kept.push(this.mayReuseBuffer ? Buffer.from(result.value) : result.value);
    return result;
  }
}
