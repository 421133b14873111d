import { BOARDS, COPY_OUT, otherFile } from "../decoding/bytes/other-files.ts";
import { RudolfError } from "../messages/error.ts";
import { JSON_FENCE } from "./json/fence.ts";

export type InputFormat = "judge" | "table" | "json" | "workbook" | "page" | "feed";

/** An event's line starts with one of its own keys, and has a type that only a CLICS feed has, or names its contest. */
const EVENT =
  /^\{\s*(?="(type|id|op|data|token|contest_id|endpoint)")(?=.*"data"\s*:)(?:"contest_id"|.*"(type|endpoint)"\s*:\s*"(contests?|state|judgement-types|languages|problems|groups|organizations|teams|persons|accounts|submissions|judgements|runs|clarifications|awards|commentary)")/;
/** An object or an array, but not a heading such as "[Team]". */
const JSON_START = /^(\{|\[\s*([[\]{"]|\d+\s*[,\]]))/;

/** A tag that holds a document together, with the next one right behind it. A name in a table has a separator there. */
const MARKUP = /<(?:\w+:)?(html|head|body|table|tr|workbook|svg)\b[^<>]*>\s*</i;

/** A zip, as xlsx and ods are, or Office's older container. Only a look inside tells them from their kin. */
export function mayBeWorkbook(head: Buffer): boolean {
  return ["504b0304", "d0cf11e0"].includes(head.toString("hex", 0, 4));
}

/**
 * Tells the format from the start of the text, in linear time. A file with a typo should still reach its own reader.
 * Undefined if it takes a longer start to tell an event feed from JSON.
 */
export function detectFormat(head: string): InputFormat | undefined {
  const text = head.trimStart();
  // The count of contests alone on a line, then n, m and h.
  if (/^\d+[ \t]*[\r\n]\s*\d+\s+\d+\s+\d/.test(text)) return "judge";
  if (EVENT.test(text)) return feedOrJson(text);
  if (JSON_START.test(text)) return "json";
  if (isPage(text)) return "page";
  if (isJsonBelowWords(text)) return "json";
  if (isBinary(text))
    throw new RudolfError(
      "unsupported_file",
      "This is a binary file. Send judge text, a table, a workbook or JSON.",
    );
  return isTable(text) ? "table" : "judge";
}

/** Text may end in zero bytes, after a number. Anywhere else, they make it no text. */
const isBinary = (text: string): boolean => /\0[^\0\s]/.test(text) || /^\0|\p{L}\P{N}?\0/u.test(text);

/** Any JSON may have an event's keys. But in one value, no line ends an object and the next starts another. */
function feedOrJson(text: string): InputFormat | undefined {
  const found = /^([^\r\n]*)[\r\n]\s*(\S)/.exec(text);
  if (!found) return undefined;
  const [, firstLine, nextCharacter] = found;
  return firstLine.trimEnd().endsWith("}") && nextCharacter === "{" ? "feed" : "json";
}

/** Throws for XML of any other kind. */
function isPage(text: string): boolean {
  const startsWithTag = /^<(?![^<>]*> *[,;|])[!?a-z]/i.test(text);
  const tag = startsWithTag ? MARKUP.exec(text)?.[1] : undefined;
  const isOtherXml = tag ? /workbook|svg/i.test(tag) : /^<(\?xml|svg|!doctype (?!html))/i.test(text);
  if (isOtherXml) throw otherFile("XML", COPY_OUT).add(BOARDS);
  return tag !== undefined || /^<(!doctype|(html|table)\b(?![^<>]*> *[,;|]))/i.test(text);
}

/** JSON below a comment is still meant as JSON. So is a fence of it below prose, but not below a Markdown table. */
function isJsonBelowWords(text: string): boolean {
  const commentThenObject = /^(\/\/|\/\*|#)(.*\S)?\s+\{\s*["}]/;
  const aboveAnyTable = text.replace(/^\|.*/ms, "");
  return commentThenObject.test(text) || JSON_FENCE.test(aboveAnyTable);
}

function isTable(text: string): boolean {
  const lines = text.split(/[\r\n]+/);
  if (/^"?sep=|[,;]/i.test(lines[0])) return true;
  const hasSeparator = (line: string): boolean => /[,;\t|，；]/.test(line);
  const isLinedUp = (line: string): boolean => /\S {2,}[-\d~≈]/.test(line);
  return lines.some((line) => /[\p{L}\ufffd]/u.test(line) && (hasSeparator(line) || isLinedUp(line)));
}
