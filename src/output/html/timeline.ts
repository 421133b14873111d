import type { Contest } from "../../contest/contest.ts";
import { participantName, problemName } from "../../contest/names.ts";
import { counted, figure } from "../../messages/phrases.ts";
import type { ShownRow } from "./excerpt.ts";
import { colourOf, nameTag } from "./tags.ts";

/** A step shorter than this share of the contest has no room for its name on any screen. */
const NARROWEST_LABEL = 0.01;

/** Each plan as a bar, drawn against the length of the contest. */
export function timeline(contest: Contest, rows: ShownRow[]): string {
  const width = (minutes: number): string =>
    `style="width:${Number(((minutes / contest.duration) * 100).toFixed(2))}%"`;

  function bar(row: ShownRow): string {
    const { isChosen, steps, gapAfter } = row;
    const blocks = steps.map(({ problem, start, finish }) => {
      const label =
        finish - start < contest.duration * NARROWEST_LABEL ? "" : nameTag(problemName(contest, problem), 12);
      return `<i class="${colourOf(problem)}" ${width(finish - start)}>${label}</i>`;
    });
    const more = row.solved - steps.length;
    if (more > 0) {
      blocks.push(
        `<i class="more" ${width(row.lastSolve - steps[steps.length - 1].finish)}>${figure(more)} more</i>`,
      );
    }
    const name = `<span>${figure(row.place)}. ${nameTag(participantName(contest, row.participant))}</span>`;
    const gap = gapAfter ? `<li class="gap">${counted(gapAfter, "participant")} left out` : "";
    return `<li${isChosen ? ' class="chosen"' : ""}>${name}<div class="track">${blocks.join("")}</div>${gap}`;
  }

  const ticks = [
    "0",
    figure(Math.floor(contest.duration / 2)) + (contest.duration % 2 ? "½" : ""),
    `${figure(contest.duration)} min`,
  ];
  return `<ul class="plans">
<li class="axis" aria-hidden="true"><span></span><div>${ticks.map((tick) => `<span>${tick}</span>`).join("")}</div>
${rows.map(bar).join("\n")}
</ul>`;
}
