// Columns that are no problems, by their numbers. Those of the run are never asked about.
import { scoreSorted } from "../../../contest/score.ts";
import type { Meaning } from "../../../decoding/text/labels.ts";
import { cellAt } from "../1-header/table.ts";
import type { Profile } from "../2-columns/column-profile.ts";
import { isOutsideRun } from "../cells/heading-run.ts";
import type { Draft } from "../draft.ts";
import { likelyDuration } from "../duration/likely-duration.ts";
import { count, type Finding, passOver, type Verdict } from "../findings.ts";
import { ascending, median, sampleOf, typicalTime } from "../sampled-times.ts";

/** Years at school, and most other things that people count, stay within this. */
const LARGEST_COUNT = 12;
/** Where the other times are shorter, small numbers are no sign of anything. */
const SHORTEST_TYPICAL = 15;
/** Words that titles seldom have, unlike those of "Two Sum" or "Time Travel". */
const TELLING: (Meaning | undefined)[] = ["rank", "detail", "penalty", "team", "person", "affiliation"];

/** The sampled ones, ascending. */
const timesIn = ({ column }: Profile, draft: Draft): number[] => sampleOf(draft).columns.get(column) ?? [];

/** People guess times in fives, and count nothing else so. */
const areFives = (times: number[]): boolean => times.every((time) => time % 5 === 0);

/** Odd numbers alone leave a column a problem. It is left out if it also breaks the run, or has a telling heading. */
function suspectColumn({ hint }: Profile, { run }: Draft, sign: string): Verdict {
  if (run.size < 2 && !TELLING.includes(hint)) return count(`{} was counted as a problem, but ${sign}.`);
  const isKnown = hint !== undefined && hint !== "problem";
  return passOver(isKnown ? "label" : "looks", `{} was left out, since ${sign}, but it could be a problem.`);
}

/** It holds 1, 2, 3, ... with or without ties. Five of them beside much longer times are no accident. */
export function places(profile: Profile, draft: Draft): Verdict | undefined {
  const isSuspect =
    profile.meaning === "rank" || (isOutsideRun(profile.column, draft.run) && profile.times > 2);
  const numbers = isSuspect
    ? ascending(draft.examined.map(({ row }) => cellAt(draft, row, profile.column).value))
    : timesIn(profile, draft);
  const isNextOrTied = (place: number, at: number): boolean => place === at + 1 || place === numbers[at - 1];
  const arePlaces =
    numbers.length > 1 && numbers.every(isNextOrTied) && new Set(numbers).size > numbers.length / 2;
  if (!arePlaces) return undefined;

  const typical = typicalTime(draft, profile.column);
  const isNoAccident = numbers.length >= 5 && typical >= Math.max(2 * numbers.length, SHORTEST_TYPICAL);
  if (isSuspect || isNoAccident)
    return passOver("arithmetic", "{} was left out, as places.", { role: "summary" });
  return typical > Math.max(numbers.length, 4)
    ? suspectColumn(profile, draft, "its numbers look like places")
    : undefined;
}

/** It holds small whole numbers, beside much longer times. An easy problem does too, but there quick teams are quick. */
export function smallCounts(profile: Profile, draft: Draft): Verdict | undefined {
  const times = timesIn(profile, draft);
  const areSmall = times.every((time) => Number.isInteger(time) && time > 0 && time <= LARGEST_COUNT);
  if (times.length < 2 || !areSmall || areFives(times)) return undefined;
  const isDwarfed = typicalTime(draft, profile.column) >= Math.max(3.5 * median(times), SHORTEST_TYPICAL);
  if (!isDwarfed || followsPace(profile, draft)) return undefined;
  return suspectColumn(profile, draft, "its numbers look too small for minutes");
}

/** Whether, of five rows or more, the slower elsewhere is mostly the slower here. This is Kendall's rank correlation. */
function followsPace({ column }: Profile, draft: Draft): boolean {
  const { rows, medians } = sampleOf(draft);
  if (rows.size < 5) return false;
  const own = draft.problems.indexOf(column);
  const middles = [...medians.values()];
  const teams = Array.from(rows.values(), (times) => ({
    time: times[own],
    pace: median(times.map((time, at) => time / middles[at]).toSpliced(own, 1)),
  }));
  let agreement = 0;
  for (const a of teams)
    for (const b of teams) agreement += Math.sign((a.time - b.time) * (a.pace - b.pace)) || 0;
  return agreement > 0.45 * rows.size * (rows.size - 1);
}

/** The duration, if the other times mostly fit it, and else NaN. */
function durationBeside(profile: Profile, draft: Draft): number {
  const duration = timesIn(profile, draft).length > 1 ? likelyDuration(draft) : Number.NaN;
  return typicalTime(draft, profile.column) <= duration ? duration : Number.NaN;
}

/** Every number in it is the duration. */
export function equalsDuration(profile: Profile, draft: Draft): Verdict | undefined {
  const duration = durationBeside(profile, draft);
  if (Number.isNaN(duration) || timesIn(profile, draft).some((time) => time !== duration)) return undefined;
  return suspectColumn(profile, draft, "every number in it is the duration");
}

/** Every number in it is beyond the duration. If it dwarfs the other times too, it holds ratings or the like. */
export function beyondDuration(profile: Profile, draft: Draft): Verdict | undefined {
  const duration = durationBeside(profile, draft);
  const [least] = timesIn(profile, draft);
  if (!(least > duration)) return undefined;
  const others = [...sampleOf(draft).columns.values()].filter((times) => times[0] <= duration).flat();
  const dwarfsOthers = others.length >= 8 && others.every((time) => time * 4 < least);
  if (dwarfsOthers || TELLING.includes(profile.hint))
    return passOver(
      "looks",
      "{} was left out, since its numbers are far too large for minutes, but some would fit.",
    );
  return count("{} was counted as a problem, but every number in it is beyond the duration.");
}

/** It hardly varies, as an age or a year, while the other times do. */
export function nearConstant(profile: Profile, draft: Draft): Verdict | undefined {
  const times = timesIn(profile, draft);
  if (times.length < 3 || times[0] <= 5 || areFives(times)) return undefined;
  const spreadOf = (sorted: number[]): number => (sorted[sorted.length - 1] - sorted[0]) / median(sorted);
  if (spreadOf(times) > widestOddSpread(times.length)) return undefined;
  const others = [...sampleOf(draft).columns.values()].filter((other) => other !== times);
  const doOthersVary = median(others.map(spreadOf)) > Math.max(3.5 * spreadOf(times), 0.25);
  return doOthersVary
    ? suspectColumn(profile, draft, "its numbers hardly vary, as ages or years do")
    : undefined;
}

/** The fewer the times, the more easily they lie close together by chance. */
function widestOddSpread(times: number): number {
  if (times >= 6) return 0.35;
  return times >= 4 ? 0.22 : 0.06;
}

/** The last one or two columns hold each row's own solves or penalty, as Rudolf would work them out. */
export function ownScore(draft: Draft): Finding[] {
  const { rows, columns } = sampleOf(draft);
  const duration = likelyDuration(draft);
  if (rows.size < 3 || !(duration > 0 && typicalTime(draft) >= SHORTEST_TYPICAL)) return [];

  /** Whether the column at `at` holds a part of the score that the first `problems` columns give. */
  function holdsScore(at: number, problems: number): boolean {
    const { column } = draft.candidates[at];
    if (draft.run.has(column) || new Set(columns.get(column)).size < 2) return false;
    const teams = Array.from(rows.values(), (times) => {
      const sorted = ascending(times.slice(0, problems));
      return { value: times[at], ...scoreSorted(sorted, sorted.length, duration) };
    });
    return (
      teams.every(({ value, solved }) => value === solved) ||
      teams.every(({ value, penalty }) => value === penalty)
    );
  }

  const verdict = passOver("arithmetic", "{} was left out, as each row's own score.", { role: "summary" });
  for (const problems of [columns.size - 2, columns.size - 1]) {
    const last = draft.candidates.slice(problems);
    if (problems > 1 && last.every((_, at) => holdsScore(problems + at, problems)))
      return last.map(({ column, heading }) => ({ ...verdict, column, label: heading }));
  }
  return [];
}
