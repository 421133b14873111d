// A small scoreboard for a terminal, which shows how the input was read.

import { participantName, problemName } from "../contest/names.ts";
import { wholeMinutes } from "../contest/official.ts";
import type { Ranking } from "../contest/ranking.ts";
import { figure, listed } from "../messages/phrases.ts";
import { excerpt, firstFinishes, SHOWN } from "../output/excerpt.ts";
import { replayVerdict, verdict } from "../output/verdict.ts";
import { cut, oneLine, PLAIN, padded, widthOf, wrapped } from "./widths.ts";

const TOP_ROWS = 5;
const [WIDEST_NAME, NARROWEST_NAME, WIDEST_HEADING, NARROWEST_HEADING] = [28, 10, 12, 5];
const GAP = "  ";

export function preview(ranking: Ranking, width: number, hasColour: boolean): string[] {
  const { contest, official } = ranking;
  const styled = (code: number, text: string): string => (hasColour ? `\x1b[${code}m${text}\x1b[0m` : text);
  const rows = excerpt(ranking, official?.order ?? ranking.order, TOP_ROWS, 0);
  const problems = Array.from({ length: Math.min(contest.problems, SHOWN.problems) }, (_, at) =>
    problemName(contest, at),
  );
  const table = [
    ["#", "Name", "Solved", "Penalty", ...problems],
    ...rows.map(({ participant }) => cellsOf(ranking, participant)),
  ];
  const widths = fitted(table, width - 2);
  const line = (cells: string[]): string =>
    widths
      .map((room, at) => padded(cut(oneLine(cells[at]), room), room, at === 1))
      .join(GAP)
      .trimEnd();

  const unshown = problems.slice(Math.max(0, widths.length - 4)).map(oneLine);
  const count = unshown.length + contest.problems - problems.length;
  return [
    styled(2, cut(`  ${line(table[0])}`, width)),
    ...rows.flatMap(({ isChosen, gapAfter }, at) => [
      isChosen ? styled(1, cut(`> ${line(table[at + 1])}`, width)) : cut(`  ${line(table[at + 1])}`, width),
      ...(gapAfter > 0 ? [styled(2, cut(`  … ${figure(gapAfter)} more`, width))] : []),
    ]),
    ...(count > 0 ? wrapped(`Not shown: ${listed(unshown, count)}.`, width) : []),
    ...wrapped(official ? replayVerdict(ranking, official, PLAIN) : verdict(ranking, PLAIN), width),
  ];
}

/** As on the page: a past scoreboard's real result, or else the prediction. */
function cellsOf(ranking: Ranking, row: number): string[] {
  const { contest, official } = ranking;
  const totals = official
    ? [official.places[row], official.facts.solved[row], wholeMinutes(official.facts.penalties[row])]
    : [ranking.places[row], ranking.solved[row], ranking.penalties[row]];
  const minutes = official
    ? Array.from(
        official.facts.minutes.subarray(row * contest.problems, row * contest.problems + SHOWN.problems),
        Math.floor,
      )
    : firstFinishes(ranking, row, row + 1);
  const [place, ...score] = totals.map(figure);
  return [
    totals[0] ? place : "-",
    participantName(contest, row),
    ...score,
    ...minutes.map((minute) => (Number.isFinite(minute) ? String(minute) : ".")),
  ];
}

/** The widths of the columns that fit. Headings and names give way before a problem is left out. */
function fitted(table: string[][], room: number): number[] {
  const widest = (at: number, rows: string[][]): number =>
    Math.max(...rows.map((cells) => widthOf(oneLine(cells[at]))));
  const total = (widths: number[]): number =>
    widths.reduce((sum, each) => sum + each + GAP.length, -GAP.length);
  const widthsWith = (heading: number): number[] =>
    table[0].map((_, at) => {
      if (at < 4) return at === 1 ? Math.min(widest(at, table), WIDEST_NAME) : widest(at, table);
      return Math.max(widest(at, table.slice(1)), Math.min(widest(at, table), heading));
    });
  let widths = widthsWith(WIDEST_HEADING);
  for (let heading = WIDEST_HEADING; heading >= NARROWEST_HEADING && total(widths) > room; heading--)
    widths = widthsWith(heading);
  const name = widths[1];
  widths[1] = Math.min(name, NARROWEST_NAME);
  while (widths.length > 2 && total(widths) > room) widths.pop();
  widths[1] = Math.min(name, widths[1] + room - total(widths));
  return widths;
}
