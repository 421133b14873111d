import { createHash } from "node:crypto";
import type { ObjectInfo } from "../aws/bucket.ts";
import type { Chunks } from "../decoding/bytes/source.ts";
import type { Reading } from "../decoding/reading.ts";
import { NEEDS } from "../input/option-use.ts";
import { LIMITS } from "../limits.ts";
import { onlyRefusal, RudolfError } from "../messages/error.ts";
import { option } from "../messages/message.ts";
import { quoted, size } from "../messages/phrases.ts";
import { AS_METADATA } from "../messages/voices.ts";
import { note, Warnings } from "../messages/warnings.ts";
import { parseOptions } from "../options.ts";
import type { Results } from "../output/results.ts";
import { evaluate } from "../pipeline.ts";
import { optionsIn } from "./metadata.ts";

/** No place depends on these. */
const HARMLESS = ["encoding", "uncertainty", "trials"];

/** What became of one object. */
export interface Outcome {
  object: ObjectInfo;
  result: Results | RudolfError;
}

/** Stands for all that an outcome depends on. The etag alone would miss a change of options. */
export function versionOf({ etag, metadata }: Omit<ObjectInfo, "size">): string {
  return hashOf(etag, optionsIn(metadata));
}

/**
 * Every version that a release may have given an object. An earlier release knew only the first options.
 * CONTRIBUTING.md lists them, under "Stored formats".
 */
export function pastVersionsOf({ etag, metadata }: ObjectInfo): string[] {
  const options = optionsIn(metadata);
  return Array.from({ length: options.length + 1 }, (_, known) => hashOf(etag, options.slice(0, known)));
}

function hashOf(etag: string, options: [string, string][]): string {
  return createHash("sha256")
    .update(JSON.stringify([etag, options]))
    .digest("hex");
}

/** Bad input is an outcome like any other, and only a fault throws. */
export async function outcomeOf(object: ObjectInfo, chunks: Chunks): Promise<Outcome> {
  if (object.size > LIMITS.judgeBytes) {
    const message = `An input is limited to ${size(LIMITS.judgeBytes)}. Split it.`;
    return { object, result: new RudolfError("too_large", message) };
  }
  try {
    const { settings, ...reading } = readingOf(object.metadata);
    const result = await evaluate(chunks, settings, { standings: "continue", reading, voice: AS_METADATA });
    return { object, result };
  } catch (error) {
    return { object, result: onlyRefusal(error) };
  }
}

/** Other tools write metadata too, so a bad value only fails the upload where the option could change a place. */
function readingOf(metadata: ObjectInfo["metadata"]): Required<Reading> {
  const valid: [string, string][] = [];
  const warnings = new Warnings();
  const lenient = new Map<string, RudolfError>();
  for (const [name, value] of optionsIn(metadata)) {
    try {
      parseOptions([...valid, [name, value]]);
      valid.push([name, value]);
    } catch (error) {
      const refusal = onlyRefusal(error);
      if (name in NEEDS) lenient.set(name, refusal);
      else if (HARMLESS.includes(name))
        warnings.say(
          note("ignored_option", ["Ignored the ", option(name), `, which cannot be ${quoted(value)} here.`]),
        );
      else throw refusal;
    }
  }
  return { settings: parseOptions(valid), warnings, lenient };
}
