import type { Emit } from "./blocks.ts";
import type { Results } from "./results.ts";

/** Joining a million places at once would take more memory than all the rest of the work. */
const PLACES_A_PIECE = 4096;

/** One place a line, byte for byte what the judge expects. */
export function writeText({ places }: Results, emit: Emit): void {
  for (let at = 0; at < places.length; at += PLACES_A_PIECE) {
    emit(Buffer.from(`${places.subarray(at, at + PLACES_A_PIECE).join("\n")}\n`));
  }
}
