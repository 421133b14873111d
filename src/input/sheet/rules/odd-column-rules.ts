// Columns that do not look like the other times. One sign is odd, and two that agree are beyond coincidence.
import { type Score, scoreSorted } from "../../../contest/score.ts";
import type { Meaning } from "../../text/labels.ts";
import type { Draft } from "../draft.ts";
import { likelyDuration } from "../duration.ts";
import { doubt, type Finding, skip, type Verdict } from "../findings.ts";
import { isRanking, type Profile } from "../profile.ts";
import { ascending, median, sampleOf, typicalTime } from "../sample.ts";

/** Years at school, and most other things that people count, stay within this. */
const LARGEST_COUNT = 12;
/** Where the other times are shorter, small numbers are no sign of anything. */
const SHORTEST_TYPICAL = 15;
/** Words that titles seldom have, unlike "Two Sum" or "Time Travel". */
const TELLING: (Meaning | undefined)[] = ["rank", "detail", "penalty", "team", "person", "affiliation"];

/** Those of a column that no run vouches for. */
const timesIn = ({ column }: Profile, draft: Draft): number[] =>
  (!draft.run.has(column) && sampleOf(draft).columns.get(column)) || [];

/** People guess times in fives, and count nothing else so. */
const areFives = (times: number[]): boolean => times.every((time) => time % 5 === 0);

function odd({ hint }: Profile, { run }: Draft, what: string): Verdict {
  return run.size > 1 || TELLING.includes(hint) ? skip(`as ${what}`) : doubt(`perhaps ${what}`);
}

/** It holds 1, 2, 3, ... Five of them beside much longer times are no accident. */
export function places(profile: Profile, draft: Draft): Verdict | false {
  const times = timesIn(profile, draft);
  const typical = typicalTime(draft, profile.column);
  if (times.length < 2 || !(typical > Math.max(times.length, 4)) || !isRanking(times)) return false;
  return times.length >= 5 && typical >= Math.max(2 * times.length, SHORTEST_TYPICAL)
    ? skip("as places")
    : odd(profile, draft, "places");
}

/** It holds small whole numbers, beside much longer times. An easy problem does too, but there quick teams are quick. */
export function smallCounts(profile: Profile, draft: Draft): Verdict | false {
  const times = timesIn(profile, draft);
  const isSmall =
    times.length > 1 && times.every((time) => Number.isInteger(time) && time > 0 && time <= LARGEST_COUNT);
  if (
    !isSmall ||
    areFives(times) ||
    !(typicalTime(draft, profile.column) >= Math.max(3.5 * median(times), SHORTEST_TYPICAL))
  )
    return false;
  return !followsPace(profile, draft) && odd(profile, draft, "counts");
}

/** Whether, of five rows or more, the slower elsewhere is mostly the slower here. */
function followsPace(profile: Profile, draft: Draft): boolean {
  const at = draft.candidates.indexOf(profile);
  const { rows, columns } = sampleOf(draft);
  const medians = Array.from(columns.values(), median);
  const pairs = Array.from(rows.values(), (times) => [
    times[at],
    median(times.map((time, of) => (of === at ? Number.NaN : time / medians[of]))),
  ]);
  const signs = pairs.flatMap(([own, pace]) =>
    pairs.map(([other, theirs]) => Math.sign((own - other) * (pace - theirs)) || 0),
  );
  return rows.size >= 5 && signs.reduce((sum, sign) => sum + sign, 0) > 0.45 * rows.size * (rows.size - 1);
}

/** It hardly varies, as an age or a year, while the other times do. */
export function nearConstant(profile: Profile, draft: Draft): Verdict | false {
  const times = timesIn(profile, draft);
  const spreadOf = (sorted: number[]): number => (Number(sorted.at(-1)) - sorted[0]) / median(sorted);
  const others = median(
    [...sampleOf(draft).columns.values()].filter((other) => other !== times).map(spreadOf),
  );
  const most = times.length >= 6 ? 0.35 : times.length >= 4 ? 0.22 : 0.06;
  const isSteady = times.length > 2 && times[0] > 5 && !areFives(times) && spreadOf(times) <= most;
  return (
    isSteady &&
    others > Math.max(3.5 * spreadOf(times), 0.25) &&
    odd(profile, draft, "a detail that hardly varies")
  );
}

/** Nobody could solve it, as with a rating. That is beyond doubt if it dwarfs every one of many other times. */
export function beyondDuration(profile: Profile, draft: Draft): Verdict | false {
  const times = timesIn(profile, draft);
  const duration = times.length > 1 ? likelyDuration(draft) : Number.NaN;
  if (!(times[0] > duration && typicalTime(draft, profile.column) <= duration)) return false;
  const others = [...sampleOf(draft).columns.values()].filter((other) => other[0] <= duration).flat();
  const dwarfs = others.length >= 8 && others.every((time) => time * 4 < times[0]);
  if (dwarfs || TELLING.includes(profile.hint)) return skip("as numbers far beyond the duration");
  return doubt("though every time is beyond the duration");
}

/** The last columns hold each row's own solves or penalty, as Rudolf would work them out. */
export function ownScore(draft: Draft): Finding[] {
  const { rows, columns } = sampleOf(draft);
  const duration = likelyDuration(draft);
  if (rows.size < 3 || !(duration > 0 && typicalTime(draft) >= SHORTEST_TYPICAL)) return [];
  for (const first of [2, 1].map((last) => columns.size - last).filter((first) => first > 1)) {
    const scoreOf = (times: number[]): Score => {
      const sorted = ascending(times.slice(0, first));
      return scoreSorted(sorted, sorted.length, duration);
    };
    const found = draft.candidates.slice(first).flatMap(({ column }, step) => {
      const part = (["solved", "penalty"] as const).find((part) =>
        [...rows.values()].every((times) => times[first + step] === scoreOf(times)[part]),
      );
      const varies = new Set(columns.get(column)).size > 1;
      return part && varies && !draft.run.has(column)
        ? { ...skip(`as each row's ${part === "solved" ? "solves" : part}`), column }
        : [];
    });
    if (found.length === columns.size - first) return found;
  }
  return [];
}
