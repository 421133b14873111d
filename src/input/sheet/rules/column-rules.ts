import { readCell } from "../cells.ts";
import type { Draft } from "../draft.ts";
import { doubt, skip, type Verdict } from "../findings.ts";
import type { Meaning } from "../labels.ts";
import { isText, type Profile } from "../profile.ts";

export type ColumnRule = (profile: Profile, draft: Draft) => Verdict | false;

/** Headings that no problem has, unless it stands between titled problems. */
const NEVER_TITLES: (Meaning | undefined)[] = ["detail", "penalty", "affiliation", "property"];

const passOver = (reason: string): Verdict => skip(`Passed over {}: ${reason}.`);
const countAnyway = (reason: string): Verdict => doubt(`Counted {} among the problems, though ${reason}.`);

/** It has too much text for a typo. A single word will do where it has no times and its heading is no title. */
export function textColumn(profile: Profile, { run }: Draft): Verdict | false {
  const { column, heading, meaning, times, words, mistyped } = profile;
  const isUntitled = run.size > 0 || !heading || meaning !== undefined;
  const isOnlyText = times === 0 && (heading ? words + mistyped : words) > 0;
  return (
    !run.has(column) &&
    (isText(profile) || (isUntitled && isOnlyText)) &&
    passOver("the cells are text, not times")
  );
}

/** It stands before the names, and the problems stand elsewhere. */
export function beforeNames({ column, heading }: Profile, { names, run, titles }: Draft): Verdict | false {
  if (column > names || run.has(column)) return false;
  const isAside = run.size > 0 || !heading || titles.last > names;
  return isAside && passOver("what stands before the names is taken for an index or a rank");
}

/** On a past scoreboard, what stands between the names and the run is the score. */
export function scoreBeforeRun({ column }: Profile, { run, settings }: Draft): Verdict | false {
  const [first] = run;
  const isBefore =
    settings.times === "clock" &&
    run.size > 0 &&
    column < first &&
    ![...run].some((member) => member <= column);
  return isBefore && passOver("on a scoreboard, what stands before the problems is the score");
}

/** Beside a run any known label will do. Beside titles it must be one that no problem has. */
export function detailHeading(
  { column, heading, meaning, hint }: Profile,
  { run, titles }: Draft,
): Verdict | false {
  if (run.has(column) || hint === "max" || hint === "min") return false;
  const isKnown =
    (meaning !== undefined && meaning !== "problem") || NEVER_TITLES.includes(hint) || hint === "rank";
  const isNeverTitle = NEVER_TITLES.includes(meaning) || /^(solved|id|#)$/i.test(heading);
  const isAmongTitles = column > titles.first && column < titles.last;
  return (
    (run.size > 0 ? isKnown : isNeverTitle && !isAmongTitles) && passOver("such a heading names no problem")
  );
}

/** It holds the places 1, 2, 3, ... and is headed so, or stands outside the run. */
export function ranks({ column, meaning, times }: Profile, draft: Draft): Verdict | false {
  const isSuspect = !draft.run.has(column) && (meaning === "rank" || (draft.run.size > 0 && times > 2));
  return isSuspect && isRanking(column, draft) && passOver("the cells count up from 1, as ranks do");
}

/** In any order, with or without ties. */
function isRanking(column: number, { grid, examined }: Draft): boolean {
  const values = examined.map(({ row }) => readCell(grid.cell(row, column)).value);
  const places = values.filter((value) => !Number.isNaN(value)).sort((a, b) => a - b);
  const follows = (place: number, at: number): boolean => place === at + 1 || place === places[at - 1];
  return new Set(places).size > places.length / 2 && places.length > 1 && places.every(follows);
}

export function repeatedHeading({ column, heading }: Profile, { candidates }: Draft): Verdict | false {
  const first = candidates.find((other) => other.heading === heading);
  return heading !== "" && first?.column !== column && countAnyway("the heading is repeated");
}

export function outsideRun({ column, heading }: Profile, { run }: Draft): Verdict | false {
  return (
    heading !== "" && run.size > 1 && !run.has(column) && countAnyway("outside the run of the other headings")
  );
}

export function knownWord({ column, meaning }: Profile, { run }: Draft): Verdict | false {
  const isKnown = !run.has(column) && meaning !== undefined && meaning !== "problem";
  return isKnown && countAnyway("such a heading could mean something else");
}
