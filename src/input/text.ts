import { isUtf8 } from "node:buffer";
import { RudolfError } from "../error.ts";
import { whole } from "./chunks.ts";
import { decode } from "./code-page/decode.ts";
import { guessCodePage, isAccident } from "./code-page/guess.ts";
import { positionAt } from "./position.ts";
import type { Chunks, Reading } from "./source.ts";

const GUESSED =
  "The text is not UTF-8, and was read as {}. If names look wrong, set the option encoding, or save the file as UTF-8.";

/** A whole 8-bit input as text, with every line break as "\n" and every non-breaking space as " ". */
export async function wholeText(chunks: Chunks, { settings, warnings }: Reading): Promise<string> {
  const bytes = await whole(chunks);
  const stated = bytes.toString("hex", 0, 3) === "efbbbf" ? "utf-8" : settings.encoding;
  if ((stated ?? "utf-8") === "utf-8" && isUtf8(bytes)) {
    const text = bytes.toString();
    if (stated || !isAccident(text)) return tidied(text);
  }

  const { encoding, isSure } = stated ? { encoding: stated, isSure: true } : await guessCodePage(bytes);
  const text = await decode(bytes, encoding);
  if (text.includes("\ufffd")) {
    const before = tidied(text.slice(0, text.indexOf("\ufffd")));
    const cause = `This character is not ${encoding.toUpperCase()}${settings.encoding ? "" : ", though the rest is"}.`;
    const mend = "Type it again and save the file as UTF-8, or name the right encoding with that option.";
    throw new RudolfError("bad_encoding", `${cause} ${mend}`, positionAt(before, before.length));
  }
  if (!isSure) warnings.add("guessed_encoding", GUESSED, encoding);
  return tidied(text);
}

/** In slices, since one replacement with tens of millions of matches takes gigabytes. */
function tidied(text: string): string {
  const unmarked = text.replace(/^\ufeff+/, "");
  if (!/[\r\u00a0\u2007\u202f]/.test(unmarked)) return unmarked;
  const tidy = (slice: string): string =>
    slice
      .split(/\r\n?/)
      .join("\n")
      .split(/[\u00a0\u2007\u202f]/)
      .join(" ");
  return (unmarked.match(/.{1,65536}\n?/gs) ?? []).map(tidy).join("");
}
