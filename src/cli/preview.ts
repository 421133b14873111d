// A small scoreboard for a terminal, which shows how the input was read.

import { eastAsianWidth } from "get-east-asian-width";
import { participantName, problemName } from "../contest/names.ts";
import { wholeMinutes } from "../contest/official.ts";
import type { Ranking } from "../contest/ranking.ts";
import { figure, listed, printable } from "../messages/phrases.ts";
import { excerpt, firstFinishes, SHOWN } from "../output/excerpt.ts";
import { replayVerdict, verdict } from "../output/verdict.ts";

const TOP_ROWS = 5;
const [WIDEST_NAME, NARROWEST_NAME, WIDEST_HEADING, NARROWEST_HEADING] = [28, 10, 12, 5];
const GAP = "  ";
const SEGMENTER = new Intl.Segmenter();

export function showPreview(ranking: Ranking): void {
  const hasColour = !process.env.NO_COLOR && process.env.TERM !== "dumb";
  process.stderr.write(preview(ranking, process.stderr.columns || 80, hasColour));
}

export function preview(ranking: Ranking, width: number, hasColour: boolean): string {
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
  const plain = { name: oneLine, strong: (text: string) => text };
  const lines = [
    styled(2, cut(`  ${line(table[0])}`, width)),
    ...rows.flatMap(({ isChosen, gapAfter }, at) => [
      isChosen ? styled(1, cut(`> ${line(table[at + 1])}`, width)) : cut(`  ${line(table[at + 1])}`, width),
      ...(gapAfter > 0 ? [styled(2, cut(`  … ${figure(gapAfter)} more`, width))] : []),
    ]),
    ...(count > 0 ? wrapped(`Not shown: ${listed(unshown, count)}.`, width) : []),
    ...wrapped(official ? replayVerdict(ranking, official, plain) : verdict(ranking, plain), width),
  ];
  return `${lines.join("\n")}\n`;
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

const oneLine = (text: string): string => printable(text.slice(0, 200).replace(/\s+/g, " "));
const graphemes = (text: string): string[] => Array.from(SEGMENTER.segment(text), ({ segment }) => segment);

/** In a terminal's cells, where East Asian characters and emoji take two. */
function widthOf(text: string): number {
  const cells = (grapheme: string): number => {
    if (/^[\p{M}\p{Cf}]+$/u.test(grapheme)) return 0;
    return /\p{Emoji_Presentation}|\ufe0f/u.test(grapheme) ? 2 : eastAsianWidth(grapheme.codePointAt(0) ?? 0);
  };
  return graphemes(text).reduce((sum, grapheme) => sum + cells(grapheme), 0);
}

/** The first or the last characters that fit. */
function within(text: string, room: number, fromEnd = false): string {
  const all = graphemes(text);
  while (widthOf(all.join("")) > Math.max(0, room)) all.splice(fromEnd ? 0 : -1, 1);
  return all.join("");
}

/** In the middle, since names often differ only at their ends. */
function cut(text: string, room: number): string {
  if (widthOf(text) <= room) return text;
  const end = within(text, Math.floor((room - 1) / 2), true);
  return `${within(text, room - 1 - widthOf(end))}…${end}`;
}

function padded(text: string, room: number, isLeft: boolean): string {
  const padding = " ".repeat(Math.max(0, room - widthOf(text)));
  return isLeft ? text + padding : padding + text;
}

function wrapped(sentence: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of sentence.split(" ").map((each) => cut(each, width))) {
    if (lines.length > 0 && widthOf(`${lines.at(-1)} ${word}`) <= width) lines.push(`${lines.pop()} ${word}`);
    else lines.push(word);
  }
  return lines;
}
