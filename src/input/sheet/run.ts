import { plain } from "./cells.ts";

/** A problem may be left out of a run, or two. */
const WIDEST_STEP = 3;

interface Member {
  index: number;
  ordinal: number;
}

/**
 * The indexes of the labels that form the longest run, such as A, B, C, or P1, P2, or "A. Arrays",
 * "B. Bridges". Empty if there is none. A lone "A" is a run, and one that starts later needs three.
 */
export function runIn(labels: string[], isEligible: (index: number) => boolean = () => true): Set<number> {
  const series = new Map<string, Member[]>();
  for (const [index, label] of labels.entries()) {
    if (label.length > 80 || !isEligible(index)) continue;
    for (const [name, ordinal] of readings(label)) {
      if (!series.has(name)) series.set(name, []);
      series.get(name)?.push({ index, ordinal });
    }
  }
  let best: Member[] = [];
  for (const members of series.values()) {
    members.sort((a, b) => a.ordinal - b.ordinal);
    const gap = members.findIndex(
      ({ ordinal }, at) => at > 0 && ordinal - members[at - 1].ordinal > WIDEST_STEP,
    );
    const run = gap < 0 ? members : members.slice(0, gap);
    const steps = new Set(run.map(({ ordinal }) => ordinal)).size;
    const needed = run[0].ordinal > 1 ? 3 : /^a$/i.test(labels[run[0].index]) ? 1 : 2;
    if (steps >= needed && run.length > best.length) best = run;
  }
  return new Set(best.map(({ index }) => index));
}

/** Each series that a label could belong to, with its place in it. */
function readings(label: string): [series: string, ordinal: number][] {
  const found: [string, number][] = [];
  const text = plain(label.slice(0, 200));
  const letter = /^[A-Z]{2,3}$/.test(label) ? text : /^([a-zа-я])\d?(?![a-zà-ɏа-я\d'])/.exec(text)?.[1];
  if (letter) found.push(["letters", ordinalOf(letter)]);
  const [, word, after] = /^(.{2,}?)(?<![a-zà-ɏа-я'])([a-zа-я])(?![a-zà-ɏа-я'])/.exec(text) ?? [];
  if (after) found.push([`${word}a`, ordinalOf(after)]);
  const [, stem, digits] = /^(\D*)(\d+)/.exec(text) ?? [];
  if (digits) found.push([`${stem}1`, Number(digits)]);
  return found;
}

/** A is 1 and AA is 27, in the Latin alphabet or the Cyrillic one. */
function ordinalOf(mark: string): number {
  return [...mark].reduce(
    (sum, letter) => sum * 26 + letter.charCodeAt(0) - (letter > "z" ? 0x42f : 0x60),
    0,
  );
}
