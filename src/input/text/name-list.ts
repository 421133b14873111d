// The options `problems` and `without` list names with commas between, though a name may hold commas itself.
import { loose } from "../../contest/names.ts";
import { listed, pasteable, quoted } from "../../messages/phrases.ts";
import { badOption } from "../../options.ts";

const MOST_PIECES = 16_384;
const LONGEST_VALUE = 600;

export function piecesOf(list: string): string[] {
  return list.split(",", MOST_PIECES).map(loose).filter(Boolean);
}

const keyOf = (name: string): string => (name.includes(",") ? piecesOf(name).join() : loose(name));

/**
 * Makes the test for whether an option lists a name, given all `count` things with the names that each goes by.
 * The longest name that fits takes its pieces. A piece that none takes is an error.
 */
export function listedIn(
  option: "problems" | "without",
  list: string,
  count: number,
  namesAt: (index: number) => string[],
): (name: string) => boolean {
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
      const has = option === "problems" ? "the table's headings are" : "the rows are";
      throw badOption(
        `The option ${option} lists ${quoted(pieces[at])}, but ${has} ${listed(examples, examples.length < 20 ? 0 : count)}.`,
      );
    }
    found.add(pieces.slice(at, end).join());
    at = end;
  }
  return (name) => found.has(keyOf(name));
}

/** An option with its value, as a message advises it: `without=Total`, or `without="Best so far"`. */
export function setting(option: string, values: string[]): string {
  const value = values.join().replace(/\s+/g, " ");
  if (value.length > LONGEST_VALUE) return `the option ${option}`;
  return `${option}=${/^[\p{L}\p{M}\p{N},._-]+$/u.test(value) ? value : pasteable(value, LONGEST_VALUE)}`;
}
