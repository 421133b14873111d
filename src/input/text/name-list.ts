// The options `problems`, `names` and `without` list names with commas between, though a name may hold commas itself.
import { loose } from "../../contest/names.ts";
import type { Mend } from "../../messages/mend.ts";
import { listed, quoted } from "../../messages/phrases.ts";
import { badOption, type Settings } from "../../options.ts";

const MOST_PIECES = 16_384;
/** A longer list would fit neither S3's metadata nor the HTTP header. */
const LONGEST_LIST = 1200;

type ListOption = "problems" | "names" | "without";

export function piecesOf(list: string): string[] {
  return list.split(",", MOST_PIECES).map(loose).filter(Boolean);
}

export const keyOf = (name: string): string => (name.includes(",") ? piecesOf(name).join() : loose(name));

/**
 * The keys of the names that an option lists, in its order, given all `count` things with the names that each goes by.
 * The longest name that fits takes its pieces. A piece that none takes is an error.
 */
export function listedIn(
  option: ListOption,
  list: string,
  count: number,
  namesAt: (index: number) => string[],
): Set<string> {
  const pieces = piecesOf(list);
  const starts = new Set(pieces);
  const known = new Set<string>();
  const examples: string[] = [];
  let longest = 0;
  for (let index = 0; index < count; index++) {
    const names = namesAt(index);
    if (names[0] && examples.length < 20) examples.push(quoted(names[0]));
    for (const key of names.map(keyOf)) {
      const parts = key.split(",");
      if (!starts.has(parts[0])) continue;
      known.add(key);
      longest = Math.max(longest, parts.length);
    }
  }
  const found = new Set<string>();
  for (let at = 0; at < pieces.length; ) {
    let end = Math.min(at + longest, pieces.length);
    while (end > at && !known.has(pieces.slice(at, end).join())) end--;
    if (end === at) {
      const has = option === "without" ? "the rows are" : "the table's headings are";
      throw badOption(
        `The option ${option} lists ${quoted(pieces[at])}, but ${has} ${listed(examples, examples.length < 20 ? 0 : count)}.`,
      );
    }
    found.add(pieces.slice(at, end).join());
    at = end;
  }
  return found;
}

/** The mend that lists these names. There is none if it would take in one of the `others`, or miss a blank one. */
export function listing(option: ListOption, names: string[], others: string[] = []): Mend | undefined {
  const value = [...new Set(names)]
    .join()
    .replace(/[\s\x85]+/g, " ")
    .replace(/[\p{Cc}\p{Bidi_Control}]/gu, "");
  if (!value || value.length > LONGEST_LIST) return undefined;
  const keys = new Set(names.map(keyOf));
  return keys.has("") || others.some((other) => keys.has(keyOf(other))) ? undefined : { [option]: value };
}

/** A mend replaces the caller's option, so this one keeps the rows that are left out already. */
export function alsoWithout({ without }: Settings, names: string[], others?: string[]): Mend | undefined {
  return listing("without", without ? [without, ...names] : names, others);
}
