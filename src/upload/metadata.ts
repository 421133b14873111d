import { isUtf8 } from "node:buffer";
import { LIMITS } from "../limits.ts";
import { option } from "../messages/message.ts";
import { figure } from "../messages/phrases.ts";
import { badOption, METADATA_SPECS } from "../options.ts";

const ENCODED_WORD = /=\?utf-8\?([bq])\?([^?]*)\?=(?:\s+(?==\?))?/gi;

/** The options among an object's user metadata. */
export function optionsIn(metadata: Record<string, string> = {}): [string, string][] {
  return METADATA_SPECS.filter(([name]) => name in metadata).map(([name]) => [name, decoded(metadata[name])]);
}

/** The inverse: options as metadata, which must be ASCII. Throws if S3 has no room for them. */
export function metadataOf(options: Record<string, string | undefined>): Record<string, string> {
  const metadata: Record<string, string> = {};
  for (const [name] of METADATA_SPECS) {
    const value = options[name]?.trim();
    if (!value) continue;
    // A header would lose a run of spaces, and "=?" would be taken for the start of an encoded word.
    metadata[name] = /=\?| {2}/.test(value) ? encodedWord(value) : asciiMetadata(value);
  }
  checkSize(metadata);
  return metadata;
}

/** S3 counts the names and the values. Its own error would not say which option to shorten. */
function checkSize(metadata: Record<string, string>): void {
  const entries = Object.entries(metadata);
  const bytes = entries.flat().join("").length;
  if (bytes <= LIMITS.metadataBytes) return;
  const [[longest]] = entries.toSorted(([, a], [, b]) => b.length - a.length);
  throw badOption([
    "The ",
    option(longest),
    ` is too long for an upload. S3 allows ${figure(LIMITS.metadataBytes)} bytes of metadata, and the options take ${figure(bytes)}.`,
    " Shorten it, edit the file instead, or use the command or the API.",
  ]);
}

/** A value as S3 returns it. */
export function asciiMetadata(value: string): string {
  return /[^ -~]/.test(value) ? encodedWord(value) : value;
}

function encodedWord(text: string): string {
  return `=?UTF-8?B?${Buffer.from(text).toString("base64")}?=`;
}

/**
 * S3 returns text that is not ASCII as RFC 2047 words. If it was sent as raw UTF-8, S3 has first taken each
 * byte for a Latin-1 letter, so it may need decoding twice.
 */
function decoded(value: string): string {
  const bytes = value.replace(ENCODED_WORD, (_word, kind: string, data: string) =>
    kind.toLowerCase() === "b" ? Buffer.from(data, "base64").toString("latin1") : fromQEncoding(data),
  );
  return asUtf8(asUtf8(bytes));
}

/** "_" is a space, and "=C3" a byte. Each byte becomes one letter. */
function fromQEncoding(data: string): string {
  const byteOf = (_escape: string, hex: string): string => String.fromCharCode(Number.parseInt(hex, 16));
  return data.replaceAll("_", " ").replace(/=([\da-f]{2})/gi, byteOf);
}

/** Reads each letter as a byte of UTF-8, if the text makes sense that way. */
function asUtf8(text: string): string {
  const bytes = Buffer.from(text, "latin1");
  return bytes.toString("latin1") === text && isUtf8(bytes) ? bytes.toString() : text;
}
