import { plain } from "./cell.ts";

/** A problem may be left out of a run, or two. */
const WIDEST_STEP = 3;
const HAN_DIGITS = "一二三四五六七八九";
const ROMAN = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];

/** How a label reads as a step of a series. */
interface Reading {
  series: string;
  ordinal: number;
  /** What follows the letter or numeral. */
  rest: string;
}

type Member = Reading & { index: number };

/**
 * The indexes of the labels that form the longest run, such as A, B, C, or P1, P2, or "A. Arrays",
 * "B. Bridges". Empty if there is none. A lone "A" is a run, and one that starts later needs three.
 * Where each step has several labels, as "A time" and "A tries", those of the greatest `weight` are the run.
 */
export function runIn(
  labels: string[],
  weight: (index: number) => number | undefined = () => 0,
): Set<number> {
  const series = new Map<string, Member[]>();
  for (const [index, label] of labels.entries()) {
    if (label.length > 80 || weight(index) === undefined) continue;
    for (const reading of readings(label)) {
      const member = { ...reading, index };
      if (!series.get(reading.series)?.push(member)) series.set(reading.series, [member]);
    }
  }
  let best: Member[] = [];
  for (const all of series.values()) {
    const members = oneForEachStep(all, weight).sort((a, b) => a.ordinal - b.ordinal);
    const gap = members.findIndex(
      ({ ordinal }, at) => at > 0 && ordinal - members[at - 1].ordinal > WIDEST_STEP,
    );
    const run = withoutStrayWords(gap < 0 ? members : members.slice(0, gap));
    const steps = new Set(run.map(({ ordinal }) => ordinal)).size;
    const needed = run[0].ordinal > 1 ? 3 : /^a$/i.test(labels[run[0].index]) ? 1 : 2;
    if (steps >= needed && run.length > best.length) best = run;
  }
  return new Set(best.map(({ index }) => index));
}

/** A1 and A2 are two problems, but a word that follows several letters marks a second column for each. */
function oneForEachStep(members: Member[], weight: (index: number) => number | undefined): Member[] {
  const steps = new Set(members.map(({ ordinal }) => ordinal)).size;
  const kinds = new Map<string, Member[]>();
  for (const member of members) {
    const kind = /^\d$/.test(member.rest) ? "" : member.rest;
    if (!kinds.get(kind)?.push(member)) kinds.set(kind, [member]);
  }
  const whole = [...kinds.values()].filter(
    (kind) => new Set(kind.map(({ ordinal }) => ordinal)).size > Math.max(1, steps / 2),
  );
  if (steps === members.length || whole.length < 2) return members;
  const weightOf = (kind: Member[]): number => kind.reduce((sum, { index }) => sum + (weight(index) ?? 0), 0);
  return whole.reduce((best, next) => (weightOf(next) > weightOf(best) ? next : best));
}

/** Beside bare letters, "E-mail" and "D score" only happen to start with one. */
function withoutStrayWords(run: Member[]): Member[] {
  const isWord = ({ rest }: Member): boolean => /^[-/ ]?\p{L}|^\.\p{L}/u.test(rest);
  const bare = run.filter(({ rest }) => rest === "").length;
  return bare > 1 && bare >= 2 * run.filter(isWord).length ? run.filter((member) => !isWord(member)) : run;
}

function readings(label: string): Reading[] {
  const text = plain(label.normalize("NFKC"));
  const found: Reading[] = [];
  function read(pattern: RegExp, kind: string, ordinalOf: (mark: string) => number): void {
    const [, stem, mark, rest] = pattern.exec(text) ?? [];
    if (mark) found.push({ series: `${kind} ${stem}`, ordinal: ordinalOf(mark), rest });
  }
  read(
    /^[A-Z]{2,3}$/.test(label) ? /^()(.+)()$/s : /^()([a-zа-яα-ω])(?=\d?(?![a-zà-ɏа-яά-ώ\d']))(.*)$/s,
    "letter",
    letterOrdinal,
  );
  read(/^(.{2,}?)(?<![a-zà-ɏа-яά-ώ'])([a-zа-яα-ω])(?![a-zà-ɏа-яά-ώ'])(.*)$/s, "letter", letterOrdinal);
  read(/^(\P{Nd}*)(\p{Nd}+)(.*)$/su, "digits", digitsOrdinal);
  read(/^(.*?)([一二三四五六七八九十]+)(.*)$/s, "han", hanOrdinal);
  read(/^(.*?)(?<!\p{L})(?=[ivx])(x{0,2}(?:ix|iv|v?i{0,3}))(?!\p{L})(.*)$/su, "roman", romanOrdinal);
  return found;
}

/** A is 1 and AA is 27, in the Latin, Cyrillic or Greek alphabet. */
function letterOrdinal(mark: string): number {
  const before = mark >= "а" ? 0x42f : mark >= "α" ? 0x3b0 : 0x60;
  return [...mark].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - before, 0);
}

/** Every script has its ten digits together, from zero up. */
function digitsOrdinal(mark: string): number {
  function digitOf(code: number): number {
    let zero = code;
    while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
    return (code - zero) % 10;
  }
  return /^\d+$/.test(mark)
    ? Number(mark)
    : [...mark].reduce((sum, digit) => sum * 10 + digitOf(digit.codePointAt(0) ?? 0), 0);
}

function hanOrdinal(mark: string): number {
  const [tens, ones] = mark.split("十").map((digit) => (digit ? HAN_DIGITS.indexOf(digit) + 1 : 0));
  return ones === undefined ? tens : (tens || 1) * 10 + ones;
}

function romanOrdinal(mark: string): number {
  const ones = mark.replace(/^x+/, "");
  return 10 * (mark.length - ones.length) + ROMAN.indexOf(ones) + 1;
}
