import { COPY_OUT, otherFile, UNPACK } from "../../decoding/bytes/other-files.ts";
import { RudolfError } from "../../messages/error.ts";
import type { Book } from "./book.ts";
import { odsBook } from "./ods.ts";
import { Parts } from "./parts.ts";
import { damaged, encrypted, SAVE_AS } from "./refusals.ts";
import { xlsxBook } from "./xlsx.ts";

/** Zips that people send by mistake, each by a file that it holds. */
const OTHER_ZIPS: [path: string, kind: string, mend: string][] = [
  ["xl/workbook.bin", "a binary Excel workbook (xlsb)", SAVE_AS],
  ["Index/Document.iwa", "an Apple Numbers or Pages file", SAVE_AS],
  ["word/document.xml", "a Word document (docx)", COPY_OUT],
];

/** An xlsx, ods or xls. Whatever goes wrong in a library means that it is damaged. */
export async function openWorkbook(bytes: Buffer): Promise<Book> {
  try {
    const isZip = bytes.toString("latin1", 0, 1) === "P";
    const book = isZip ? await openZip(bytes) : (await import("./xls.ts")).xlsBook(bytes);
    if (book.tabs.length === 0) throw damaged();
    return book;
  } catch (fault) {
    throw fault instanceof RudolfError ? fault : damaged(fault);
  }
}

async function openZip(bytes: Buffer): Promise<Book> {
  const parts = await Parts.of(bytes).catch(() => undefined);
  // One that is cut short has no directory, but its start still shows what it was.
  const has = (path: string): boolean => parts?.has(path) ?? bytes.subarray(0, 65_536).includes(path);
  for (const [path, kind, mend] of OTHER_ZIPS) if (has(path)) throw otherFile(kind, mend);
  if (has("encrypted-package")) throw encrypted();
  if (!["_rels/.rels", "[Content_Types].xml", "xl/", "content.xml", "mimetype"].some(has))
    throw otherFile("a zip archive", UNPACK);
  if (!parts) throw damaged();
  return has("content.xml") ? odsBook(parts) : xlsxBook(parts);
}
