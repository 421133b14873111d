import { runInNewContext } from "node:vm";
import * as XLSX from "@e965/xlsx";
import { COPY_OUT, otherFile } from "../../decoding/bytes/other-files.ts";
import { LIMITS } from "../../limits.ts";
import { Book, type Content, tooLarge } from "./book.ts";
import { NO_SAVED_VALUE } from "./number-format.ts";
import { damaged, encrypted, SAVE_AS } from "./refusals.ts";

const FIRST_RECORD = 0x0809;
/** The types of record that hold one cell, and the bytes a cell takes in those that hold several. */
const ONE_CELL = [0x0006, 0x00d6, 0x00fd, 0x0201, 0x0203, 0x0204, 0x0205, 0x027e];
const BYTES_A_CELL = new Map([
  [0x00bd, 6],
  [0x00be, 2],
]);

export function xlsBook(bytes: Buffer): Book {
  const { SheetNames, Sheets, Workbook } = runContained(() => parseWorkbook(bytes));
  const book = new Book();
  for (const [index, name] of SheetNames.entries()) {
    const tab = book.addTab(name, Boolean(Workbook?.Sheets?.[index]?.Hidden));
    const { "!data": cells = [], "!rows": rows = [], "!cols": columns = [] } = Sheets[name] ?? {};
    for (const { s: first, e: last } of Sheets[name]?.["!merges"] ?? [])
      book.merge(tab, {
        row: first.r,
        column: first.c,
        rows: last.r - first.r + 1,
        columns: last.c - first.c + 1,
      });
    // Unlike a loop, forEach does not visit the holes.
    rows.forEach((row, at) => {
      if (row?.hidden) tab.hiddenRows.add(at);
    });
    columns.forEach((column, at) => {
      if (column?.hidden) tab.hiddenColumns.add(at);
    });
    cells.forEach((line, row) => {
      line.forEach((cell, column) => {
        book.put(tab, row, column, textOf(cell));
      });
    });
  }
  return book;
}

/**
 * The library prints each record that it does not know, and has no option against that, so the console is
 * muted while it runs. A damaged file can send it round in circles, which only a script's timeout can stop.
 */
function runContained(parse: () => XLSX.WorkBook): XLSX.WorkBook {
  const { error } = console;
  console.error = () => {};
  try {
    return runInNewContext("parse()", { parse }, { timeout: LIMITS.xlsSeconds * 1000 });
  } catch (fault) {
    if ((fault as NodeJS.ErrnoException)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT")
      throw tooLarge(`what can be opened in ${LIMITS.xlsSeconds} seconds`);
    throw /password|encrypt/i.test(String(fault)) ? encrypted() : fault;
  } finally {
    console.error = error;
  }
}

function parseWorkbook(bytes: Buffer): XLSX.WorkBook {
  const container = XLSX.CFB.read(bytes, { type: "buffer" });
  const find = (name: string): { content: Uint8Array } | null => XLSX.CFB.find(container, name);
  if (find("EncryptedPackage")) throw encrypted();
  if (!find("Workbook") && find("Book")) throw otherFile("a workbook of Excel 95", SAVE_AS);
  const content = find("Workbook")?.content;
  if (!content) throw otherFile("an Office file other than a workbook", COPY_OUT);
  // The cells' stream alone: one wrong byte in the document's properties can make the library take gigabytes.
  const stream = Buffer.from(content);
  if (stream.readUInt16LE(0) !== FIRST_RECORD) throw damaged();
  countCells(stream);
  // Only with styles does it tell which rows are hidden.
  return XLSX.read(stream, { dense: true, cellStyles: true, cellHTML: false, cellText: false });
}

/** Throws if there are too many. The library builds whatever a file asks for, so this comes before it sees them. */
function countCells(stream: Buffer): void {
  const budget = new Book();
  // Each record starts with its type and its length, in two bytes each.
  for (let at = 0; at + 4 <= stream.length; at += 4 + stream.readUInt16LE(at + 2)) {
    const type = stream.readUInt16LE(at);
    const bytesACell = BYTES_A_CELL.get(type);
    if (ONE_CELL.includes(type)) budget.count(1);
    else if (bytesACell) budget.count((stream.readUInt16LE(at + 2) - 6) / bytesACell);
  }
}

function textOf(cell: XLSX.CellObject): Content {
  const { t: type, v: value, z: format = "", f: formula } = cell;
  if (type === "e") return XLSX.utils.format_cell(cell);
  if (value === undefined || value === null) return formula ? NO_SAVED_VALUE : "";
  return typeof value === "number" ? { value, format: String(format) } : String(value);
}
