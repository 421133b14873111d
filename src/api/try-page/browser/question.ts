// The one value that the page is drawn from: what was asked, and what the service answered.
import type { Mend } from "../../../messages/mend.ts";
import type { Options } from "./option-values.ts";
import type { Step } from "./steps.ts";

export interface Question {
  /** A chosen file, or else the text. */
  source: File | string;
  /** The source as it was when it was sent. A file may change on disk. */
  body?: ArrayBuffer | string;
  options: Options;
  /** The clicks that led here, oldest first. */
  steps: Step[];
}

export interface Refusal {
  message: string;
  code?: string;
  line?: number;
  mend?: Mend;
  /** The words of the mend's button. */
  deed?: string;
}

/** It has a scoreboard or a refusal. */
export interface Answer {
  question: Question;
  html?: string;
  refusal?: Refusal;
}

export function isSameQuestion(one: Question, other: Question): boolean {
  const names = Object.keys({ ...one.options, ...other.options });
  return one.source === other.source && names.every((name) => one.options[name] === other.options[name]);
}
