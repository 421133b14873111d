import { unitOf } from "./labels.ts";
import { UNSOLVABLE_MARKS } from "./words.ts";

/**
 * - `mark`: says "cannot solve it".
 * - `number`: has no unit. `ambiguous` is one like 1.200, whose value is that of its decimal reading.
 * - `span`: has a unit, or is h:mm:ss. `clock` is h:mm, which could also be m:ss. Their value is in minutes.
 * - `mistyped`: is meant as a time, but is none.
 */
export type Kind = "empty" | "mark" | "number" | "ambiguous" | "span" | "clock" | "mistyped" | "text";

export interface Cell {
  kind: Kind;
  /** NaN unless it is a time. */
  value: number;
  /** The decimal point that it proves the table to use, or would need to be a decimal if it is ambiguous. */
  point?: string;
}

const LONGEST_TIME = 48;
const MOST_REMEMBERED = 4096;
const MARKS = new Set(UNSOLVABLE_MARKS.split(" "));
const DATE = /^(\d{4}[-/.年] ?\d\d?[-/.月] ?\d|\d\d?[-/.]\d\d?[-/.]\d\d)/;

const other = (kind: Kind): Cell => ({ kind, value: Number.NaN });
const EMPTY = other("empty");
const remembered = new Map<string, Cell>();

/** What a cell says, taken by itself. */
export function readCell(text: string): Cell {
  if (text === "") return EMPTY;
  let value = 0;
  let at = 0;
  for (; at < text.length && text.charCodeAt(at) >= 48 && text.charCodeAt(at) <= 57; at++)
    value = value * 10 + text.charCodeAt(at) - 48;
  if (at === text.length) return { kind: "number", value };
  if (text.length > LONGEST_TIME) return other(at > 0 ? "mistyped" : "text");

  const cell = remembered.get(text) ?? decimal(text) ?? unusual(plain(text));
  // A short slice is a copy, so it does not keep the whole table alive.
  if (text.length < 13 && remembered.size < MOST_REMEMBERED) remembered.set(text, cell);
  return cell;
}

export function isTime({ value }: Cell): boolean {
  return !Number.isNaN(value);
}

/** What a spreadsheet shows in place of a value, such as #DIV/0!. */
export function isErrorValue(text: string): boolean {
  return /^(#\p{Lu}[\p{Lu}\d/ _]+[!?]|#N\/A|#NV|#Н\/Д|#{3,}|Err:\d+)$/u.test(text);
}

/** In lower case, without unseen characters, and with full-width and Arabic digits as ASCII. */
export function plain(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text
    .replace(/\p{Cf}|\ufe0f/gu, "")
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/\s+/g, " ")
    .trim()
    .toLowerCase();
}

function unusual(text: string): Cell {
  if (text === "") return EMPTY;
  if (MARKS.has(text) || /^[-‐-―−ー]+$/.test(text)) return other("mark");
  const time = decimal(text) ?? grouped(text) ?? clock(text) ?? withUnits(text);
  if (time) return time;
  const isMeant = /^[-+~≈<>(]? ?[.,]?\d/.test(text) ? !DATE.test(text) : isErrorValue(text.toUpperCase());
  return other(isMeant ? "mistyped" : "text");
}

/** 40, 12.5, 12,5 or 4.0E+01. */
function decimal(text: string): Cell | undefined {
  const match = /^\+?(?=[.,]?\d)\d*(?:([.,])\d+)?(?:e[+-]\d{1,3})?$/i.exec(text);
  if (!match) return undefined;
  const [, point] = match;
  const kind = /^\+?[1-9]\d{0,2}[.,]\d{3}$/.test(text) ? "ambiguous" : "number";
  return { kind, value: Number(point === "," ? text.replace(",", ".") : text), point };
}

/** 1 200, 1,000,000 or 1.200,5, whose marks can only be read one way. */
function grouped(text: string): Cell | undefined {
  const [, whole, mark, fraction = 0] =
    /^([1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(text) ?? [];
  if (!whole) return undefined;
  const point = { ".": ",", ",": "." }[mark];
  return { kind: "number", value: Number(`${whole.replaceAll(mark, "")}.${fraction}`), point };
}

/** 1:30, 1:30 h, 1:30:00, or pandas' "0 days 01:30:00". */
function clock(text: string): Cell | undefined {
  const match = /^(?:(\d+) days?,? )?(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))? ?(\p{L}*)$/u.exec(text);
  if (!match) return undefined;
  const [, days = 0, hours, minutes, seconds, unit] = match;
  if (unit && unitOf(unit) !== 60) return undefined;
  const value = (Number(days) * 24 + Number(hours)) * 60 + Number(minutes) + Number(seconds ?? 0) / 60;
  return { kind: seconds || unit ? "span" : "clock", value };
}

/** 45 min, 1.5 hours, 1 h 30 min or 1h30. Each unit must be smaller than the one before it. */
function withUnits(text: string): Cell | undefined {
  if (!/^\d/.test(text)) return undefined;
  let value = 0;
  let last = Number.POSITIVE_INFINITY;
  for (const [, digits, word] of text.matchAll(/(\d[\d.,]*) ?(\D*)/g)) {
    const amount = decimal(digits);
    const unit = word === "" && last === 60 && Number(digits) < 60 ? 1 : unitOf(word.trim());
    if (amount?.kind !== "number" || !unit || unit >= last) return undefined;
    value += amount.value * unit;
    last = unit;
  }
  return { kind: "span", value: Number(value.toFixed(6)) };
}
