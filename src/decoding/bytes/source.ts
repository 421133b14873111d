import { RudolfError } from "../../messages/error.ts";

/**
 * An input: text, bytes, or bytes as they arrive.
 *
 * @example
 * const source: Source = createReadStream("teams.xlsx");
 */
export type Source = string | Uint8Array | AsyncIterable<Uint8Array>;

/** A chunk is only valid until the next is asked for, since a source may reuse its buffer. */
export type Chunks = AsyncIterable<Uint8Array>;

export function isStream(source: Source): source is AsyncIterable<Uint8Array> {
  return typeof source === "object" && source !== null && Symbol.asyncIterator in source;
}

export async function* chunksOf(source: Source): Chunks {
  for await (const chunk of isStream(source) ? source : [source]) {
    if (typeof chunk === "string") yield Buffer.from(chunk);
    else if (ArrayBuffer.isView(chunk)) yield chunk;
    else
      throw new RudolfError(
        "unsupported_file",
        "The input must be a string, bytes or an async iterable of bytes.",
      );
  }
}
