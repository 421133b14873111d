// Fits text to a terminal's width.
import { graphemes, widthOf } from "../decoding/text/screen-width.ts";
import { printable } from "../messages/phrases.ts";
import type { Emphasis } from "../output/verdict.ts";

export const oneLine = (text: string): string => printable(text.slice(0, 200).replace(/\s+/g, " "));
export const PLAIN: Emphasis = { name: oneLine, strong: (text) => text };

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
