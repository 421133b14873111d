import { quoted } from "../../../messages/phrases.ts";
import { type Concern, doubt, note, type Warnings } from "../../../messages/warnings.ts";
import { unitOf } from "../../text/labels.ts";
import { cellAt, EXAMINED_COLUMNS } from "../1-header/table.ts";
import type { Draft } from "../3-rules/draft.ts";
import { sampleOf, typicalTime } from "../3-rules/sampled-times.ts";

const CONVERTED = note("time_unit", "Converted the times to minutes, by the unit in {}.");
const AS_HOURS = note("time_unit", "Read {} as hours and minutes.");
const PERHAPS_SECONDS = doubt(
  "time_unit",
  `${AS_HOURS.sentence} That is very long: for minutes and seconds, write 0:mm:ss.`,
);

/** How to tell of a time such as 1:30. */
export const hoursFirst = (fits: boolean): Concern => (fits ? AS_HOURS : PERHAPS_SECONDS);

/** By column, how many minutes its bare numbers count: from its heading, a second header, or words above them all. */
export function unitsOf(draft: Draft, duration: number, warnings: Warnings): number[] {
  const { grid, header, seconds, candidates } = draft;
  const shared = sharedUnit(draft, duration);
  const units: number[] = [];
  let isSharedUsed = false;
  for (const { column, heading } of candidates) {
    const below = seconds.map((row) => grid.cell(row, column).replace(/^[([]|[)\]]$/g, ""));
    const words = [/[([,] ?(?:in )?([^([,]{1,20}?)[)\]]?$/.exec(heading)?.[1] ?? "", ...below];
    // A capital letter in brackets is the problem's, or says that it is hard.
    const own = words.map((word) => (/^[A-Z]$/.test(word) ? undefined : unitOf(word))).find(Boolean);
    units[column] = own ?? shared?.unit ?? 1;
    isSharedUsed ||= !own;
    if (own && own !== 1) warnings.add(CONVERTED, `column ${quoted(heading)}`, grid.position(header, column));
  }
  if (shared && isSharedUsed)
    warnings.add(CONVERTED, quoted(shared.text), grid.position(shared.row, shared.column));
  return units;
}

/**
 * Hours or seconds, as a merged heading, the corner, a title or a footer names them. "Code Jam" and "Second round"
 * hold such words too, so the times must also make sense in that unit, and not as minutes.
 */
function sharedUnit(
  draft: Draft,
  duration: number,
): { unit: number; text: string; row: number; column: number } | undefined {
  const { grid, header, findings, stated, problems, names, heading } = draft;
  const typical = typicalTime(draft);
  const unit = typical * 60 <= duration ? 60 : typical > duration && typical / 60 <= duration ? 1 / 60 : 0;
  const hasOwnUnit = (row: number): boolean =>
    problems.slice(0, 26).some((at) => /span|clock/.test(cellAt(draft, row, at).kind));
  if (!unit || [...sampleOf(draft).rows.keys()].some(hasOwnUnit)) return undefined;
  const asides = findings.flatMap(({ action, row }) => (action === "skip" && row !== undefined ? row : []));
  for (const row of [header, ...asides.slice(0, 50)]) {
    const cells = grid.cells(row, EXAMINED_COLUMNS);
    const isTaken = (at: number): boolean =>
      (row === header && at !== names && cells[at] === heading(at)) ||
      stated.some((it) => it.row === row && Math.abs(it.column - at) <= 1);
    const column = cells.findIndex(
      (cell, at) => !isTaken(at) && wordsIn(cell).some((word) => unitOf(word) === unit),
    );
    if (column >= 0) return { unit, text: cells[column], row, column };
  }
  return undefined;
}

/** Those that could be a unit. One after a number is that number's, and a lone letter only counts at the end. */
function wordsIn(text: string): string[] {
  const bare = text.slice(0, 200).replace(/\p{Nd}[ -]?\p{L}+/gu, "");
  return (bare.match(/\p{L}+/gu) ?? []).flatMap((word, at, { length }) => {
    // Chinese and Japanese put no space before a unit.
    const endings = /\p{sc=Han}$/u.test(word) ? [word.slice(-2), word.endsWith("秒") ? "秒" : ""] : [];
    return word.length > 1 || (at === length - 1 && word === word.toLowerCase())
      ? [word, ...endings]
      : endings;
  });
}
