// Columns that are no problems, by their headings or by their numbers. Those of the run are never asked about.
import { type Score, scoreSorted } from "../../../contest/score.ts";
import type { Meaning } from "../../text/labels.ts";
import { cellAt } from "../1-header/table.ts";
import { isText, type Profile } from "../2-columns/column-profile.ts";
import { type Finding, keep, skip, type Verdict } from "../findings.ts";
import type { Draft } from "./draft.ts";
import { likelyDuration } from "./likely-duration.ts";
import { ascending, median, ORDINARY, sampleOf, typicalTime } from "./sampled-times.ts";
import { operationIn } from "./summary-evidence.ts";

/** Years at school, and most other things that people count, stay within this. */
const LARGEST_COUNT = 12;
/** Where the other times are shorter, small numbers are no sign of anything. */
const SHORTEST_TYPICAL = 15;
/** Headings that no problem has, unless it stands between titled problems. */
const NEVER_TITLES: (Meaning | undefined)[] = ["detail", "penalty", "affiliation", "property"];
/** Words that titles seldom have, unlike "Two Sum" or "Time Travel". */
const TELLING: (Meaning | undefined)[] = ["rank", "detail", "penalty", "team", "person", "affiliation"];

const timesIn = ({ column }: Profile, draft: Draft): number[] => sampleOf(draft).columns.get(column) ?? [];

/** Whether a heading that may be a problem's title stands on that side of a column. */
const hasTitle = (side: -1 | 1, column: number, { candidates }: Draft): boolean =>
  candidates.some((it) => Math.sign(it.column - column) === side && it.heading && !it.meaning && !isText(it));

/** Whether its numbers are of about the size of the other times. */
function isLikeTimes(profile: Profile, draft: Draft): boolean {
  const ratio = median(timesIn(profile, draft)) / typicalTime(draft, profile.column);
  return ratio < ORDINARY && ratio > 1 / ORDINARY;
}

/** It has too much text for a typo. A single word will do where it has no times and its heading is no title. */
export function textColumn(profile: Profile, { run }: Draft): Verdict | false {
  const { heading, meaning, hint, times, words, mistyped } = profile;
  const isOnlyText = times === 0 && (heading ? words + mistyped : words) > 0;
  const isTold = isText(profile) || (isOnlyText && (run.size > 0 || !heading || meaning !== undefined));
  return isTold && skip(times > 0 && heading !== "" && !hint && "as text, though it has times too");
}

/** It stands before the names while the problems stand elsewhere, or on a past scoreboard before the run or as a total. */
export function leadingColumn(profile: Profile, draft: Draft): Verdict | false {
  const [{ column, heading, hint }, { names, run, settings }] = [profile, draft];
  if (column > names)
    return (
      settings.times === "clock" && run.size > 0 && (column < Math.min(...run) || hint === "sum") && skip()
    );
  if (run.size > 0 || !heading) return skip();
  return hasTitle(1, names, draft) && skip(!hint && isLikeTimes(profile, draft) && "before the names");
}

/** Beside a run any known label will do. Beside titles it must be one that no problem has, and at an end. */
export function detailHeading(profile: Profile, draft: Draft): Verdict | false {
  const { column, heading, meaning, hint } = profile;
  if (hint === "max" || hint === "min") return false;
  if (draft.run.size > 0)
    return (
      ((meaning !== undefined && meaning !== "problem") || NEVER_TITLES.includes(hint) || hint === "rank") &&
      skip()
    );
  const isDetail = NEVER_TITLES.includes(meaning) || /^(solved|id|#)$/i.test(heading);
  if (!isDetail || (hasTitle(-1, column, draft) && hasTitle(1, column, draft))) return false;
  return skip(
    meaning !== "count" && isLikeTimes(profile, draft) && "by its heading, though it looks like times",
  );
}

/** One sign is odd. With a run that it is outside of, or a telling heading, it is beyond coincidence. */
function odd({ hint }: Profile, { run }: Draft, what: string): Verdict {
  return run.size > 1 || TELLING.includes(hint) ? skip() : keep(`perhaps ${what}`);
}

/** It holds 1, 2, 3, ... with or without ties. Five of them beside much longer times are no accident. */
export function places(profile: Profile, draft: Draft): Verdict | false {
  const isSuspect = profile.meaning === "rank" || (draft.run.size > 0 && profile.times > 2);
  const all = isSuspect
    ? ascending(draft.examined.map(({ row }) => cellAt(draft, row, profile.column).value))
    : timesIn(profile, draft);
  const follows = (place: number, at: number): boolean => place === at + 1 || place === all[at - 1];
  if (all.length < 2 || !all.every(follows) || new Set(all).size <= all.length / 2) return false;
  const typical = typicalTime(draft, profile.column);
  if (isSuspect || (all.length >= 5 && typical >= Math.max(2 * all.length, SHORTEST_TYPICAL)))
    return skip(false, "summary");
  return typical > Math.max(all.length, 4) && odd(profile, draft, "places");
}

/** People guess times in fives, and count nothing else so. */
const areFives = (times: number[]): boolean => times.every((time) => time % 5 === 0);

/** It holds small whole numbers, beside much longer times. An easy problem does too, but there quick teams are quick. */
export function smallCounts(profile: Profile, draft: Draft): Verdict | false {
  const times = timesIn(profile, draft);
  const areSmall = times.every((time) => Number.isInteger(time) && time > 0 && time <= LARGEST_COUNT);
  const isDwarfed = typicalTime(draft, profile.column) >= Math.max(3.5 * median(times), SHORTEST_TYPICAL);
  const isOdd = times.length > 1 && areSmall && isDwarfed && !areFives(times) && !followsPace(profile, draft);
  return isOdd && odd(profile, draft, "counts");
}

/** Whether, of five rows or more, the slower elsewhere is mostly the slower here. */
function followsPace({ column }: Profile, draft: Draft): boolean {
  const { rows, medians } = sampleOf(draft);
  const [at, middles] = [draft.problems.indexOf(column), [...medians.values()]];
  const paceOf = (times: number[]): number =>
    median(times.map((time, of) => time / middles[of]).toSpliced(at, 1));
  const pairs = Array.from(rows.values(), (times) => [times[at], paceOf(times)]);
  const signs = pairs.flatMap(([own, pace]) =>
    pairs.map(([other, theirs]) => Math.sign((own - other) * (pace - theirs)) || 0),
  );
  return rows.size >= 5 && signs.reduce((sum, sign) => sum + sign, 0) > 0.45 * rows.size * (rows.size - 1);
}

/** No time is shorter than the contest: it holds ratings, or the duration itself. */
export function beyondDuration(profile: Profile, draft: Draft): Verdict | false {
  const times = timesIn(profile, draft);
  const duration = times.length > 1 ? likelyDuration(draft) : Number.NaN;
  if (!(typicalTime(draft, profile.column) <= duration)) return false;
  if (times.every((time) => time === duration)) return odd(profile, draft, "the duration");
  if (times[0] <= duration) return false;
  const others = [...sampleOf(draft).columns.values()].filter((other) => other[0] <= duration).flat();
  const dwarfs = others.length >= 8 && others.every((time) => time * 4 < times[0]);
  return dwarfs || TELLING.includes(profile.hint) ? skip() : keep("though every time is beyond the duration");
}

/** It hardly varies, as an age or a year, while the other times do. */
export function nearConstant(profile: Profile, draft: Draft): Verdict | false {
  const times = timesIn(profile, draft);
  const spreadOf = (sorted: number[]): number => (Number(sorted.at(-1)) - sorted[0]) / median(sorted);
  const most = times.length >= 6 ? 0.35 : times.length >= 4 ? 0.22 : 0.06;
  if (times.length < 3 || times[0] <= 5 || areFives(times) || spreadOf(times) > most) return false;
  const others = [...sampleOf(draft).columns.values()].filter((other) => other !== times);
  const isOdd = median(others.map(spreadOf)) > Math.max(3.5 * spreadOf(times), 0.25);
  return isOdd && odd(profile, draft, "a detail that hardly varies");
}

/** The last columns hold each row's own solves or penalty, as Rudolf would work them out. */
export function ownScore(draft: Draft): Finding[] {
  const { rows, columns } = sampleOf(draft);
  const duration = likelyDuration(draft);
  if (rows.size < 3 || !(duration > 0 && typicalTime(draft) >= SHORTEST_TYPICAL)) return [];
  const scoreOf = (sorted: number[]): Score => scoreSorted(sorted, sorted.length, duration);
  const holdsScore = ({ column }: Profile, at: number, first: number): boolean =>
    !draft.run.has(column) &&
    new Set(columns.get(column)).size > 1 &&
    (["solved", "penalty"] as const).some((part) =>
      [...rows.values()].every((times) => times[at] === scoreOf(ascending(times.slice(0, first)))[part]),
    );
  const first = [columns.size - 2, columns.size - 1].find(
    (first) =>
      first > 1 && draft.candidates.every((profile, at) => at < first || holdsScore(profile, at, first)),
  );
  return draft.candidates
    .slice(first ?? Infinity)
    .map(({ column, heading }) => ({ ...skip(false, "summary"), column, label: heading }));
}

/** Its heading stands outside the run, or has a known word. "Sum" and "Time" are in many titles, so those count at an end. */
export function oddHeading(profile: Profile, { run, candidates }: Draft): Verdict | false {
  const { column, heading, meaning, hint, filled } = profile;
  if (!heading || filled === 0) return false;
  if (run.size > 1) return keep("though outside the run of the other headings");
  if (!hint || hint === "problem") return false;
  const titles = candidates.filter((other) => !other.hint || other.hint === "problem");
  const isAtEnd =
    titles.every((it) => it.column < column) || (titles[0].column > column && !operationIn(hint));
  const isTelling = meaning !== undefined || hint === "rank" || NEVER_TITLES.includes(hint);
  return (isTelling || isAtEnd) && keep("though such a heading could mean something else");
}

export function repeatedHeading({ candidates }: Draft): Finding[] {
  const seen = new Set<string>();
  return candidates
    .filter(({ heading }) => heading && seen.size === seen.add(heading).size)
    .map(({ column, heading }) => ({ ...keep("with a repeated heading"), column, label: heading }));
}
