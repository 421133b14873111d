import { isUtf8 } from "node:buffer";
import { RudolfError } from "../../messages/error.ts";
import { note } from "../../messages/warnings.ts";
import { whole } from "../bytes/chunks.ts";
import type { Reading } from "../bytes/reading.ts";
import type { Chunks } from "../bytes/source.ts";
import { decode } from "./code-page/decode.ts";
import { guessCodePage, isAccident } from "./code-page/guess.ts";
import { positionAfter } from "./position.ts";

const [LF, CR, SPACE] = [0x0a, 0x0d, 0x20];

/**
 * A whole 8-bit input as UTF-8, with every line break as "\n" and every non-breaking space as " ". If it is not
 * UTF-8, a code page that it declares saves a guess.
 */
export async function wholeUtf8(
  chunks: Chunks,
  { settings, warnings }: Reading,
  declared?: (bytes: Buffer) => string | undefined,
): Promise<Buffer> {
  const bytes = await whole(chunks);
  const stated = bytes.toString("hex", 0, 3) === "efbbbf" ? "utf-8" : settings.encoding;
  if ((stated ?? "utf-8") === "utf-8" && isUtf8(bytes) && (stated || !isAccident(bytes)))
    return tidied(bytes);

  const known = stated ?? declared?.(bytes);
  const { encoding, isSure } = known ? { encoding: known, isSure: true } : await guessCodePage(bytes);
  const text = await decode(bytes, encoding);
  if (text.includes("\ufffd")) {
    const before = tidied(Buffer.from(text.slice(0, text.indexOf("\ufffd"))));
    const cause = `This character is not ${encoding.toUpperCase()}${settings.encoding ? "" : ", though the rest is"}.`;
    const mend = "Type it again and save the file as UTF-8, or name the right one with the option encoding.";
    throw new RudolfError("bad_encoding", `${cause} ${mend}`, positionAfter(String(before)));
  }
  if (!isSure) warnings.say(note("guessed_encoding", `Took the encoding for ${encoding}.`, { encoding }));
  return tidied(Buffer.from(text));
}

/** Works on the UTF-8 in place, since tens of millions of replacements in a string take gigabytes. */
function tidied(bytes: Buffer): Buffer {
  let length = ["\r", "\u00a0", "\u2007", "\u202f"].some((odd) => bytes.includes(odd)) ? 0 : bytes.length;
  for (let at = length; at < bytes.length; at++) {
    const byte = bytes[at];
    const wide = byte < 0xc2 ? 0 : unbreakingAt(bytes, at);
    if (wide > 0) at += wide - 1;
    else if (byte === CR && bytes[at + 1] === LF) continue;
    bytes[length++] = wide > 0 ? SPACE : byte === CR ? LF : byte;
  }
  let start = 0;
  while (start < length && bytes[start] === 0xef && bytes.readUint16BE(start + 1) === 0xbbbf) start += 3;
  return bytes.subarray(start, length);
}

/** The length of U+00A0, U+2007 or U+202F, or else 0. */
function unbreakingAt(bytes: Buffer, at: number): number {
  if (bytes[at] === 0xc2) return bytes[at + 1] === 0xa0 ? 2 : 0;
  return bytes[at] === 0xe2 && bytes[at + 1] === 0x80 && (bytes[at + 2] === 0x87 || bytes[at + 2] === 0xaf)
    ? 3
    : 0;
}
