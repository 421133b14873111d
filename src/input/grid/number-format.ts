import { unitOf } from "../text/labels.ts";

const DAYS_TO_1970 = 25_569;

/** What stands in a cell whose formula was never worked out. It reads as an error value. */
export const NO_SAVED_VALUE = "#NO SAVED VALUE!";

/** A number as text that can only be read as what it is. Only its format tells a time or a date from any other. */
export function numberText(value: number, format: string): string {
  if (Number.isInteger(value) && (format === "General" || format === "")) return String(value);
  if (!Number.isFinite(value)) return "#NUM!";
  const codes = format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, "");
  const isTime = /[hs]|\[m/i.test(codes);
  if (/[dy]/i.test(codes) ? !isTime || value > 366 : !isTime && /m/i.test(codes))
    return new Date((value - DAYS_TO_1970) * 86_400_000).toJSON()?.slice(0, 10) ?? "#NUM!";
  if (isTime && value >= 0) {
    const seconds = Math.round(value * 86_400);
    const pair = (count: number): string => String(Math.floor(count) % 60).padStart(2, "0");
    return `${Math.floor(seconds / 3600)}:${pair(seconds / 60)}:${pair(seconds)}`;
  }
  if (codes.includes("%")) return `${Number((value * 100).toPrecision(15))}%`;
  if (/^0{2,}$/.test(codes) && Number.isInteger(value) && value >= 0)
    return String(value).padStart(codes.length, "0");
  // A fourth decimal keeps 1.234 from looking like a thousand.
  return String(Number(value.toPrecision(15))).replace(/\.\d{3}$/, "$&0");
}

/** The hours or seconds that a format such as `0" h"` shows after a plain number, or else "". */
export function unitInFormat(format: string): string {
  const [, literal = ""] =
    /^[#0.,?]+((?:"[^"]*"|\\.| )+)(?:;|$)/.exec(format.slice(0, 99).replace(/^general/i, "0")) ?? [];
  const word = literal.replace(/["\\]/g, "").trim();
  return word && (unitOf(word) ?? 1) !== 1 ? ` ${word}` : "";
}

/** An ISO 8601 duration such as PT1H30M, date or time of day, as the number that it would otherwise be. */
export function daysIn(iso: string): number {
  const part = (unit: string): number => Number(new RegExp(`([\\d.]{1,20})${unit}`).exec(iso)?.[1] ?? 0);
  if (/^-?P/.test(iso))
    return (iso[0] === "-" ? -1 : 1) * (part("D") + part("H") / 24 + part("M") / 1440 + part("S") / 86_400);
  const moment = iso.includes("-") ? iso : `1899-12-30T${iso.replace(/^T/, "")}`;
  const days = Date.parse(moment.replace(/T[\d:.]+$/, "$&Z")) / 86_400_000 + DAYS_TO_1970;
  // Excel takes 1900 for a leap year, so until March its day 0 is the last of 1899.
  return days >= 1 && days < 61 ? days - 1 : days;
}
