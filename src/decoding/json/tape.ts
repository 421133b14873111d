// The first of two stages: one pass checks the syntax and notes where each value is, and value.ts gives the
// values meaning. JSON.parse would tell no lines, keep one of two equal keys in silence, and take a gigabyte.
import { LIMITS } from "../../limits.ts";
import { type ErrorCode, RudolfError } from "../../messages/error.ts";
import { figure, quoted } from "../../messages/phrases.ts";
import { positionAfter } from "../text/position.ts";

/**
 * A value's slot holds its offset in the bytes. A list or an object has a second one, which says where its slots
 * end, and a key's holds its number. So `{"a":[7]}` is 0, 6, (key) 0, 5, 6, 6.
 */
export interface Tape {
  bytes: Buffer;
  slots: Int32Array;
  keys: Map<string, number>;
}

const TAB = 0x09;
const LF = 0x0a;
const SPACE = 0x20;
const QUOTE = 0x22;
const PLUS = 0x2b;
const COMMA = 0x2c;
const MINUS = 0x2d;
const DOT = 0x2e;
const ZERO = 0x30;
const COLON = 0x3a;
const CAPITAL_E = 0x45;
const OPEN_LIST = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE_LIST = 0x5d;
const SMALL_E = 0x65;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;
/** So many of the first keys are compared with the bytes, before a key is made a string to be looked up. */
const KEYS_TRIED_AS_BYTES = 32;

/** A key that has come before. */
interface KnownKey {
  id: number;
  /** With its quotes. */
  spelling: Buffer;
  /** The key that last came after it. */
  next: number;
  /** By depth, the slot of the last object that had it. */
  owners: number[];
}
const WORDS = ["null", "true", "false"].map((word) => Buffer.from(word));
/** What an error shows of the text at its place: a string, a comment, a word or one character. */
const TOKEN = /^(?:"(?:[^"\n\\]|\\.)*"?|\/\/.*|[^\s"[\]{},:]+|.)/;

/** The tape of the JSON that runs from `start` to the end of the UTF-8. Refuses all but strict JSON. */
export function tapeOf(bytes: Buffer, start: number, mostContainers: number = LIMITS.jsonContainers): Tape {
  // No byte needs more than a slot, and those that stay unused take no memory.
  const slots = new Int32Array(bytes.length + LIMITS.jsonDepth + 1);
  const keys = new Map<string, number>();
  const known: KnownKey[] = [];
  let at = start;
  let used = 0;
  let containers = 0;
  let lastKey = 0;

  // Each of these reads what it is named after, from `at` on, and leaves `at` just past that.

  function value(depth: number): void {
    const code = peek();
    slots[used++] = at;
    if (code === QUOTE) string();
    else if (code === OPEN_LIST) container(CLOSE_LIST, depth);
    else if (code === OPEN_OBJECT) container(CLOSE_OBJECT, depth);
    else if (code < COLON) number();
    else if (!WORDS.some(passes)) syntaxError("value expected");
  }

  function container(close: number, depth: number): void {
    limit(depth + 1, LIMITS.jsonDepth, "levels of nesting");
    containers++;
    limit(containers, mostContainers, "objects and arrays");
    const own = used++;
    at++;
    for (let isFirst = true; peek() !== close; isFirst = false) {
      if (!isFirst) expect(COMMA, "comma or closing bracket expected");
      if (close === CLOSE_OBJECT) key(own, depth);
      value(depth + 1);
    }
    at++;
    slots[own] = used;
  }

  /** Rows repeat their keys, so the one that came next last time nearly always saves a look-up. */
  function key(owner: number, depth: number): void {
    if (peek() !== QUOTE) syntaxError("property name expected");
    const from = at;
    const guess = known[known[lastKey]?.next];
    const { id, spelling, owners } = guess && passes(guess.spelling) ? guess : known[lookUp()];
    if (owners[depth] === owner)
      refuse("bad_json", `The key ${quoted(JSON.parse(String(spelling)))} is given twice. Keep one.`, from);
    owners[depth] = owner;
    slots[used++] = id;
    known[lastKey].next = id;
    lastKey = id;
    expect(COLON, "colon expected");
  }

  /** Reads a key, and returns its number. */
  function lookUp(): number {
    const from = at;
    for (let id = 0; id < Math.min(known.length, KEYS_TRIED_AS_BYTES); id++)
      if (passes(known[id].spelling)) return id;
    string();
    const name = JSON.parse(bytes.toString("utf8", from, at));
    if (!keys.has(name)) {
      keys.set(name, known.length);
      limit(keys.size, LIMITS.jsonDistinctKeys, "different keys", from);
      known.push({ id: known.length, spelling: bytes.subarray(from, at), next: 0, owners: [] });
    }
    return keys.get(name) ?? 0;
  }

  function string(): void {
    let end = at + 1;
    for (let code = bytes[end]; code !== QUOTE; code = bytes[++end]) {
      if (!(code >= SPACE)) syntaxError("unexpected end of string");
      if (code !== BACKSLASH) continue;
      end++;
      if ('"\\/bfnrt'.includes(String.fromCharCode(bytes[end]))) continue;
      if (!/^u[\da-fA-F]{4}/.test(bytes.toString("latin1", end, end + 5)))
        syntaxError("invalid escape character");
    }
    at = end + 1;
  }

  function number(): void {
    const digits = bytes[at] === MINUS ? at + 1 : at;
    let end = bytes[digits] === ZERO ? digits + 1 : pastDigits(digits);
    if (bytes[end] === DOT) end = pastDigits(end + 1);
    if (bytes[end] === SMALL_E || bytes[end] === CAPITAL_E) {
      const hasSign = bytes[end + 1] === PLUS || bytes[end + 1] === MINUS;
      end = pastDigits(hasSign ? end + 2 : end + 1);
    }
    at = end;
  }

  function pastDigits(from: number): number {
    let end = from;
    while (bytes[end] >= ZERO && bytes[end] <= ZERO + 9) end++;
    return end > from ? end : syntaxError("value expected");
  }

  /** Moves past spaces, to the next byte. */
  function peek(): number {
    let code = bytes[at];
    while (code === SPACE || code === LF || code === TAB) code = bytes[++at];
    return code;
  }

  /** Moves past a word if it comes next, and tells whether it did. */
  function passes(word: Buffer): boolean {
    for (let step = 0; step < word.length; step++) if (bytes[at + step] !== word[step]) return false;
    at += word.length;
    return true;
  }

  function expect(code: number, cause: string): void {
    if (peek() !== code) syntaxError(cause);
    at++;
  }

  function limit(count: number, max: number, what: string, offset = at): void {
    if (count > max)
      refuse(
        "too_large",
        `JSON is limited to ${figure(max)} ${what}. Leave out what is not a contest.`,
        offset,
      );
  }

  function syntaxError(cause: string): never {
    const token = TOKEN.exec(bytes.toString("utf8", at, at + 200))?.[0];
    const found = token ? quoted(token) : "the end of the input";
    const mend = "Check the commas, brackets and double quotes; comments are not allowed.";
    refuse("bad_json", `This is not valid JSON: ${cause}, at ${found}. ${mend}`, at);
  }

  function refuse(code: ErrorCode, message: string, offset: number): never {
    throw new RudolfError(code, message, positionAfter(bytes.toString("utf8", 0, offset)));
  }

  value(0);
  if (peek() >= 0) syntaxError("end of file expected");
  return { bytes, slots, keys };
}
