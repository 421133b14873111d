import type { Official } from "../../contest/official.ts";
import type { Ranking } from "../../contest/ranking.ts";
import { counted, figure } from "../../messages/phrases.ts";
import { doubtsIn, notesLine, type Warning } from "../../messages/warnings.ts";
import type { Emit } from "../blocks.ts";
import { excerpt, SHOWN, type ShownRow } from "../excerpt.ts";
import type { Results } from "../results.ts";
import { fieldOf, replayVerdict, shortAnswer, verdict } from "../verdict.ts";
import { chances, ODDS_STYLE } from "./chances.ts";
import { REPLAY_STYLE, replay } from "./replay.ts";
import { scoreboard } from "./scoreboard.ts";
import { SCOREBOARD_STYLE } from "./style.ts";
import { EMPHASIS, escaped, nameTag, note, WHOLE_NAME } from "./tags.ts";
import { timeline } from "./timeline.ts";

const WHERE_THE_REST_IS = "The JSON and CSV standings have everything.";

/** One page that needs nothing else: no script, font or image. */
export function writeHtml(results: Results, emit: Emit): void {
  for (const piece of piecesOf(results)) emit(Buffer.from(piece));
}

function* piecesOf({ places, rankings, ties, warnings }: Results): Generator<string> {
  const shown = Math.min(places.length, SHOWN.contests);
  const tieRule = ties === "last-solve" ? "then the earlier last solve" : "and equal scores share a place";
  const [{ official, odds }] = rankings();
  const title = official ? "Replayed standings" : "Predicted standings";
  yield `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${SCOREBOARD_STYLE}${odds ? ODDS_STYLE : ""}${official ? REPLAY_STYLE : ""}</style>
<main>
<h1>${title}</h1>
${official ? "" : note(`Everyone solves in their best order. More problems rank higher, then less penalty, ${tieRule}.`)}`;
  if (shown < places.length) {
    const leftOut = counted(places.length - shown, "contest");
    yield note(
      `Showing the first ${shown} of ${figure(places.length)} contests: ${leftOut} left out. ${WHERE_THE_REST_IS}`,
    );
  }

  let number = 0;
  for (const ranking of rankings()) {
    number++;
    yield section(
      ranking,
      places.length > 1 ? `Contest ${number}` : "Scoreboard",
      Math.floor(SHOWN.topRows / shown),
      number === 1 ? warnings : [],
    );
    if (number === shown) break;
  }
  yield "</main>\n</html>\n";
}

/** The page at `/` makes a button of each mend. */
function doubtBox(warnings: Warning[]): string {
  const items = doubtsIn(warnings).map(
    ({ message, mend }) =>
      `<li${mend ? ` data-mend="${escaped(JSON.stringify(mend))}"` : ""}>${escaped(message)}`,
  );
  const box = `<div class="warnings" role="note"><strong>Check how the input was read</strong><ul>${items.join("\n")}</ul></div>`;
  return items.length > 0 ? box : "";
}

function section(ranking: Ranking, title: string, top: number, warnings: Warning[]): string {
  const { participants, problems, duration } = ranking.contest;
  const { official } = ranking;
  const rows = excerpt(ranking, official?.order ?? ranking.order, top);
  const leftOut = [
    rows.length < participants && `Showing the top ${top} and the highlighted participant's neighbours.`,
    problems > SHOWN.problems &&
      `Showing the first ${SHOWN.problems} problems: ${figure(problems - SHOWN.problems)} are left out, but count in the totals.`,
  ].filter(Boolean);
  const omissions = leftOut.length > 0 ? note(`${leftOut.join(" ")} ${WHERE_THE_REST_IS}`) : "";
  const line = notesLine(warnings);
  const notes = line && note(escaped(line));

  return `<section>
<h2>${official?.facts.name ? nameTag(official.facts.name, WHOLE_NAME) : title}</h2>
${note([official ? entrants(official) : counted(participants, "participant"), counted(problems, "problem"), counted(duration, "minute")].join(" · "))}
<p class="verdict" data-answer="${escaped(shortAnswer(ranking))}">${official ? replayVerdict(ranking, official, EMPHASIS) : verdict(ranking, EMPHASIS)}</p>${doubtBox(warnings)}
${official ? replay(ranking, official, rows, omissions, notes) : notes + prediction(ranking, title, rows, omissions)}
</section>
`;
}

/** In a way that explains the verdict's "of 51". */
function entrants(official: Official): string {
  const { places, facts } = official;
  const ranked = places.filter(Boolean).length;
  const [guests, absent] = [places.length - ranked, facts.isPart ? 0 : fieldOf(official) - ranked];
  const kinds = guests > 0 ? `: ${figure(ranked)} official, ${figure(guests)} unofficial` : "";
  return `${counted(places.length, "participant")}${kinds}${absent > 0 ? `, and ${figure(absent)} left out` : ""}`;
}

function prediction(ranking: Ranking, title: string, rows: ShownRow[], omissions: string): string {
  return `${scoreboard(ranking, rows, title)}
${note("A cell gives the minute of the solve. ★ marks the first to solve a problem.")}
${omissions}
${ranking.odds ? chances(ranking, ranking.odds) : ""}<h3>Order of solving</h3>
${timeline(ranking, rows)}`;
}
