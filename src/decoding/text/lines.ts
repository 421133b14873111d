import { LIMITS } from "../../limits.ts";
import { RudolfError } from "../../messages/error.ts";
import { size } from "../../messages/phrases.ts";
import type { Chunks } from "../bytes/source.ts";

const LF = 0x0a;
const CR = 0x0d;

/** Passes on each line with its number, without ever holding two. The bytes are only valid during the call. */
export async function eachLine(chunks: Chunks, take: (bytes: Buffer, line: number) => void): Promise<void> {
  // The start of a line that earlier chunks left open.
  let held: Buffer[] = [];
  let heldBytes = 0;
  let line = 1;
  let knownEnd: number | undefined;
  for await (const chunk of chunks) {
    const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    knownEnd ??= lineEndIn(bytes);
    const lineEnd = knownEnd ?? LF;
    let start = 0;
    for (let end = bytes.indexOf(lineEnd); end >= 0; end = bytes.indexOf(lineEnd, start)) {
      let text = bytes.subarray(start, end);
      if (heldBytes > 0) {
        text = Buffer.concat([...held, text]);
        held = [];
        heldBytes = 0;
      }
      take(text, line);
      line++;
      start = end + 1;
    }
    if (start < bytes.length) held.push(Buffer.from(bytes.subarray(start)));
    heldBytes += bytes.length - start;
    if (heldBytes > LIMITS.feedLineBytes) throw tooLong(line);
  }
  take(Buffer.concat(held), line);
}

/** The byte that ends lines, if these bytes show it. A last CR shows nothing, since an LF may follow it. */
function lineEndIn(bytes: Buffer): number | undefined {
  if (bytes.includes(LF)) return LF;
  return bytes.subarray(0, -1).includes(CR) ? CR : undefined;
}

function tooLong(line: number): RudolfError {
  const message = `A line is limited to ${size(LIMITS.feedLineBytes)}. Give each event its own.`;
  return new RudolfError("too_large", message, { line, column: 1 });
}
