import type { Meaning } from "../../text/labels.ts";
import type { Draft } from "../draft.ts";
import { doubt, skip, type Verdict } from "../findings.ts";
import { operationIn } from "../fit.ts";
import { isRanking, isText, type Profile } from "../profile.ts";
import { ascending } from "../sample.ts";
import { cellAt } from "../table.ts";

export type ColumnRule = (profile: Profile, draft: Draft) => Verdict | false;

/** Headings that no problem has, unless it stands between titled problems. */
const NEVER_TITLES: (Meaning | undefined)[] = ["detail", "penalty", "affiliation", "property"];

/** It has too much text for a typo. A single word will do where it has no times and its heading is no title. */
export function textColumn(profile: Profile, { run }: Draft): Verdict | false {
  const { column, heading, meaning, times, words, mistyped } = profile;
  const isUntitled = run.size > 0 || !heading || meaning !== undefined;
  const isOnlyText = times === 0 && (heading ? words + mistyped : words) > 0;
  return !run.has(column) && (isText(profile) || (isUntitled && isOnlyText)) && skip("as text");
}

/** It stands before the names, and the problems stand elsewhere. */
export function beforeNames({ column, heading }: Profile, { names, run, titles }: Draft): Verdict | false {
  if (column > names || run.has(column)) return false;
  const isAside = run.size > 0 || !heading || titles.last > names;
  return isAside && skip("as an index");
}

/** On a past scoreboard, what stands between the names and the run is the score. */
export function scoreBeforeRun({ column }: Profile, { run, settings }: Draft): Verdict | false {
  const [first] = run;
  const isBefore =
    settings.times === "clock" &&
    run.size > 0 &&
    column < first &&
    ![...run].some((member) => member <= column);
  return isBefore && skip("as the score");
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
  return (run.size > 0 ? isKnown : isNeverTitle && !isAmongTitles) && skip("by the heading");
}

/** It holds the places 1, 2, 3, ... and is headed so, or stands outside the run. */
export function ranks({ column, meaning, times }: Profile, draft: Draft): Verdict | false {
  const isSuspect = !draft.run.has(column) && (meaning === "rank" || (draft.run.size > 0 && times > 2));
  return (
    isSuspect &&
    isRanking(ascending(draft.examined.map(({ row }) => cellAt(draft, row, column).value))) &&
    skip("as places")
  );
}

export function repeatedHeading({ column, heading }: Profile, { candidates }: Draft): Verdict | false {
  const first = candidates.find((other) => other.heading === heading);
  return heading !== "" && first?.column !== column && doubt("with a repeated heading");
}

export function outsideRun({ column, heading }: Profile, { run }: Draft): Verdict | false {
  return (
    heading !== "" &&
    run.size > 1 &&
    !run.has(column) &&
    doubt("though outside the run of the other headings")
  );
}

/** Words such as "Sum" or "Time" are in many titles, so within a longer heading they only count where details stand. */
export function knownWord({ column, meaning, hint }: Profile, { run, candidates }: Draft): Verdict | false {
  if (run.has(column) || !hint || hint === "problem") return false;
  const titles = candidates.filter((other) => !other.hint || other.hint === "problem");
  const [isFirst, isLast] = [
    titles.every((it) => it.column > column),
    titles.every((it) => it.column < column),
  ];
  const isTelling = meaning !== undefined || hint === "rank" || NEVER_TITLES.includes(hint);
  return (
    (isTelling || isLast || (isFirst && !operationIn(hint))) &&
    doubt("though such a heading could mean something else")
  );
}
