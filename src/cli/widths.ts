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
function fittingPart(text: string, room: number, part: "first" | "last"): string {
  const kept = graphemes(text);
  while (widthOf(kept.join("")) > Math.max(0, room)) {
    if (part === "first") kept.pop();
    else kept.shift();
  }
  return kept.join("");
}

/** Shortens a text in its middle, since names often differ only at their ends. */
export function cut(text: string, room: number): string {
  if (widthOf(text) <= room) return text;
  const end = fittingPart(text, Math.floor((room - 1) / 2), "last");
  const start = fittingPart(text, room - 1 - widthOf(end), "first");
  return `${start}…${end}`;
}

export function padded(text: string, room: number, align: "left" | "right"): string {
  const padding = " ".repeat(Math.max(0, room - widthOf(text)));
  return align === "left" ? text + padding : padding + text;
}

export function wrapped(sentence: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of sentence.split(" ").map((each) => cut(each, width))) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
