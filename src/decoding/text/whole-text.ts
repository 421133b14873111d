import { isUtf8 } from "node:buffer";
import { RudolfError } from "../../messages/error.ts";
import { option } from "../../messages/message.ts";
import { note } from "../../messages/warnings.ts";
import { allBytes } from "../bytes/chunks.ts";
import type { Chunks } from "../bytes/source.ts";
import type { Reading } from "../reading.ts";
import { decode } from "./code-page/decode.ts";
import { guessCodePage, isAccident } from "./code-page/guess.ts";
import { positionAfter } from "./position.ts";

const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;

/**
 * A whole 8-bit input as UTF-8, with every line break as "\n" and every non-breaking space as " ". If it is not
 * UTF-8, a code page that it declares saves a guess.
 */
export async function wholeUtf8(
  chunks: Chunks,
  { settings, warnings }: Reading,
  declared?: (bytes: Buffer) => string | undefined,
): Promise<Buffer> {
  const bytes = await allBytes(chunks);
  const hasByteOrderMark = bytes.toString("hex", 0, 3) === "efbbbf";
  const stated = hasByteOrderMark ? "utf-8" : settings.encoding;
  const isPlainlyUtf8 = stated ? stated === "utf-8" && isUtf8(bytes) : isUtf8(bytes) && !isAccident(bytes);
  if (isPlainlyUtf8) return tidied(bytes);

  const known = stated ?? declared?.(bytes);
  const { encoding, isSure } = known ? { encoding: known, isSure: true } : await guessCodePage(bytes);
  const text = await decode(bytes, encoding);
  const firstBad = text.indexOf("\ufffd");
  if (firstBad >= 0) {
    const before = tidied(Buffer.from(text.slice(0, firstBad)));
    const isOnOneLine = !/[\r\n]/.test(text.slice(firstBad, text.lastIndexOf("\ufffd")));
    const others = isOnOneLine ? ", though the rest is" : ", and neither are some on later lines";
    const cause = `This character is not ${encoding.toUpperCase()}${settings.encoding ? "" : others}.`;
    const mend = [
      "Type it again and save the file as UTF-8, or name the right one with the ",
      option("encoding"),
      ".",
    ];
    throw new RudolfError("bad_encoding", cause, positionAfter(String(before))).add(mend);
  }
  if (!isSure) warnings.say(note("guessed_encoding", `Took the encoding for ${encoding}.`, { encoding }));
  return tidied(Buffer.from(text));
}

/** Works on the UTF-8 in place, since tens of millions of replacements in a string take gigabytes. */
function tidied(bytes: Buffer): Buffer {
  const isUntidy = ["\r", "\u00a0", "\u2007", "\u202f"].some((character) => bytes.includes(character));
  const length = isUntidy ? replaceInPlace(bytes) : bytes.length;
  let start = 0;
  // A file that was saved again and again may have several byte-order marks.
  while (start < length && bytes[start] === 0xef && bytes.readUint16BE(start + 1) === 0xbbbf) start += 3;
  return bytes.subarray(start, length);
}

/** Makes each line break an LF, and each non-breaking space a plain one. Returns the new length. */
function replaceInPlace(bytes: Buffer): number {
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    const spaceLength = byte < 0xc2 ? 0 : nonBreakingAt(bytes, at);
    if (spaceLength > 0) {
      bytes[length++] = SPACE;
      at += spaceLength - 1;
    } else if (byte !== CR) {
      bytes[length++] = byte;
    } else if (bytes[at + 1] !== LF) {
      bytes[length++] = LF;
    }
  }
  return length;
}

/** The length of U+00A0, U+2007 or U+202F, or else 0. */
function nonBreakingAt(bytes: Buffer, at: number): number {
  if (bytes[at] === 0xc2) return bytes[at + 1] === 0xa0 ? 2 : 0;
  if (bytes[at] !== 0xe2 || bytes[at + 1] !== 0x80) return 0;
  return bytes[at + 2] === 0x87 || bytes[at + 2] === 0xaf ? 3 : 0;
}
