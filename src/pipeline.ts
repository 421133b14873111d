import type { ContestSink } from "./contest/contest.ts";
import { OneContest } from "./contest/one-contest.ts";
import { PlaceFinder } from "./contest/place-finder.ts";
import type { Ranking } from "./contest/ranking.ts";
import type { Question } from "./contest/rankings.ts";
import { type OnOverflow, Recorder } from "./contest/recorder.ts";
import type { Source } from "./decoding/bytes/source.ts";
import type { Reading } from "./decoding/reading.ts";
import { readInput } from "./input/read-input.ts";
import { LIMITS } from "./limits.ts";
import { onlyRefusal, type RudolfError } from "./messages/error.ts";
import type { Voice } from "./messages/message.ts";
import { AS_OPTION } from "./messages/voices.ts";
import { Warnings } from "./messages/warnings.ts";
import type { Settings } from "./options.ts";
import type { Output } from "./output/blocks.ts";
import { outputOf } from "./output/formats.ts";
import type { Results } from "./output/results.ts";
import { remarksOnPlaces } from "./output/text.ts";

/** What a way in asks for, besides the user's options. */
export interface Needs {
  /** Set if full standings are wanted. Without it only places are found, in flat memory. */
  standings?: OnOverflow;
  judgeBytes?: number;
  /** For S3 metadata: what its check has found so far. */
  reading?: Omit<Reading, "settings">;
  /** How the outputs are to word their warnings. */
  voice?: Voice;
}

/** Reads a whole input and works out its results. Every way in comes through here. */
export async function evaluate(source: Source, settings: Settings, needs: Needs = {}): Promise<Results> {
  const { participant, ties, uncertainty, trials } = settings;
  const reading = { settings, warnings: new Warnings(), ...needs.reading };
  const { finder, recorder } = await readAndScore(source, reading, needs);

  const question: Question = { participant, ties };
  let omitted: RudolfError | undefined;
  if (recorder?.isWhole && uncertainty) {
    const { oddsMaker } = await import("./extras/odds/odds.ts");
    try {
      question.oddsOf = oddsMaker(uncertainty, trials, recorder.size);
    } catch (error) {
      if (needs.standings === "refuse") throw error;
      omitted = onlyRefusal(error);
    }
  }

  let ranked: Iterable<Ranking> | undefined;
  function rankings(): Iterable<Ranking> {
    ranked ??= recorder?.rankings(question) ?? [];
    return ranked;
  }
  const isShowable = recorder?.isWhole === true && (recorder.hasPreview || question.oddsOf !== undefined);
  return {
    places: finder.places(),
    contest: settings.contest,
    replay: finder.replay,
    ties,
    remarks: reading.warnings.list(),
    voice: needs.voice ?? AS_OPTION,
    omitted,
    isShowable,
    rankings,
  };
}

/** The times go through the choice of one contest, if any, and the recorder, if any, to the finder of places. */
async function readAndScore(
  source: Source,
  reading: Reading,
  { standings, judgeBytes = LIMITS.judgeBytes }: Needs,
): Promise<{ finder: PlaceFinder; recorder?: Recorder }> {
  const { participant, ties, contest } = reading.settings;
  // Pasted text is read a second time, into a new chain.
  const chains: { finder: PlaceFinder; recorder?: Recorder }[] = [];
  function newSink(): ContestSink {
    const finder = new PlaceFinder(participant, ties);
    const recorder = standings && new Recorder(finder, standings);
    chains.push({ finder, recorder });
    return contest ? new OneContest(recorder ?? finder, contest) : (recorder ?? finder);
  }
  const sink = await readInput(source, newSink, reading, judgeBytes);
  if (sink instanceof OneContest) sink.checkFound();
  return chains[chains.length - 1];
}

/** An input's results in the chosen format. Bad input throws before any of it is written. */
export async function convert(
  source: Source,
  settings: Settings,
  needs: Needs = {},
): Promise<Results & { output: Output }> {
  const { format = "text" } = settings;
  const standings = format === "text" ? needs.standings : "refuse";
  const results = await evaluate(source, settings, { ...needs, standings });
  const remarks = format === "text" ? remarksOnPlaces(results) : results.remarks;
  return { ...results, remarks, output: await outputOf(results, format) };
}
