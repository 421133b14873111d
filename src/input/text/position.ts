import type { Position } from "../../messages/error.ts";

/** The line and column of an offset into text whose line breaks are "\n". */
export function positionAt(text: string, offset: number): Position {
  const lineStart = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  return { line: 1 + occurrences(text, "\n", 0, offset), column: offset - lineStart + 1 };
}

export function occurrences(text: string, character: string, start: number, end: number): number {
  const code = character.charCodeAt(0);
  let count = 0;
  for (let at = start; at < end; at++) if (text.charCodeAt(at) === code) count++;
  return count;
}
