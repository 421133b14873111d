import { LIMITS } from "../../limits.ts";
import { ByteList } from "../../lists/byte-list.ts";
import { RudolfError } from "../../messages/error.ts";
import { size } from "../../messages/phrases.ts";
import type { Chunks } from "./source.ts";

/** Nearly always enough to tell an input's encoding and format by. */
const HEAD_BYTES = 64 * 1024;

/** Calls `use` with the first bytes and with all of them, and closes the source however that ends. */
export async function peek<T>(
  chunks: Chunks,
  use: (head: Buffer, all: Chunks) => Promise<T>,
  most = HEAD_BYTES,
): Promise<T> {
  const iterator = chunks[Symbol.asyncIterator]();
  const held: Uint8Array[] = [];
  let length = 0;
  while (length < most) {
    const { done, value } = await iterator.next();
    if (done) break;
    length += value.length;
    // The last chunk is used before the next is asked for, and so needs no copy.
    held.push(length < most ? Buffer.from(value) : value);
  }

  async function* all(): Chunks {
    yield* held;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  try {
    return await use(Buffer.concat(held, Math.min(length, most)), all());
  } finally {
    await iterator.return?.();
  }
}

/** Passes chunks on until there are more than `limit` bytes of them. */
export async function* limited(chunks: Chunks, limit: number, what: string, mend: string): Chunks {
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length > limit)
      throw new RudolfError("too_large", `${what} is limited to ${size(limit)}, after gunzip. ${mend}`);
    yield chunk;
  }
}

/** A copy of all the bytes. */
export async function allBytes(chunks: Chunks): Promise<Buffer> {
  const bytes = new ByteList(LIMITS.tableOrJsonBytes);
  for await (const chunk of chunks) bytes.append(chunk);
  return bytes.view();
}

/** Chunks that may be kept. */
export async function* copies(chunks: Chunks): AsyncIterable<Buffer> {
  for await (const chunk of chunks) yield Buffer.from(chunk);
}
