import { RudolfError } from "../messages/error.ts";

export type InputFormat = "judge" | "table" | "json" | "workbook";

/** A zip, as xlsx and ods are, or Office's older container. Only a look inside tells them from their kin. */
export function mayBeWorkbook(head: Buffer): boolean {
  return ["504b0304", "d0cf11e0"].includes(head.toString("hex", 0, 4));
}

/** Tells the format from the start of the text. A file with a typo should still reach its own reader. */
export function detectFormat(head: string): InputFormat {
  const text = head.trimStart();
  // The count of contests alone on a line, then n, m and h.
  if (/^\d+[ \t]*[\r\n]\s*\d+\s+\d+\s+\d/.test(text)) return "judge";
  if (/^(\{|\[\s*([[\]{"]|\d+\s*[,\]]))/.test(text)) return "json";
  // JSON below a comment or a Markdown fence is still meant as JSON.
  if (/^(\/\/|\/\*|#|```).*\s+\{/.test(text)) return "json";
  if (/\0[^\0\s]/.test(text) || /^\0|\p{L}\P{N}?\0/u.test(text)) {
    throw new RudolfError(
      "unsupported_file",
      "This is a binary file. Send judge text, a table, a workbook or JSON.",
    );
  }
  const lines = text.split(/[\r\n]+/);
  const hasNamesAndCells = (line: string): boolean => /[,;\t|，；]/.test(line) && /[\p{L}\ufffd]/u.test(line);
  return /^"?sep=|[,;]/i.test(lines[0]) || lines.some(hasNamesAndCells) ? "table" : "judge";
}
