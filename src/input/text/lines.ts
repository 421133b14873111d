import { LIMITS } from "../../limits.ts";
import { RudolfError } from "../../messages/error.ts";
import { size } from "../../messages/phrases.ts";
import type { Chunks } from "../bytes/source.ts";

const [LF, CR] = [0x0a, 0x0d];

/** Passes on each line with its number, without ever holding two. The bytes are only valid during the call. */
export async function eachLine(chunks: Chunks, take: (bytes: Buffer, line: number) => void): Promise<void> {
  let held: Buffer[] = [];
  let [line, length] = [1, 0];
  let lineEnd: number | undefined;
  for await (const chunk of chunks) {
    const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    // A CR ends lines only where the first is followed by no LF.
    lineEnd ??= bytes.includes(LF) ? LF : bytes.subarray(0, -1).includes(CR) ? CR : undefined;
    let start = 0;
    for (let end = bytes.indexOf(lineEnd ?? LF); end >= 0; end = bytes.indexOf(lineEnd ?? LF, start)) {
      const piece = bytes.subarray(start, end);
      take(length > 0 ? Buffer.concat([...held, piece]) : piece, line++);
      if (length > 0) [held, length] = [[], 0];
      start = end + 1;
    }
    if (start < bytes.length) held.push(Buffer.from(bytes.subarray(start)));
    length += bytes.length - start;
    if (length > LIMITS.feedLineBytes)
      throw new RudolfError(
        "too_large",
        `A line is limited to ${size(LIMITS.feedLineBytes)}. Give each event its own.`,
        { line, column: 1 },
      );
  }
  take(Buffer.concat(held), line);
}
