import { type ErrorCode, type Position, RudolfError } from "../../messages/error.ts";
import type { Sentence } from "../../messages/message.ts";
import { figure } from "../../messages/phrases.ts";
import { positionAfter } from "../text/position.ts";
import type { Tape } from "./tape.ts";

type Kind = "missing" | "null" | "true" | "false" | "number" | "string" | "list" | "object";

/** By the code of a value's first character. */
const KINDS: Kind[] = Array(128).fill("number");
const FIRSTS = { n: "null", t: "true", f: "false", '"': "string", "[": "list", "{": "object" } as const;
for (const [first, kind] of Object.entries(FIRSTS)) KINDS[first.charCodeAt(0)] = kind;

/** The slot of a field that an object does not have. */
const MISSING = -1;
const QUOTE = 0x22;
const ZERO = 0x30;
const BACKSLASH = 0x5c;

/** A value on a tape, read from the bytes only when it is asked for. It knows its path and position, for errors. */
export class Json {
  readonly kind: Kind;
  private readonly tape: Tape;
  private readonly slot: number;
  private readonly parent: Json | undefined;
  private readonly step: string | number;

  constructor(tape: Tape, slot = 0, parent?: Json, step: string | number = "") {
    this.tape = tape;
    this.slot = slot;
    this.parent = parent;
    this.step = step;
    this.kind = slot === MISSING ? "missing" : kindAt(tape, slot);
  }

  get isAbsent(): boolean {
    return this.kind === "missing" || this.kind === "null";
  }

  /** NaN unless it is a number. */
  get number(): number {
    if (this.kind !== "number") return Number.NaN;
    const { bytes, slots } = this.tape;
    let end = slots[this.slot];
    let value = 0;
    // Nearly every number is whole and short, and needs no string. Anything but a digit makes the sum NaN.
    for (; isInNumber(bytes[end]); end++) {
      const digit = bytes[end] - ZERO;
      value = digit >= 0 && digit <= 9 ? value * 10 + digit : Number.NaN;
    }
    return value < 1e15 ? value : Number(bytes.toString("latin1", slots[this.slot], end));
  }

  get string(): string | undefined {
    if (this.kind !== "string") return undefined;
    const { bytes, slots } = this.tape;
    let end = slots[this.slot] + 1;
    while (bytes[end] !== QUOTE) end += bytes[end] === BACKSLASH ? 2 : 1;
    const text = bytes.toString("utf8", slots[this.slot] + 1, end);
    return text.includes("\\") ? JSON.parse(`"${text}"`) : text;
  }

  /** 0 unless it is a list. */
  get length(): number {
    let length = 0;
    for (let at = this.slot + 2, end = this.endIf("list"); at < end; at = after(this.tape, at)) length++;
    return length;
  }

  forEach(take: (item: Json, index: number) => void): void {
    for (let at = this.slot + 2, end = this.endIf("list"), index = 0; at < end; at = after(this.tape, at))
      take(new Json(this.tape, at, this, index), index++);
  }

  map<T>(make: (item: Json, index: number) => T): T[] {
    const made: T[] = [];
    this.forEach((item, index) => void made.push(make(item, index)));
    return made;
  }

  /** An object's values. Empty for anything else. */
  values(): Json[] {
    const { tape } = this;
    const values: Json[] = [];
    for (let at = this.slot + 2, end = this.endIf("object"); at < end; at = after(tape, at + 1))
      values.push(new Json(tape, at + 1, this));
    return values;
  }

  /** An object's keys. Empty for anything else. */
  keys(): string[] {
    return [...this.tape.keys.keys()].filter((key) => this.field(key).kind !== "missing");
  }

  field(key: string): Json {
    const { tape } = this;
    const id = tape.keys.get(key);
    for (let at = this.slot + 2, end = this.endIf("object"); at < end; at = after(tape, at + 1))
      if (tape.slots[at] === id) return new Json(tape, at + 1, this, key);
    return new Json(tape, MISSING, this, key);
  }

  /** As in `participants[0].times`. */
  get path(): string {
    if (!this.parent) return "The JSON";
    const before = this.parent.parent ? this.parent.path : "";
    if (typeof this.step === "number") return `${before}[${this.step}]`;
    return before ? `${before}.${this.step}` : this.step;
  }

  /** For a value that is missing, that of the one it is missing from. */
  get position(): Position {
    if (this.parent && this.slot === MISSING) return this.parent.position;
    return positionAfter(this.tape.bytes.toString("utf8", 0, this.tape.slots[this.slot]));
  }

  error(complaint: Sentence, code: ErrorCode = "bad_json"): RudolfError {
    return new RudolfError(code, [`${this.path} `, complaint], this.position);
  }

  /** The slot after its last item if it is of that kind, and else 0, so that a loop over its items does nothing. */
  private endIf(kind: Kind): number {
    return this.kind === kind ? this.tape.slots[this.slot + 1] : 0;
  }
}

const kindAt = ({ bytes, slots }: Tape, slot: number): Kind => KINDS[bytes[slots[slot]]];

/** In valid JSON, only a space, a comma or a closing bracket can follow a number. */
const isInNumber = (code: number): boolean => code > 0x20 && code !== 0x2c && code !== 0x5d && code !== 0x7d;

/** The slot of the next value. */
function after(tape: Tape, slot: number): number {
  const kind = kindAt(tape, slot);
  return kind === "list" || kind === "object" ? tape.slots[slot + 1] : slot + 1;
}

/** The length of a list, which may not be empty. */
export function lengthOf(list: Json, content: string, most = Infinity): number {
  const { length } = list;
  if (length === 0) throw list.error(`must be a list of ${content}.`);
  if (length > most) throw list.error(`is limited to ${figure(most)} items. Split the input.`, "too_large");
  return length;
}

export function nameIn(value: Json): string {
  const { string } = value;
  if (string === undefined) throw value.error("must be a name in double quotes.");
  return string;
}
