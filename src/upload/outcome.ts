import { createHash } from "node:crypto";
import { onlyRefusal, RudolfError } from "../error.ts";
import type { Chunks } from "../input/source.ts";
import { LIMITS } from "../limits.ts";
import { parseOptions } from "../options.ts";
import { size } from "../phrases.ts";
import { evaluate } from "../pipeline.ts";
import type { Results } from "../results.ts";
import type { ObjectInfo } from "../s3/bucket.ts";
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
