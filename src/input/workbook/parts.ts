import { crc32 } from "node:zlib";
import { type Entry, fromBufferPromise, type ZipFile } from "yauzl";
import { allBytes } from "../../decoding/bytes/chunks.ts";
import { encodingOf } from "../../decoding/text/utf16.ts";
import { LIMITS } from "../../limits.ts";
import { size } from "../../messages/phrases.ts";
import { tooLarge } from "./book.ts";
import { damaged, encrypted } from "./refusals.ts";
import { type Listener, scanXml } from "./xml.ts";

const keyOf = (path: string): string => path.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();

/** The files in a workbook's zip, by its central directory. Only those that are asked for are inflated. */
export class Parts {
  private readonly zip: ZipFile;
  private readonly entries = new Map<string, Entry>();
  private inflated = 0;

  private constructor(zip: ZipFile) {
    this.zip = zip;
  }

  static async of(bytes: Buffer): Promise<Parts> {
    const parts = new Parts(await fromBufferPromise(bytes, { decodeStrings: false }));
    for await (const entry of parts.zip.eachEntry()) parts.entries.set(keyOf(String(entry.fileName)), entry);
    return parts;
  }

  has(path: string): boolean {
    return this.entries.has(keyOf(path));
  }

  async text(path: string): Promise<string> {
    const entry = this.entries.get(keyOf(path));
    if (!entry) throw damaged();
    if (entry.isEncrypted()) throw encrypted();
    // The library stops at a file's declared size, but leaves its checksum to the caller.
    this.inflated += entry.uncompressedSize;
    if (this.inflated > LIMITS.workbookBytes) throw tooLarge(`${size(LIMITS.workbookBytes)} once unzipped`);
    const bytes = await allBytes(await this.zip.openReadStreamPromise(entry));
    if (crc32(bytes) !== entry.crc32) throw damaged();
    const encoding = encodingOf(bytes, undefined);
    return encoding === "8-bit" ? bytes.toString() : new TextDecoder(encoding).decode(bytes);
  }

  async scan(path: string, listener: Listener): Promise<void> {
    if (!scanXml(await this.text(path), listener)) throw damaged();
  }
}
