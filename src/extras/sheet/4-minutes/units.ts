// Whether a table's bare numbers are minutes, hours or seconds.

import { unitOf } from "../../../decoding/text/labels.ts";
import { quoted } from "../../../messages/phrases.ts";
import { type Concern, doubt, note, type Warnings } from "../../../messages/warnings.ts";
import { cellAt, EXAMINED_COLUMNS } from "../1-header/table.ts";
import type { Profile } from "../2-columns/column-profile.ts";
import type { Draft } from "../draft.ts";
import { FIRST_PROBLEMS, sampleOf, typicalTime } from "../sampled-times.ts";

const HOURS = 60;
const SECONDS = 1 / 60;

const CONVERTED = note("time_unit", "Converted the times to minutes, by the unit in {}.");
const UNIT_IN_TITLE = doubt(
  "time_unit",
  'The numbers under {} were read as minutes, but that heading names another unit. If they are in that unit, end the heading with it alone in brackets, as in "A (hours)".',
);
const AS_HOURS = note("time_unit", "Read {} as hours and minutes.");
const PERHAPS_SECONDS = doubt("time_unit", [
  AS_HOURS.sentence,
  " That is very long: for minutes and seconds, write 0:mm:ss.",
]);

/** What to say of a time such as 1:30, which is read as hours and minutes. */
export const concernOverHours = (isLikely: boolean): Concern => (isLikely ? AS_HOURS : PERHAPS_SECONDS);

/** By column, how many minutes its bare numbers count: from its heading, a second header, or words above them all. */
export function unitsOf(draft: Draft, duration: number, warnings: Warnings): number[] {
  const { grid, header, candidates } = draft;
  const shared = sharedUnit(draft, duration);
  const inEveryHeading = unitInEveryHeading(candidates);
  const units: number[] = [];
  let isSharedUsed = false;
  for (const profile of candidates) {
    const { column, heading } = profile;
    const own = statedUnit(profile, draft) ?? inEveryHeading;
    units[column] = own ?? shared?.unit ?? 1;
    isSharedUsed ||= !own;
    const position = grid.position(header, column);
    if (own && own !== 1) warnings.add(CONVERTED, `column ${quoted(heading)}`, position);
    if (!own && !shared && mayMeanOtherUnit(profile, duration))
      warnings.add(UNIT_IN_TITLE, quoted(heading), position);
  }
  if (shared && isSharedUsed)
    warnings.add(CONVERTED, quoted(shared.text), grid.position(shared.row, shared.column));
  return units;
}

/** The unit that ends its heading, as in "A (hours)" or "A, in hours", or that stands under it. */
function statedUnit({ column, heading }: Profile, { grid, moreHeaderRows }: Draft): number | undefined {
  const atEnd = /[([,] ?(?:in )?([^([,]{1,20}?)[)\]]?$/.exec(heading)?.[1] ?? "";
  const below = moreHeaderRows.map((row) => grid.cell(row, column).replace(/^[([]|[)\]]$/g, ""));
  // A capital letter in brackets is the problem's, or says that it is hard.
  const words = [atEnd, ...below].filter((word) => !/^[A-Z]$/.test(word));
  return words.map(unitOf).find(Boolean);
}

/** The first unit anywhere in a heading, as in "A (est. hours)" or "Code Jam". */
function unitAmongWords(heading: string): number | undefined {
  return wordsIn(heading).map(unitOf).find(Boolean);
}

/** Two titles may each hold such a word by chance, but not all of them the same one. */
function unitInEveryHeading(candidates: Profile[]): number | undefined {
  if (candidates.length < 2) return undefined;
  const unit = unitAmongWords(candidates[0].heading);
  return unit && candidates.every(({ heading }) => unitAmongWords(heading) === unit) ? unit : undefined;
}

/** "Code Jam" over 40 is minutes, though "jam" means hours. Over 2, or with the word in brackets, it is unclear. */
function mayMeanOtherUnit({ heading, mean }: Profile, duration: number): boolean {
  const unit = unitAmongWords(heading);
  if (!unit || unit === 1 || mean === 0) return false;
  const inBrackets = /[([（](.*)/.exec(heading)?.[1] ?? "";
  return unitAmongWords(inBrackets) === unit || unitThatFits(mean, duration) === unit;
}

/** Hours if so small a number would fit the contest even so, and seconds if it only fits as those. */
function unitThatFits(time: number, duration: number): number | undefined {
  if (time * HOURS <= duration) return HOURS;
  return time > duration && time * SECONDS <= duration ? SECONDS : undefined;
}

interface SharedUnit {
  unit: number;
  text: string;
  row: number;
  column: number;
}

/**
 * Hours or seconds, as a merged heading, the corner, a title or a footer names them. "Code Jam" and "Second round"
 * hold such words too, so the times must also make sense in that unit, and not as minutes.
 */
function sharedUnit(draft: Draft, duration: number): SharedUnit | undefined {
  const { grid, header, findings, stated, problems, names, heading } = draft;
  const unit = unitThatFits(typicalTime(draft), duration);
  const hasOwnUnit = (row: number): boolean =>
    problems
      .slice(0, FIRST_PROBLEMS)
      .some((column) => ["span", "clock"].includes(cellAt(draft, row, column).kind));
  if (!unit || [...sampleOf(draft).rows.keys()].some(hasOwnUnit)) return undefined;

  const passedOver = findings.flatMap(({ action, row }) => (action === "pass over" ? (row ?? []) : []));
  for (const row of [header, ...passedOver.slice(0, 50)]) {
    const cells = grid.cells(row, EXAMINED_COLUMNS);
    const isOwnHeading = (at: number): boolean => row === header && at !== names && cells[at] === heading(at);
    const isOfDuration = (at: number): boolean =>
      stated.some((pair) => pair.row === row && Math.abs(pair.column - at) <= 1);
    const column = cells.findIndex(
      (cell, at) =>
        wordsIn(cell).some((word) => unitOf(word) === unit) && !isOwnHeading(at) && !isOfDuration(at),
    );
    if (column >= 0) return { unit, text: cells[column], row, column };
  }
  return undefined;
}

/** Those that could be a unit. One after a number is that number's, and a lone letter only counts at the end. */
function wordsIn(text: string): string[] {
  const withoutAmounts = text
    .slice(0, 200)
    .replace(/(?<![\p{L}\p{Nd}])\p{Nd}+[ -]?\p{L}+|\p{Nd}\p{L}+/gu, "");
  const words = withoutAmounts.match(/\p{L}+/gu) ?? [];
  return words.flatMap((word, at) => {
    // Chinese and Japanese put no space before a unit.
    const endings = /\p{sc=Han}$/u.test(word) ? [word.slice(-2), word.endsWith("秒") ? "秒" : ""] : [];
    const isLastSmallLetter = at > 0 && at === words.length - 1 && word === word.toLowerCase();
    return word.length > 1 || isLastSmallLetter ? [word, ...endings] : endings;
  });
}
