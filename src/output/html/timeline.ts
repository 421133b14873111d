import type { Contest } from "../../contest/contest.ts";
import { participantName, problemName } from "../../contest/names.ts";
import { planOf, type Ranking, type Step } from "../../contest/ranking.ts";
import { counted, figure } from "../../messages/phrases.ts";
import { SHOWN, type ShownRow } from "../excerpt.ts";
import { colourOf, nameTag } from "./tags.ts";

/** A step shorter than this share of the contest has no room for its name on any screen. */
const NARROWEST_LABEL = 0.01;

/** Each plan as a bar, drawn against the length of the contest. */
export function timeline(ranking: Ranking, rows: ShownRow[]): string {
  const { contest, places, solved, lastSolves } = ranking;
  function bar({ participant, isChosen, gapAfter }: ShownRow): string {
    const name = `<span>${figure(places[participant])}. ${nameTag(participantName(contest, participant))}</span>`;
    const steps = track(
      contest,
      planOf(ranking, participant, SHOWN.steps),
      solved[participant],
      lastSolves[participant],
    );
    const gap = gapAfter ? `<li class="gap">${counted(gapAfter, "participant")} left out` : "";
    return `<li${isChosen ? ' class="chosen"' : ""}>${name}${steps}${gap}`;
  }
  return `<ul class="plans">
${axis(contest)}
${rows.map(bar).join("\n")}
</ul>`;
}

/** The first steps of `solved`, and one block for the rest, which end at the minute `last`. */
export function track(contest: Contest, steps: Step[], solved: number, last: number): string {
  const width = (minutes: number): string =>
    `style="width:${Number(((minutes / contest.duration) * 100).toFixed(2))}%"`;
  const blocks = steps.map(({ problem, start, finish }) => {
    const label =
      finish - start < contest.duration * NARROWEST_LABEL ? "" : nameTag(problemName(contest, problem), 12);
    return `<i class="${colourOf(contest, problem)}" ${width(finish - start)}>${label}</i>`;
  });
  const more = solved - steps.length;
  if (more > 0)
    blocks.push(`<i class="more" ${width(last - steps[steps.length - 1].finish)}>${figure(more)} more</i>`);
  return `<div class="track">${blocks.join("")}</div>`;
}

export function axis({ duration }: Contest): string {
  const ticks = [
    "0",
    figure(Math.floor(duration / 2)) + (duration % 2 ? "½" : ""),
    `${figure(duration)} min`,
  ];
  return `<li class="axis" aria-hidden="true"><span></span><div>${ticks.map((tick) => `<span>${tick}</span>`).join("")}</div>`;
}
