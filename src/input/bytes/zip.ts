import { crc32 } from "node:zlib";
import { Unzip, UnzipInflate } from "fflate";
import { LIMITS } from "../../limits.ts";
import { size } from "../../messages/phrases.ts";
import { damaged, encrypted, tooLarge } from "../grid/workbook/refusals.ts";

/** Deflate expands at most about a thousand times, so one step overshoots the limit by 16 MB at worst. */
const STEP_BYTES = 16 * 1024;
const DIRECTORY_ENTRY = "PK\x01\x02";

/**
 * The wanted files of a zip, as a letter for each byte. What comes out is counted, since declared sizes may
 * lie, and is held against the checksums in the zip's directory, which neither library looks at. Each piece
 * passes through `shorten`, so that a large file need never be held whole.
 */
export function unzip(
  bytes: Buffer,
  isWanted: (name: string) => boolean,
  shorten: (piece: string) => string,
): Map<string, string> {
  if (bytes[6] & 1) throw encrypted();
  const files = new Map<string, string>();
  const checksums = new Map<string, number>();
  let inflated = 0;
  const reader = new Unzip((file) => {
    if (!isWanted(file.name)) return;
    const pieces: string[] = [];
    let checksum = 0;
    file.ondata = (error, piece, isLast) => {
      if (inflated > LIMITS.workbookBytes) return;
      if (error) throw damaged(error);
      inflated += piece.length;
      // For an empty piece, Node 20 can return 0.
      if (piece.length > 0) checksum = crc32(piece, checksum);
      pieces.push(shorten(Buffer.from(piece.buffer, piece.byteOffset, piece.length).toString("latin1")));
      if (!isLast) return;
      files.set(file.name, pieces.splice(0).join(""));
      checksums.set(file.name, checksum);
    };
    file.start();
  });
  reader.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    reader.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
    if (inflated > LIMITS.workbookBytes) throw tooLarge(`${size(LIMITS.workbookBytes)} once unzipped`);
  }

  const listed = [...directoryOf(bytes)].filter(([name]) => isWanted(name));
  const isIntact = ([name, checksum]: [string, number]): boolean => checksums.get(name) === checksum;
  if (listed.length !== files.size || !listed.every(isIntact)) throw damaged();
  return files;
}

/** Each file's checksum by its name. An entry has that at byte 16, its name's length at 28, and the name at 46. */
export function directoryOf(bytes: Buffer): Map<string, number> {
  const entries = new Map<string, number>();
  for (
    let at = bytes.indexOf(DIRECTORY_ENTRY);
    at >= 0 && at + 46 < bytes.length;
    at = bytes.indexOf(DIRECTORY_ENTRY, at + 4)
  ) {
    const length = Math.min(bytes.readUInt16LE(at + 28), 256);
    entries.set(bytes.toString("utf8", at + 46, at + 46 + length), bytes.readUInt32LE(at + 16));
  }
  return entries;
}
