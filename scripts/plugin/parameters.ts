import { nearestRows } from "../../src/contest/near-names.ts";
import { listed, quoted } from "../../src/messages/phrases.ts";
import type { Flags, Serverless } from "./framework.ts";

/** Those that serverless.yml reads. */
export const PARAMETERS: string[] = ["access", "bucket", "cors", "memory", "prefix"];

/** The framework takes any name, so a misspelt one would deploy the default in silence. */
export function checkParameters({ configurationInput }: Serverless, flags: Flags): void {
  const inFile = Object.values(configurationInput.params ?? {}).flatMap((stage) => Object.keys(stage ?? {}));
  const typed = [flags.param ?? []].flat().map((pair) => String(pair).split("=")[0]);
  const unknown = [...typed, ...inFile].find((name) => !PARAMETERS.includes(name));
  if (unknown === undefined) return;
  const [nearest] = nearestRows(unknown, PARAMETERS.length, (at) => ({
    names: [PARAMETERS[at]],
    details: [],
  }));
  const offer =
    nearest === undefined ? `There are ${listed(PARAMETERS)}.` : `Did you mean ${PARAMETERS[nearest]}?`;
  throw new Error(`There is no parameter ${quoted(unknown)}. ${offer}`);
}
