// Text as a terminal lays it out.
import { eastAsianWidth } from "get-east-asian-width";
import { printable } from "../messages/phrases.ts";
import type { Emphasis } from "../output/verdict.ts";

const SEGMENTER = new Intl.Segmenter();

export const oneLine = (text: string): string => printable(text.slice(0, 200).replace(/\s+/g, " "));
export const PLAIN: Emphasis = { name: oneLine, strong: (text) => text };

const graphemes = (text: string): string[] => Array.from(SEGMENTER.segment(text), ({ segment }) => segment);

/** In a terminal's cells, where East Asian characters and emoji take two. */
export function widthOf(text: string): number {
  const cells = (grapheme: string): number => {
    if (/^[\p{M}\p{Cf}]+$/u.test(grapheme)) return 0;
    return /\p{Emoji_Presentation}|\ufe0f/u.test(grapheme) ? 2 : eastAsianWidth(grapheme.codePointAt(0) ?? 0);
  };
  return graphemes(text).reduce((sum, grapheme) => sum + cells(grapheme), 0);
}

/** The first or the last characters that fit. */
function within(text: string, room: number, fromEnd = false): string {
  const all = graphemes(text);
  while (widthOf(all.join("")) > Math.max(0, room)) all.splice(fromEnd ? 0 : -1, 1);
  return all.join("");
}

/** In the middle, since names often differ only at their ends. */
export function cut(text: string, room: number): string {
  if (widthOf(text) <= room) return text;
  const end = within(text, Math.floor((room - 1) / 2), true);
  return `${within(text, room - 1 - widthOf(end))}…${end}`;
}

export function padded(text: string, room: number, isLeft: boolean): string {
  const padding = " ".repeat(Math.max(0, room - widthOf(text)));
  return isLeft ? text + padding : padding + text;
}

export function wrapped(sentence: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of sentence.split(" ").map((each) => cut(each, width))) {
    if (lines.length > 0 && widthOf(`${lines.at(-1)} ${word}`) <= width) lines.push(`${lines.pop()} ${word}`);
    else lines.push(word);
  }
  return lines;
}
