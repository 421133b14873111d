import { LIMITS } from "../../limits.ts";
import { type ErrorCode, type Position, RudolfError } from "../../messages/error.ts";
import type { Advice } from "../../messages/mend.ts";
import { option, type Sentence } from "../../messages/message.ts";
import { figure, quoted } from "../../messages/phrases.ts";
import { type Concern, note } from "../../messages/warnings.ts";

/** The number that a reader needs next. */
export interface Expected {
  name: string;
  max: number;
  /** The code for a number above `max`. */
  excess: "too_large" | "out_of_range";
}

export function minutesCalled(name: string): Expected {
  return { name, max: LIMITS.minutes, excess: "out_of_range" };
}

/** For an input that states no duration, where there is no better advice. An ICPC contest lasts five hours. */
export const USUAL_DURATION: Advice = { when: "If it lasted five hours", mend: { duration: "300" } };

export const GIVE_DURATION: Sentence = ["The ", option("duration"), " gives its minutes."];

export const ROUNDED: Concern = note("rounded", "Rounded {} to whole minutes, and to at least 1.");

export function nearestMinute(minutes: number): number {
  return Math.max(1, Math.round(minutes));
}

/** Why a word is not the number expected, and what to write instead. */
export function notANumber(word: string, { name, max, excess }: Expected, position?: Position): RudolfError {
  const refusal = (code: ErrorCode, mend: string): RudolfError =>
    new RudolfError(code, `Expected ${name}, but found ${quoted(word)}. ${mend}`, position);
  const range = `a whole number from 1 to ${figure(max)}`;

  if (/^(-\d+|\+?0+)$/.test(word)) return refusal("out_of_range", `Write ${range}.`);
  if (/^\+?\d+$/.test(word)) return refusal(excess, `The limit is ${figure(max)}.`);
  if (/^\d+:\d/.test(word)) {
    return refusal("not_whole", "That could be hours or minutes before the colon. Write whole minutes.");
  }
  if (/^\d{1,3}([.,' ]\d{3}){1,3}$/.test(word)) {
    return refusal("not_whole", `That could be thousands or a decimal. Write ${range}, in digits alone.`);
  }
  if (/^[+-]?\d*[.,]\d+$/.test(word)) return refusal("not_whole", `Round it to ${range}.`);
  return refusal("not_a_number", `Write ${range}, in digits alone.`);
}

/** 5400 seconds as "1:30:00", which unlike "1:30" can be read in only one way. */
export function clockText(seconds: number): string {
  const twoDigits = (count: number): string => String(Math.floor(count) % 60).padStart(2, "0");
  return `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
}
