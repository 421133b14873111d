import type { Position } from "../../messages/error.ts";

/** The line and column of whatever follows some text, whose line breaks are "\n". */
export function positionAfter(text: string): Position {
  return { line: 1 + lineBreaksIn(text), column: text.length - text.lastIndexOf("\n") };
}

export function lineBreaksIn(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) === 0x0a) count++;
  return count;
}
