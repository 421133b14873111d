import { createHash } from "node:crypto";
import type { ObjectInfo } from "../aws/bucket.ts";
import type { Chunks } from "../input/bytes/source.ts";
import { LIMITS } from "../limits.ts";
import { onlyRefusal, RudolfError } from "../messages/error.ts";
import { listed, quoted, size } from "../messages/phrases.ts";
import type { Warning } from "../messages/warnings.ts";
import { parseOptions } from "../options.ts";
import type { Results } from "../output/results.ts";
import { evaluate } from "../pipeline.ts";
import { optionsIn } from "./metadata.ts";

type Option = [name: string, value: string];

/** The first release knew these, and promised to ignore any other metadata. So no other may fail an upload. */
const FIRST_OPTIONS = ["participant", "ties", "duration"];
/** These never make an input unreadable. */
const ODDS_OPTIONS = ["uncertainty", "trials"];

/** What became of one object. */
export interface Outcome {
  object: ObjectInfo;
  result: Results | RudolfError;
}

/** Calls `use` with what the key holds now. Undefined if that is nothing. */
export type Read = <T>(use: (object: ObjectInfo, chunks: Chunks) => Promise<T>) => Promise<T | undefined>;

/** Stands for all that an outcome depends on. The etag alone would miss a change of options. */
export function versionOf({ etag, metadata }: Omit<ObjectInfo, "size">): string {
  return createHash("sha256")
    .update(JSON.stringify([etag, optionsIn(metadata)]))
    .digest("hex");
}

/**
 * Bad input is an outcome like any other, and only a fault throws. A refused input is read again without its later
 * options, the fewest first. If that never helps, the error is the first that is not about an option.
 */
export async function outcomeOf(read: Read): Promise<Outcome | undefined> {
  const first = await read((object, chunks) => attempt(object, chunks, []));
  if (!(first?.result instanceof RudolfError)) return first;
  const suspects = sorted(first.object).valid.filter(
    ([name]) => ![...FIRST_OPTIONS, ...ODDS_OPTIONS].includes(name),
  );
  let refusal = first.result;
  for (const unfit of subsetsOf(suspects.map(([name]) => name))) {
    const next = await read((object, chunks) => attempt(object, chunks, unfit));
    if (!next || versionOf(next.object) !== versionOf(first.object)) return next && outcomeOf(read);
    if (!(next.result instanceof RudolfError)) {
      next.result.warnings.unshift(
        ignored(
          suspects.filter(([name]) => unfit.includes(name)),
          first.result,
        ),
      );
      return next;
    }
    if (refusal.code === "bad_option") refusal = next.result;
  }
  return { object: first.object, result: refusal };
}

async function attempt(object: ObjectInfo, chunks: Chunks, unfit: string[]): Promise<Outcome> {
  if (object.size > LIMITS.judgeBytes) {
    const message = `An input is limited to ${size(LIMITS.judgeBytes)}. Split it.`;
    return { object, result: new RudolfError("too_large", message) };
  }
  try {
    const { valid, warnings } = sorted(object);
    const settings = parseOptions(valid.filter(([name]) => !unfit.includes(name)));
    const result = await evaluate(chunks, settings, { standings: "continue" });
    result.warnings.unshift(...warnings);
    return { object, result };
  } catch (error) {
    return { object, result: onlyRefusal(error) };
  }
}

/** An object's options, but for the later ones with a wrong value, which each get a warning. */
function sorted({ metadata }: ObjectInfo): { valid: Option[]; warnings: Warning[] } {
  const [first, later] = [true, false].map((isFirst) =>
    optionsIn(metadata).filter(([name]) => FIRST_OPTIONS.includes(name) === isFirst),
  );
  const valid: Option[] = [];
  const warnings: Warning[] = [];
  for (const option of later) {
    try {
      parseOptions([...valid, option]);
      valid.push(option);
    } catch (error) {
      warnings.push(ignored([option], onlyRefusal(error)));
    }
  }
  return { valid: [...first, ...valid], warnings };
}

function ignored(options: Option[], reason: RudolfError): Warning {
  const named = listed(options.map(([name, value]) => `${name}=${quoted(value)}`));
  return {
    code: "ignored_option",
    message: `Ignored the metadata ${named}, which would have failed the upload: ${reason.message}`,
  };
}

/** All but the empty one, the smallest first. */
function subsetsOf(names: string[]): string[][] {
  const all: string[][] = [[]];
  for (const name of names) all.push(...all.map((subset) => [...subset, name]));
  return all.slice(1).sort((a, b) => a.length - b.length);
}
