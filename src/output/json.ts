import type { Results } from "../contest/ranking.ts";
import { standingOf, summaryOf } from "./standings.ts";

/** The JSON of `toStandings`, a row a line, without ever holding all the rows. */
export function* writeJson({ rankings, ties, warnings }: Results): Generator<string> {
  let opening = '{"contests":[\n';
  for (const ranking of rankings()) {
    yield `${opening}${JSON.stringify(summaryOf(ranking)).slice(0, -1)},"standings":[`;
    let separator = "\n";
    for (const entry of ranking.entries) {
      yield separator + JSON.stringify(standingOf(ranking, entry, ties));
      separator = ",\n";
    }
    yield "\n]}";
    opening = ",\n";
  }
  yield warnings.length > 0 ? `\n],"warnings":${JSON.stringify(warnings)}}\n` : "\n]}\n";
}
