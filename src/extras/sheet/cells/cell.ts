import { unitOf } from "../../../decoding/text/labels.ts";
import { UNSOLVABLE_MARKS } from "../../../decoding/text/words.ts";

/**
 * - `mark`: says "cannot solve it".
 * - `number`: has no unit. `ambiguous` is one like 1.200, whose value is that of its decimal reading.
 * - `span`: has a unit, or is h:mm:ss. `clock` is h:mm, which could also be m:ss. Their value is in minutes.
 * - `mistyped`: is meant as a time, but is none.
 */
type Kind = "empty" | "mark" | "number" | "ambiguous" | "span" | "clock" | "mistyped" | "text";

export interface Cell {
  kind: Kind;
  /** NaN unless it is a time. */
  value: number;
  /** The decimal point that it proves the table to use, or would need to be a decimal if it is ambiguous. */
  point?: string;
  /** Set for a time that is only a guess, as "~20" and "30-40" are. */
  hedge?: "about" | "range";
}

const ZERO = 0x30;
const LONGEST_TIME = 48;
const MOST_REMEMBERED = 4096;
const MARKS = new Set(UNSOLVABLE_MARKS.split(" "));
/** Whatever `plain` may change, other than a letter's case. */
const NOT_PLAIN = /[\uff01-\uff5e\u0660-\u0669\u06f0-\u06f9\p{Cf}]|\ufe0f|[^\S ]| {2}|^ | $/u;
const DATE = /^(\d{4}[-/.年] ?\d\d?[-/.月] ?\d|\d\d?[-/.]\d\d?[-/.]\d\d)/;

const noTime = (kind: Kind): Cell => ({ kind, value: Number.NaN });
const EMPTY = noTime("empty");
export const MARK: Cell = noTime("mark");
const remembered = new Map<string, Cell>();

/** What a cell says, taken by itself. */
export function readCell(text: string): Cell {
  if (text === "") return EMPTY;
  const digits = pastDigits(text, 0);
  if (digits === text.length) return { kind: "number", value: wholeOf(text, 0, digits) };
  if (text.length > LONGEST_TIME) return noTime(digits > 0 ? "mistyped" : "text");

  const cell = remembered.get(text) ?? parseCell(plain(text));
  // A short slice is a copy, so it does not keep the whole table alive.
  if (text.length < 13 && remembered.size < MOST_REMEMBERED) remembered.set(text, cell);
  return cell;
}

export const isTime = ({ value }: Cell): boolean => !Number.isNaN(value);
export const holdsTime = (text: string): boolean => isTime(readCell(text));
export const isDate = (text: string): boolean => DATE.test(plain(text.slice(0, LONGEST_TIME)));

/** "3", "3.", "=3", "T3" and "3-5" are all third. NaN if there is no rank. */
export const rankIn = (cell: string): number =>
  Number(/^[=T#]? ?(\d+)(?:\.|st|nd|rd|th|=| ?[-–] ?\d+)?$/.exec(cell)?.[1]);

/** Whether a row is only a rule across the table. */
export function isDashes(cells: string[]): boolean {
  return cells.every((cell) => /^[-–—]*$/.test(cell));
}

/** What a spreadsheet shows in place of a value, such as #DIV/0!. */
export function isErrorValue(text: string): boolean {
  return /^(#\p{Lu}[\p{Lu}\d/ _]+[!?]|#N\/A|#NV|#Н\/Д|#{3,}|Err:\d+)$/u.test(text);
}

/** In lower case, without unseen characters, and with full-width and Arabic digits as ASCII. */
export function plain(text: string): string {
  if (!NOT_PLAIN.test(text) || !/[^ -~]/.test(text)) return text.toLowerCase();
  let narrow = "";
  for (let at = 0; at < text.length; at++) narrow += String.fromCharCode(asciiTwin(text.charCodeAt(at)));
  if (!/\p{Cf}|\ufe0f|\s/u.test(narrow)) return narrow.toLowerCase();
  return narrow
    .replace(/\p{Cf}|\ufe0f/gu, "")
    .replace(/\s+/g, " ")
    .trim()
    .toLowerCase();
}

function asciiTwin(code: number): number {
  const isFullWidth = code >= 0xff01 && code <= 0xff5e;
  if (isFullWidth) return code - 0xfee0;
  const isArabicDigit = (code >= 0x660 && code <= 0x669) || (code >= 0x6f0 && code <= 0x6f9);
  return isArabicDigit ? ZERO + (code % 16) : code;
}

// A table can have millions of times, all different, so the commoner forms are read without patterns.

function pastDigits(text: string, from: number): number {
  let at = from;
  while (at < text.length && isDigit(text.charCodeAt(at))) at++;
  return at;
}

const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;

function wholeOf(text: string, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) value = value * 10 + text.charCodeAt(at) - ZERO;
  return value;
}

function parseCell(text: string): Cell {
  if (text === "") return EMPTY;
  const digits = pastDigits(text, 0);
  if (digits === 0 && (MARKS.has(text) || /^[-‐-―−ー]+$/.test(text))) return MARK;
  return parseTime(text, digits) ?? noTime(isMeantAsTime(text) ? "mistyped" : "text");
}

/** `digits` is how many the text starts with. */
function parseTime(text: string, digits: number): Cell | undefined {
  if (text.includes(":")) return clock(text, digits);
  const mayBeNumber = digits === 0 || digits === text.length || ".,' e".includes(text[digits]);
  const number = mayBeNumber ? (decimal(text) ?? grouped(text)) : undefined;
  return number ?? withUnits(text);
}

/** True of "2o" and "#REF!", and false of a word, a date and a percentage. */
function isMeantAsTime(text: string): boolean {
  const startsAsNumber = /^[-+~≈<>(]? ?[.,]?\d/.test(text);
  if (startsAsNumber) return !DATE.test(text) && !text.endsWith("%");
  return isErrorValue(text.toUpperCase());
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

/** 1:30, 1:30 h, 1:30:00, with days before as in 0:01:30:00, or pandas' "0 days 01:30:00". */
function clock(text: string, colon: number): Cell | undefined {
  if (colon > 0 && text.length === colon + 3 && /^\d+:[0-5]\d$/.test(text))
    return { kind: "clock", value: wholeOf(text, 0, colon) * 60 + wholeOf(text, colon + 1, text.length) };
  const match =
    /^(?:(\d+)(?: days?,? |:(?=\d+:\d+:)))?(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))? ?(\p{L}*)$/u.exec(text);
  if (!match) return undefined;
  const [, days = 0, hours, minutes, seconds, unit] = match;
  if (unit && unitOf(unit) !== 60) return undefined;
  const value = (Number(days) * 24 + Number(hours)) * 60 + Number(minutes) + Number(seconds ?? 0) / 60;
  return { kind: seconds || unit ? "span" : "clock", value };
}

/** 45 min, 1.5 hours, 1 h 30 min or 1h30. Each unit must be smaller than the one before it. */
function withUnits(text: string): Cell | undefined {
  let value = 0;
  let last = Number.POSITIVE_INFINITY;
  for (let at = 0; at < text.length; ) {
    const start = at;
    const wholeEnd = pastDigits(text, start);
    if (wholeEnd === start) return undefined;
    at = text[wholeEnd] === "." || text[wholeEnd] === "," ? pastDigits(text, wholeEnd + 1) : wholeEnd;
    const fraction = at > wholeEnd ? decimal(text.slice(start, at)) : undefined;
    if (at > wholeEnd && fraction?.kind !== "number") return undefined;
    const amount = fraction?.value ?? wholeOf(text, start, at);
    const wordStart = at;
    while (at < text.length && !isDigit(text.charCodeAt(at))) at++;
    const isBareMinutes = at === wordStart && last === 60 && amount < 60;
    const unit = isBareMinutes ? 1 : unitOf(text.slice(wordStart, at).trim());
    if (!unit || unit >= last) return undefined;
    value += amount * unit;
    last = unit;
  }
  return { kind: "span", value: Math.round(value * 1e6) / 1e6 };
}

/** Whether it starts with a number such as 1.45, which some people write for 1 hour 45 minutes. */
export const mayBeHoursDotMinutes = (text: string): boolean => /^\d+[.,](?!00)[0-5]\d(?!\d)/.test(text);
