import { realStanding } from "../contest/official.ts";
import { ordinal } from "../messages/phrases.ts";
import { MOST_WARNINGS, note, type Remark } from "../messages/warnings.ts";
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

/** The warnings that go with bare places. A past scoreboard's is an estimate, and would be taken for the real one. */
export function remarksOnPlaces({ remarks, replay, places, ties }: Results): Remark[] {
  if (!replay) return remarks;
  const real = realStanding(replay.facts, ties).places[replay.chosen];
  if (real === places[0]) return remarks;
  const fact =
    real > 0 ? `The official place is ${ordinal(real)}.` : "The team is unofficial, and has no place.";
  const sentence = `The answer, ${ordinal(places[0])}, is an estimate: the place if every team took its best order, with no wrong tries. ${fact}`;
  return [...remarks.slice(0, MOST_WARNINGS - 1), note("estimated_place", sentence)];
}
