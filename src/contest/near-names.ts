// The names that someone may have meant by one that is unknown. They are only ever offered, never chosen.
import { distance } from "fastest-levenshtein";

const MOST_OFFERED = 5;
const MOST_SEARCHED = 100_000;
const LONGEST_COMPARED = 200;

/** How a row comes close to what was asked for, the closest first. */
const CLOSENESS = ["same letters", "part of a name", "part of a detail", "typo"] as const;
type Closeness = (typeof CLOSENESS)[number];

/** What a row goes by, and what else it says of itself, such as its organization. */
export interface Described {
  names: string[];
  details: string[];
}

/** The indexes of the first few rows that come closest to `wanted`. */
export function nearestRows(wanted: string, count: number, rowAt: (index: number) => Described): number[] {
  const key = plainLetters(wanted);
  if (key === "") return [];
  const found: Record<string, number[]> = Object.fromEntries(CLOSENESS.map((closeness) => [closeness, []]));
  for (let index = 0; index < Math.min(count, MOST_SEARCHED); index++) {
    const closeness = closenessOf(rowAt(index), key);
    if (closeness) found[closeness].push(index);
  }
  const closest = CLOSENESS.map((closeness) => found[closeness]).find((rows) => rows.length > 0);
  return closest?.slice(0, MOST_OFFERED) ?? [];
}

function closenessOf({ names, details }: Described, key: string): Closeness | undefined {
  const plainNames = names.map(plainLetters).filter(Boolean);
  if (plainNames.includes(key)) return "same letters";
  // A number is a part of too many names to say anything.
  if (/^\d+$/.test(key)) return undefined;
  if (plainNames.some((name) => name.includes(key) || ` ${key} `.includes(` ${name} `)))
    return "part of a name";
  if (details.some((detail) => plainLetters(detail).includes(key))) return "part of a detail";
  const namesAndWords = plainNames.flatMap((name) => [name, ...name.split(" ")]);
  return namesAndWords.some((name) => isTypoOf(name, key)) ? "typo" : undefined;
}

/** One slip in four letters, or the same letters in another order. */
function isTypoOf(name: string, key: string): boolean {
  const allowed = Math.min(Math.max(1, key.length >> 2), 3);
  if (key.length < 3 || Math.abs(name.length - key.length) > allowed) return false;
  const slips = distance(name, key);
  return slips <= allowed || (slips === 2 && sortedLetters(name) === sortedLetters(key));
}

const sortedLetters = (text: string): string => [...text].sort().join("");

/** Unicode does not take these for letters with an accent, but people who lack them on their keyboard do. */
const STROKED: Record<string, string> = { ł: "l", ø: "o", đ: "d", ı: "i", ß: "ss", æ: "ae", œ: "oe" };

/** "Łódź-2" as "lodz 2". */
function plainLetters(text: string): string {
  return text
    .slice(0, LONGEST_COMPARED)
    .toLowerCase()
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[łøđıßæœ]/g, (letter) => STROKED[letter])
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

/** The one of a few known words, such as flags, that was most likely meant. */
export function nearestWord(typed: string, words: string[]): string | undefined {
  const [nearest] = nearestRows(typed, words.length, (at) => ({ names: [words[at]], details: [] }));
  return words[nearest];
}
