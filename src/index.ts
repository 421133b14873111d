import type { Source } from "./decoding/bytes/source.ts";
import { type Warning, warningsOf } from "./messages/warnings.ts";
import { badOption, type Given, parseOptions, type Settings } from "./options.ts";
import { toBytes } from "./output/blocks.ts";
import type { Results } from "./output/results.ts";
import { type Standings, toStandings } from "./output/standings.ts";
import { convert, evaluate } from "./pipeline.ts";

export { type ErrorCode, RudolfError } from "./messages/error.ts";
export type { Mend } from "./messages/mend.ts";
export type { WarningCode } from "./messages/warnings.ts";
export type { ContestStandings, PlanStep, Standing } from "./output/standings.ts";
export type { Source, Standings, Warning };

/**
 * The options of every way in, under the same names. docs/reference.md explains each.
 *
 * @example
 * const options: Options = { participant: "Zoë", duration: 300, problems: ["A", "B"] };
 */
export interface Options
  extends Omit<Given, "participant" | "sheet" | "problems" | "names" | "without" | "unsolved"> {
  participant?: string | number;
  sheet?: string | number;
  problems?: string | string[];
  names?: string | string[];
  without?: string | string[];
  unsolved?: string | string[];
  /** Called for each thing that was passed over, rounded or guessed, before the promise resolves. */
  onWarning?(warning: Warning): void;
}

/** Checks the options, does the work, and hands its warnings to the caller. */
async function run<T extends Results>(
  { onWarning = () => {}, ...options }: Options,
  work: (settings: Settings) => Promise<T>,
): Promise<T> {
  if (typeof onWarning !== "function") throw badOption("The option onWarning must be a function.");
  const result = await work(parseOptions(Object.entries(options)));
  for (const warning of warningsOf(result.remarks, result.voice)) onWarning(warning);
  return result;
}

/**
 * The chosen participant's place in each contest. Like the rest, it rejects bad input with a `RudolfError`.
 *
 * @example
 * await solve("1\n2 2 100\n1 5\n2 3\n"); // [1]
 * await solve("Team,A\nAnn,20\nBo,10\n", { duration: 60 }); // [2]
 */
export async function solve(source: Source, options: Options = {}): Promise<number[]> {
  const { places } = await run(options, (settings) => convert(source, { ...settings, format: "text" }));
  return Array.from(places);
}

/**
 * Everyone's place and plan in each contest: the `json` format, as objects.
 *
 * @example
 * const { contests } = await standings("Team,A\nAnn,20\nBo,10\n", { duration: 60 });
 * contests[0].standings.map(({ name }) => name); // ["Bo", "Ann"]
 */
export async function standings(source: Source, options: Options = {}): Promise<Standings> {
  const results = await run(options, (settings) => evaluate(source, settings, { standings: "refuse" }));
  return toStandings(results);
}

/**
 * The results written out in `options.format`, as the command would print them.
 *
 * @example
 * const page = await render("Team,A\nAnn,20\nBo,10\n", { duration: 60, format: "html" });
 */
export async function render(source: Source, options: Options = {}): Promise<string> {
  const { output } = await run(options, (settings) => convert(source, settings));
  return toBytes(output).toString();
}
