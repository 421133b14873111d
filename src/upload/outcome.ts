import { createHash } from "node:crypto";
import type { ObjectInfo } from "../aws/bucket.ts";
import type { Chunks } from "../input/bytes/source.ts";
import { LIMITS } from "../limits.ts";
import { onlyRefusal, RudolfError } from "../messages/error.ts";
import { size } from "../messages/phrases.ts";
import { parseOptions } from "../options.ts";
import type { Results } from "../output/results.ts";
import { evaluate } from "../pipeline.ts";
import { optionsIn } from "./metadata.ts";

/** What became of one object. */
export interface Outcome {
  object: ObjectInfo;
  result: Results | RudolfError;
}

/** Stands for all that an outcome depends on. The etag alone would miss a change of options. */
export function versionOf({ etag, metadata }: Omit<ObjectInfo, "size">): string {
  return createHash("sha256")
    .update(JSON.stringify([etag, optionsIn(metadata)]))
    .digest("hex");
}

/** Bad input is an outcome like any other. Only a fault throws. */
export async function outcomeOf(object: ObjectInfo, chunks: Chunks): Promise<Outcome> {
  if (object.size > LIMITS.judgeBytes) {
    const message = `An input is limited to ${size(LIMITS.judgeBytes)}. Split it.`;
    return { object, result: new RudolfError("too_large", message) };
  }
  try {
    const settings = parseOptions(optionsIn(object.metadata));
    return { object, result: await evaluate(chunks, settings, { standings: "continue" }) };
  } catch (error) {
    return { object, result: onlyRefusal(error) };
  }
}
