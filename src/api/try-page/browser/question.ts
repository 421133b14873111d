// The one value that the page is drawn from: what was asked, and what the service answered.
import type { Mend } from "../../../messages/mend.ts";

/** By name. One that is not set is absent. */
export type Options = Record<string, string>;

export interface Question {
  /** A chosen file, or else the text. */
  source: File | string;
  /** The source as it was when it was sent. A file may change on disk. */
  body?: ArrayBuffer | string;
  options: Options;
  /** The clicks that led here, oldest first. */
  steps: Step[];
}

/** A click that can be taken back. */
export interface Step {
  label: string;
  /** Whether options still have what it set. */
  holds(options: Options): boolean;
  undone(options: Options, otherSteps: Step[]): Options;
  /** For a ×: where it stood among those of its kind, so that the focus can go back there. */
  cross?: Cross;
  /** For the × of a problem: what the option `problems` was before any was clicked. */
  problemsBefore?: string;
}

export interface Cross {
  kind: "name" | "problem";
  at: number;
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
  /** The input's own duration, if the option overrules it. */
  ownDuration?: number;
}

export function isSameQuestion(one: Question, other: Question): boolean {
  const names = Object.keys({ ...one.options, ...other.options });
  return one.source === other.source && names.every((name) => one.options[name] === other.options[name]);
}

/** An empty value unsets an option. A field would drop a line break, and so join two words. */
export function withOptions(options: Options, changes: Options): Options {
  const all = Object.entries({ ...options, ...changes }).filter(([, value]) => value !== "");
  return Object.fromEntries(all.map(([name, value]) => [name, value.replace(/[\r\n]+/g, " ")]));
}
