import { RudolfError } from "../../messages/error.ts";
import type { Warnings } from "../../messages/warnings.ts";
import { badOption, type Settings } from "../../options.ts";

/** What every way in hands over: text, bytes, or bytes as they arrive. */
export type Source = string | Uint8Array | AsyncIterable<Uint8Array>;

/** A chunk is only valid until the next is asked for, since a source may reuse its buffer. */
export type Chunks = AsyncIterable<Uint8Array>;

/** What a reader is told, and where it says what it passed over, rounded or guessed. */
export interface Reading {
  settings: Settings;
  warnings: Warnings;
}

export async function* chunksOf(source: Source): Chunks {
  const isStream = typeof source === "object" && source !== null && Symbol.asyncIterator in source;
  for await (const chunk of isStream ? source : [source]) {
    if (typeof chunk === "string") yield Buffer.from(chunk);
    else if (ArrayBuffer.isView(chunk)) yield chunk;
    else
      throw new RudolfError(
        "unsupported_file",
        "The input must be a string, bytes or an async iterable of bytes.",
      );
  }
}

/** For the formats that are neither tables nor past scoreboards. */
export function refuseBoardOptions(format: string, { times, without }: Settings): void {
  if (times === "clock")
    throw badOption(`${format} has no times on the clock. Send a table, or leave out the option times.`);
  if (without)
    throw badOption(`${format} has no rows to leave out. Send a table, or leave out the option without.`);
}

/** For the formats that are no tables. */
export function refuseColumns(format: string, settings: Settings): void {
  for (const option of ["problems", "names"] as const)
    if (settings[option])
      throw badOption(`${format} has no columns to choose from. Leave out the option ${option}.`);
}
