import { PlaceFinder } from "./contest/place-finder.ts";
import type { Ranking } from "./contest/ranking.ts";
import type { Question } from "./contest/rankings.ts";
import { type OnOverflow, Recorder } from "./contest/recorder.ts";
import type { Reading } from "./input/bytes/reading.ts";
import type { Source } from "./input/bytes/source.ts";
import { readInput } from "./input/read-input.ts";
import { LIMITS } from "./limits.ts";
import { onlyRefusal, type RudolfError } from "./messages/error.ts";
import { Warnings } from "./messages/warnings.ts";
import type { Settings } from "./options.ts";
import type { Output } from "./output/blocks.ts";
import { outputOf } from "./output/formats.ts";
import type { Results } from "./output/results.ts";

export interface Needs {
  /** Set if full standings are wanted. Without it only places are found, in flat memory. */
  standings?: OnOverflow;
  judgeBytes?: number;
  /** For S3 metadata: what its check has found so far. */
  reading?: Omit<Reading, "settings">;
}

/** Reads a whole input and works out its results. Every way in comes through here. */
export async function evaluate(source: Source, settings: Settings, needs: Needs = {}): Promise<Results> {
  const { participant, ties, uncertainty, trials } = settings;
  const reading = { settings, warnings: new Warnings(), ...needs.reading };
  const finder = new PlaceFinder(participant, ties);
  const recorder = needs.standings && new Recorder(finder, needs.standings);
  await readInput(source, recorder ?? finder, reading, needs.judgeBytes ?? LIMITS.judgeBytes);

  const question: Question = { participant, ties };
  let omitted: RudolfError | undefined;
  if (recorder?.isWhole && uncertainty) {
    const { oddsMaker } = await import("./odds/odds.ts");
    try {
      question.oddsOf = oddsMaker(uncertainty, trials, recorder.size);
    } catch (error) {
      if (needs.standings === "refuse") throw error;
      omitted = onlyRefusal(error);
    }
  }
  let ranked: Iterable<Ranking> | undefined;
  const rankings = (): Iterable<Ranking> => (ranked ??= recorder?.rankings(question) ?? []);
  const isShowable = recorder?.isWhole === true && (recorder.hasSource || question.oddsOf !== undefined);
  return { places: finder.places(), ties, warnings: reading.warnings.list(), omitted, isShowable, rankings };
}

/** An input's results in the chosen format. Bad input throws before any of it is written. */
export async function convert(
  source: Source,
  settings: Settings,
  needs: Needs = {},
): Promise<Results & { output: Output }> {
  const { format = "text" } = settings;
  const results = await evaluate(source, settings, {
    ...needs,
    standings: format === "text" ? needs.standings : "refuse",
  });
  return { ...results, output: await outputOf(results, format) };
}
