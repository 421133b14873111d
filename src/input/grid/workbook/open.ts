import { runInNewContext } from "node:vm";
import * as XLSX from "@e965/xlsx";
import { LIMITS } from "../../../limits.ts";
import { RudolfError } from "../../../messages/error.ts";
import { figure } from "../../../messages/phrases.ts";
import { COPY_OUT, otherFile, UNPACK } from "../../bytes/other-files.ts";
import { directoryOf, unzip } from "../../bytes/zip.ts";
import { damaged, encrypted, tooLarge } from "./refusals.ts";
import { type Hidden, surveyOds, xlsCells, xlsxCells } from "./survey.ts";
import { defused, inUtf8, slimmed } from "./xml.ts";

declare module "@e965/xlsx" {
  /** Exported, but missing from the library's types. */
  function parse_zip(container: unknown, options: ParsingOptions): WorkBook;
}

export interface Sheet {
  name: string;
  isHidden: boolean;
  /** With holes where there is nothing. */
  cells: (XLSX.CellObject | undefined)[][];
  hiddenRows: number[];
  hiddenColumns: number[];
}

/** Only with styles does the library tell which rows are hidden. */
const OPTIONS = { dense: true, cellStyles: true, cellHTML: false, cellText: false, xlfn: true };

const SAVE_AS = "Export it as xlsx or CSV.";
const XLS_START = 0x0809;

/** The parts that cells come from. Pictures, charts, comments and pivot caches are never inflated. */
const PARTS =
  /^\/?(\[Content_Types\]\.xml|_rels\/\.rels|xl\/(_rels\/[^/]*|worksheets\/[^/]*\.xml|theme\/[^/]*\.xml|[^/]*\.xml)|(content|styles|META-INF\/manifest)\.xml)$/i;

/** The sheets of an xlsx, ods or xls, within the limits. Whatever else goes wrong means that it is damaged. */
export function openWorkbook(bytes: Buffer): Sheet[] {
  // The library prints what it does not understand, which would mix with the output or put content in a log.
  const { log, error } = console;
  Object.assign(console, { log() {}, error() {} });
  try {
    // A damaged file can send the library round in circles, and only a script's timeout can stop that.
    const open = (): Sheet[] => (bytes[0] === 0x50 ? openZip(bytes) : openXls(bytes));
    return runInNewContext("open()", { open }, { timeout: LIMITS.workbookSeconds * 1000 });
  } catch (fault) {
    if (fault instanceof RudolfError) throw fault;
    if ((fault as NodeJS.ErrnoException)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT")
      throw tooLarge(`what can be opened in ${LIMITS.workbookSeconds} seconds`);
    throw /password|encrypt/i.test(String(fault)) ? encrypted() : damaged(fault);
  } finally {
    Object.assign(console, { log, error });
  }
}

function openZip(bytes: Buffer): Sheet[] {
  refuseOtherZips(bytes);
  const parts = unzip(bytes, (name) => PARTS.test(name), slimmed);
  if (parts.get("META-INF/manifest.xml")?.includes("encryption-data")) throw encrypted();
  let cells = 0;
  let hidden: Hidden[] = [];
  // Handed over part by part, so that the library can find nothing that was not counted.
  const container = XLSX.CFB.utils.cfb_new();
  for (const [name, part] of parts) {
    let xml = inUtf8(part);
    if (name === "content.xml") ({ cells, sheets: hidden } = surveyOds(xml));
    else if (xml.includes("sheetData")) {
      cells += xlsxCells(xml);
      xml = defused(xml);
    }
    checkCells(cells);
    // As text, which saves two copies of it.
    XLSX.CFB.utils.cfb_add(container, name, null).data = xml;
  }
  const worksheets = [...parts.keys()].filter((name) => name.includes("worksheets/")).length;
  parts.clear();
  const book = XLSX.parse_zip(container, { ...OPTIONS, cellNF: true, sheetStubs: true });
  // The library leaves out a sheet that it fails to read, and says nothing.
  if (Object.values(book.Sheets).filter(Boolean).length < Math.min(worksheets, book.SheetNames.length))
    throw damaged();
  return sheetsOf(book, hidden);
}

function refuseOtherZips(bytes: Buffer): void {
  const names = [...directoryOf(bytes).keys()].join("\n") || bytes.toString("latin1", 0, 65_536);
  if (names.includes("xl/workbook.bin")) throw otherFile("a binary Excel workbook (xlsb)", SAVE_AS);
  if (names.includes("Index/Document.iwa")) throw otherFile("an Apple Numbers or Pages file", SAVE_AS);
  if (names.includes("word/")) throw otherFile("a Word document (docx)", COPY_OUT);
  if (names.includes("encrypted-package")) throw encrypted();
  if (/opendocument\.(?!spreadsheet)/.test(bytes.toString("latin1", 0, 100)))
    throw otherFile("an OpenDocument file other than a spreadsheet", COPY_OUT);
  if (!/xl\/|_rels\/|Content_Types|content\.xml|mimetype/.test(names))
    throw otherFile("a zip archive", UNPACK);
}

function openXls(bytes: Buffer): Sheet[] {
  const container = XLSX.CFB.read(bytes, { type: "buffer" });
  const find = (name: string): { content: Uint8Array } | null => XLSX.CFB.find(container, name);
  if (find("EncryptedPackage")) throw encrypted();
  if (!find("Workbook") && find("Book")) throw otherFile("a workbook of Excel 95", SAVE_AS);
  const content = find("Workbook")?.content;
  if (!content) throw otherFile("an Office file other than a workbook", COPY_OUT);
  // The cells' stream alone: one wrong byte in the document's properties can make the library take gigabytes.
  const stream = Buffer.from(content);
  if (stream.readUInt16LE(0) !== XLS_START) throw damaged();
  checkCells(xlsCells(stream));
  return sheetsOf(XLSX.read(stream, { ...OPTIONS }), []);
}

function checkCells(cells: number): void {
  if (!(cells <= LIMITS.workbookCells)) throw tooLarge(`${figure(LIMITS.workbookCells)} cells`);
}

function sheetsOf({ SheetNames, Sheets, Workbook }: XLSX.WorkBook, hidden: Hidden[]): Sheet[] {
  const hiddenIn = (lines: { hidden?: boolean }[] = []): number[] =>
    Object.entries(lines).flatMap(([index, line]) => (line?.hidden ? Number(index) : []));
  if (SheetNames.length === 0) throw damaged();
  return SheetNames.map((name, index) => ({
    name,
    isHidden: Boolean(Workbook?.Sheets?.[index]?.Hidden || hidden[index]?.isHidden),
    cells: Sheets[name]?.["!data"] ?? [],
    hiddenRows: hidden[index]?.rows ?? hiddenIn(Sheets[name]?.["!rows"]),
    hiddenColumns: hiddenIn(Sheets[name]?.["!cols"]),
  }));
}
