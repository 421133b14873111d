import { RudolfError } from "../error.ts";
import { LIMITS } from "../limits.ts";
import { size } from "../phrases.ts";

/** Takes the next block of an output, which is only valid during the call. */
export type Emit = (block: Uint8Array) => void;

/** Writes an output, anew each time it is called. */
export type Output = (emit: Emit) => void;

/** An output up to this size may be in memory twice, or beside another. */
export const SMALL_OUTPUT: number = 32 * 2 ** 20;

/** A whole output in memory. A large one is written twice, first only to learn its length. */
export function toBytes(output: Output): Buffer {
  const copies: Buffer[] = [];
  let length = 0;
  output((block) => {
    length += block.length;
    if (length > LIMITS.outputBytes) throw tooLong();
    if (length <= SMALL_OUTPUT) copies.push(Buffer.from(block));
  });
  if (length <= SMALL_OUTPUT) return Buffer.concat(copies);

  const whole = Buffer.allocUnsafe(length);
  let at = 0;
  output((block) => {
    whole.set(block, at);
    at += block.length;
  });
  return whole;
}

function tooLong(): RudolfError {
  const mend = "Shorten the problems' names, or use the command, which has no such limit.";
  return new RudolfError(
    "too_large",
    `The standings would pass the limit of ${size(LIMITS.outputBytes)}. ${mend}`,
  );
}
