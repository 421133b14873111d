import { RudolfError } from "../../messages/error.ts";
import type { Chunks } from "../bytes/source.ts";

/** "8-bit" is UTF-8 or a legacy code page. They agree on digits, so only names need them told apart. */
export type Encoding = "8-bit" | "utf-16le" | "utf-16be";

/** By the byte-order mark, else by the option, else by the zero bytes that UTF-16 puts beside ASCII. */
export function encodingOf([a, b, c, d]: Buffer, asked: string | undefined): Encoding {
  if (a === 0xff && b === 0xfe) return "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  const mayHaveMark = !(a < 0xef);
  if (!mayHaveMark && (asked === "utf-16le" || asked === "utf-16be")) return asked;
  if (a && b === 0 && c && d === 0) return "utf-16le";
  if (a === 0 && b && c === 0 && d) return "utf-16be";
  return "8-bit";
}

export function headText(head: Buffer, encoding: Encoding): string {
  return encoding === "8-bit"
    ? head.toString().replace(/^\ufeff/, "")
    : new TextDecoder(encoding).decode(head);
}

/** The same text in 8-bit form. */
export function as8Bit(chunks: Chunks, encoding: Encoding): Chunks {
  return encoding === "8-bit" ? chunks : fromUtf16(chunks, encoding);
}

async function* fromUtf16(chunks: Chunks, encoding: Encoding): Chunks {
  const decoder = new TextDecoder(encoding, { fatal: true });
  function decode(chunk?: Uint8Array): Buffer {
    try {
      return Buffer.from(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch (cause) {
      throw new RudolfError("bad_encoding", "The UTF-16 text is damaged or cut short. Save it as UTF-8.", {
        cause,
      });
    }
  }
  for await (const chunk of chunks) yield decode(chunk);
  yield decode();
}
