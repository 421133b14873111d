import { createReadStream, fstatSync, openSync, readSync, statSync } from "node:fs";
import type { Chunks } from "../decoding/bytes/source.ts";
import type { Progress } from "./progress.ts";

const CHUNK_BYTES = 256 * 1024;

/** The bytes of a file, or of standard input for "-". */
export async function* inputChunks(file: string, progress: Progress): Chunks {
  const isStdin = file === "-";
  const stats = isStdin ? fstatSync(0) : statSync(file, { throwIfNoEntry: false });
  if (!stats) throw new Error(`There is no file ${file}.`);
  if (stats.isDirectory()) throw new Error(`${file} is a folder. Name one file in it.`);
  const descriptor = isStdin ? 0 : openSync(file, "r");
  const stream = (): Chunks => (isStdin ? process.stdin : createReadStream(file, { fd: descriptor }));
  const chunks = stats.isFile() ? blockingReads(descriptor) : stream();
  let length = 0;
  for await (const chunk of chunks) {
    yield chunk;
    length += chunk.length;
    // Someone who is typing the input needs no report on it.
    if (!stats.isCharacterDevice()) progress.show("Read", length, stats.isFile() ? stats.size : undefined);
  }
}

/** Much faster than a stream, which makes a buffer and a trip through the thread pool for each chunk. */
function* blockingReads(descriptor: number): Generator<Uint8Array> {
  const buffer = new Uint8Array(CHUNK_BYTES);
  for (;;) {
    const length = readSync(descriptor, buffer);
    if (length === 0) return;
    yield buffer.subarray(0, length);
  }
}
