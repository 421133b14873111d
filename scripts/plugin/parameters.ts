import { nearestWord } from "../../src/contest/near-names.ts";
import { listed, quoted } from "../../src/messages/phrases.ts";
import type { Flags, Serverless } from "./framework.ts";

/** Those that serverless.yml reads. */
export const PARAMETERS: string[] = ["access", "bucket", "cors", "memory", "prefix"];

/** Each `--param` of the command line, as "name=value". */
export const typedParameters = (flags: Flags): string[] => [flags.param ?? []].flat().map(String);

export function checkParameters(serverless: Serverless, flags: Flags): void {
  checkNames(serverless, flags);
  const { access } = serverless.service.custom;
  if (access !== "iam" && access !== "public")
    throw new Error(`The parameter access is iam or public, and cannot be ${quoted(String(access))}.`);
}

/** The framework takes any name, so a misspelt one would deploy the default in silence. */
function checkNames({ configurationInput }: Serverless, flags: Flags): void {
  const inFile = Object.values(configurationInput.params ?? {}).flatMap((stage) => Object.keys(stage ?? {}));
  const typed = typedParameters(flags).map((pair) => pair.split("=")[0]);
  const unknown = [...typed, ...inFile].find((name) => !PARAMETERS.includes(name));
  if (unknown === undefined) return;
  const nearest = nearestWord(unknown, PARAMETERS);
  const offer = nearest ? `Did you mean ${nearest}?` : `There are ${listed(PARAMETERS)}.`;
  throw new Error(`There is no parameter ${quoted(unknown)}. ${offer}`);
}
