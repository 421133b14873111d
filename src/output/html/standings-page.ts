import type { Ranking } from "../../contest/ranking.ts";
import { counted, figure } from "../../messages/phrases.ts";
import type { Emit } from "../blocks.ts";
import type { Results } from "../results.ts";
import { chances, ODDS_STYLE } from "./chances.ts";
import { excerpt, SHOWN } from "./excerpt.ts";
import { scoreboard } from "./scoreboard.ts";
import { SCOREBOARD_STYLE, WARNINGS_STYLE } from "./style.ts";
import { escaped } from "./tags.ts";
import { timeline } from "./timeline.ts";
import { verdict } from "./verdict.ts";

const WHERE_THE_REST_IS = "The JSON and CSV standings have everything.";

const AS_PLAYED =
  "A problem’s time is the gap since the solve before it, which is only an estimate for a team that works in parallel. Wrong tries are ignored. So “as played” can differ from the official rank.";

/** One page that needs nothing else: no script, font or image. */
export function writeHtml(results: Results, emit: Emit): void {
  for (const piece of piecesOf(results)) emit(Buffer.from(piece));
}

function* piecesOf({ places, rankings, ties, warnings }: Results): Generator<string> {
  const shown = Math.min(places.length, SHOWN.contests);
  const tieRule = ties === "last-solve" ? "then the earlier last solve" : "and equal scores share a place";
  const [{ played, odds }] = rankings();
  const title = played ? "Replayed standings" : "Predicted standings";
  yield `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${SCOREBOARD_STYLE}${warnings.length > 0 ? WARNINGS_STYLE : ""}${odds ? ODDS_STYLE : ""}</style>
<main>
<h1>${title}</h1>
${note(`Everyone solves in their best order. More problems rank higher, then less penalty, ${tieRule}.`)}`;
  if (warnings.length > 0) {
    const items = warnings.map(({ message }) => `<li>${escaped(message)}`).join("\n");
    yield `\n<div class="warnings" role="note"><strong>Check how the input was read</strong><ul>\n${items}\n</ul></div>\n`;
  }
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
    );
    if (number === shown) break;
  }
  yield "</main>\n</html>\n";
}

function section(ranking: Ranking, title: string, top: number): string {
  const { participants, problems, duration } = ranking.contest;
  const { played, odds } = ranking;
  const rows = excerpt(ranking, top);
  const omissions = [
    rows.length < participants && `Showing the top ${top} and the highlighted participant's neighbours.`,
    problems > SHOWN.problems &&
      `Showing the first ${SHOWN.problems} problems: ${figure(problems - SHOWN.problems)} are left out, but count in the totals.`,
  ].filter(Boolean);

  return `<section>
<h2>${title}</h2>
${note([counted(participants, "participant"), counted(problems, "problem"), counted(duration, "minute")].join(" · "))}
${verdict(ranking)}${played ? note(AS_PLAYED) : ""}
${scoreboard(ranking, rows, title)}
${note("A cell gives the minute of the solve. ★ marks the first to solve a problem.")}
${omissions.length > 0 ? note(`${omissions.join(" ")} ${WHERE_THE_REST_IS}`) : ""}
${odds ? chances(ranking, odds) : ""}<h3>Order of solving</h3>
${timeline(ranking.contest, rows)}
</section>
`;
}

function note(text: string): string {
  return `<p class="note">${text}</p>`;
}
