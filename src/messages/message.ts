// A message is data until a way in writes it out, since each has its own words for an option and for a mend.
import type { Advice } from "./mend.ts";

/** Where a sentence names an option. With no name, it stands for the word "option" alone. */
export interface Mention {
  option?: string;
}

/** Text, in which options may be named: `["Change the ", option("problems"), "."]`. */
export type Sentence = string | Mention | Sentence[];

export const option = (name?: string): Mention => ({ option: name });

export function isSentence(value: unknown): value is Sentence {
  return typeof value === "string" || Array.isArray(value) || "option" in Object(value);
}

/** What an error or a warning says, in this order. */
export interface Message {
  /** Such as "Line 3, column 1". */
  place?: string;
  sentence: Sentence;
  advice?: Advice;
}

/** How one way in speaks of options. */
export interface Voice {
  /** Its word for "option". */
  noun: string;
  spell(name: string): string;
  /** The end of a message that has a mend. */
  advise(advice: Advice): string;
  /** Set where a button applies a mend: the button's words. */
  deedOf?(advice: Advice): string;
}

export function written({ place, sentence, advice }: Message, voice: Voice): string {
  const opening = place ? `${place}: ` : "";
  const mend = advice?.mend ? ` ${voice.advise(advice)}` : "";
  return opening + textOf(sentence, voice) + mend;
}

function textOf(sentence: Sentence, voice: Voice): string {
  if (typeof sentence === "string") return sentence;
  if (Array.isArray(sentence)) return sentence.map((part) => textOf(part, voice)).join("");
  return sentence.option ? `${voice.noun} ${voice.spell(sentence.option)}` : voice.noun;
}
