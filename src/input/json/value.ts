import { type ErrorCode, type Position, RudolfError } from "../../messages/error.ts";
import { positionAt } from "../text/position.ts";

type Kind = "missing" | "null" | "boolean" | "number" | "string" | "list" | "object";

/** By the code of a value's first character. */
const KINDS: Kind[] = Array(128).fill("number");
for (const [first, kind] of Object.entries({
  n: "null",
  t: "boolean",
  f: "boolean",
  '"': "string",
  "[": "list",
  "{": "object",
} as const))
  KINDS[first.charCodeAt(0)] = kind;
const [SPACE, QUOTE, COMMA, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] =
  Buffer.from(' ",\\[]{}');

/**
 * A value in valid JSON, read from the text only when it is asked for. As objects, 64 MiB of JSON could take
 * over a gigabyte. Each value knows its path and position, for errors.
 */
export class Json {
  readonly kind: Kind;
  private readonly text: string;
  /** For a value that is missing, that of the one it is missing from. */
  private readonly start: number;
  private readonly parent: Json | undefined;
  private readonly step: string | number;
  private fields: Map<string, number> | undefined;

  constructor(text: string, start?: number, parent?: Json, step: string | number = "") {
    this.text = text;
    this.start = start ?? parent?.start ?? pastSpaces(text, 0);
    this.kind = parent && start === undefined ? "missing" : KINDS[text.charCodeAt(this.start)];
    this.parent = parent;
    this.step = step;
  }

  get isAbsent(): boolean {
    return this.kind === "missing" || this.kind === "null";
  }

  get source(): string {
    return this.kind === "missing" ? "" : this.text.slice(this.start, endOf(this.text, this.start));
  }

  /** NaN unless it is a number. */
  get number(): number {
    return this.kind === "number" ? Number(this.source) : Number.NaN;
  }

  get string(): string | undefined {
    return this.kind === "string" ? JSON.parse(this.source) : undefined;
  }

  /** 0 unless it is a list. */
  get length(): number {
    let length = 0;
    for (let at = this.first("list"); at > 0; at = next(this.text, at)) length++;
    return length;
  }

  forEach(take: (item: Json, index: number) => void): void {
    for (let at = this.first("list"), index = 0; at > 0; at = next(this.text, at), index++)
      take(new Json(this.text, at, this, index), index);
  }

  map<T>(make: (item: Json, index: number) => T): T[] {
    const made: T[] = [];
    this.forEach((item, index) => void made.push(make(item, index)));
    return made;
  }

  field(key: string): Json {
    this.fields ??= this.findFields();
    return new Json(this.text, this.fields.get(key), this, key);
  }

  /** As in `participants[0].times`. */
  get path(): string {
    if (!this.parent) return "The JSON";
    const before = this.parent.parent ? this.parent.path : "";
    return typeof this.step === "number"
      ? `${before}[${this.step}]`
      : `${before && `${before}.`}${this.step}`;
  }

  get position(): Position {
    return positionAt(this.text, this.start);
  }

  error(complaint: string, code: ErrorCode = "bad_json"): RudolfError {
    return new RudolfError(code, `${this.path} ${complaint}`, this.position);
  }

  private first(kind: Kind): number {
    const at = this.kind === kind ? pastSpaces(this.text, this.start + 1) : 0;
    return at > 0 && closes(this.text.charCodeAt(at)) ? 0 : at;
  }

  private findFields(): Map<string, number> {
    const { text } = this;
    const fields = new Map<string, number>();
    for (let at = this.first("object"); at > 0; at = next(text, at)) {
      const key = text.slice(at + 1, endOf(text, at) - 1);
      at = pastSpaces(text, pastSpaces(text, at + key.length + 2) + 1);
      fields.set(key.includes("\\") ? JSON.parse(`"${key}"`) : key, at);
    }
    return fields;
  }
}

const closes = (code: number): boolean => code === CLOSE_LIST || code === CLOSE_OBJECT;

function pastSpaces(text: string, from: number): number {
  let at = from;
  while (text.charCodeAt(at) <= SPACE) at++;
  return at;
}

/** Where whatever follows a value in its list or object starts, or 0 if it is the last. */
function next(text: string, start: number): number {
  const at = pastSpaces(text, endOf(text, start));
  return text.charCodeAt(at) === COMMA ? pastSpaces(text, at + 1) : 0;
}

function endOf(text: string, start: number): number {
  let at = start;
  for (let depth = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      for (at++; text.charCodeAt(at) !== QUOTE; at++) if (text.charCodeAt(at) === BACKSLASH) at++;
      if (depth === 0) return at + 1;
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) depth++;
    else if (depth === 0 && (code === COMMA || code <= SPACE || closes(code))) break;
    else if (closes(code) && --depth === 0) return at + 1;
  }
  return at;
}
