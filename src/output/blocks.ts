import { LIMITS } from "../limits.ts";
import { ByteList } from "../lists/byte-list.ts";
import { RudolfError } from "../messages/error.ts";
import { size } from "../messages/phrases.ts";

/** Takes the next block of an output, which is only valid during the call. */
export type Emit = (block: Uint8Array) => void;

/** Writes an output. */
export type Output = (emit: Emit) => void;

/** A whole output in memory. */
export function toBytes(output: Output, room?: ArrayBufferLike): Buffer {
  const bytes = new ByteList(LIMITS.outputBytes, room);
  let length = 0;
  output((block) => {
    length += block.length;
    if (length > LIMITS.outputBytes) throw tooLong();
    bytes.append(block);
  });
  return bytes.view();
}

function tooLong(): RudolfError {
  const mend = "Shorten the problems' names, or use the command, which has no such limit.";
  return new RudolfError(
    "too_large",
    `The standings would pass the limit of ${size(LIMITS.outputBytes)}. ${mend}`,
  );
}
