// What a person at a terminal sees on standard error, above the answer.
import { isPreviewed } from "../contest/recorder.ts";
import { SHOWN } from "../output/excerpt.ts";
import { outlook } from "../output/outlook.ts";
import type { Results } from "../output/results.ts";
import { preview } from "./preview.ts";
import { PLAIN, wrapped } from "./widths.ts";

/** A replay's answer is not the official place, so it must never stand bare under that. */
const ANSWER_LABEL = "The place if every team took its best order, with no wrong tries:";

/** The scoreboard and the odds, then the `remarks`, and last what the answer is, if a bare place follows. */
export function terminalLines(results: Results, remarks: string[], isPlaceNext: boolean): string[] {
  const width = process.stderr.columns || 80;
  const hasColour = !process.env.NO_COLOR && process.env.TERM !== "dumb";
  const lines: string[] = [];
  const hasSeveral = results.places.length > 1;
  let number = 0;
  let isReplay = false;
  for (const ranking of results.rankings()) {
    number++;
    const contest = hasSeveral ? `Contest ${number}: ` : "";
    const { line } = ranking.contest;
    if (line) lines.push(`Contest ${results.contest} starts on line ${line}.`);
    if (isPreviewed(ranking.contest)) lines.push(...preview(ranking, width, hasColour));
    if (ranking.odds) lines.push(...wrapped(contest + outlook(ranking, ranking.odds, PLAIN), width));
    isReplay = ranking.official !== undefined;
    if (number === SHOWN.contests) break;
  }
  lines.push(...remarks);
  if (isReplay && isPlaceNext) lines.push(ANSWER_LABEL);
  return lines;
}
