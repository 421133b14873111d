import { posix } from "node:path";
import { COPY_OUT, otherFile } from "../../decoding/bytes/other-files.ts";
import { Book, type Content, type Merge, type Tab } from "./book.ts";
import { daysIn, NO_SAVED_VALUE } from "./number-format.ts";
import type { Parts } from "./parts.ts";
import { damaged } from "./refusals.ts";
import type { Attributes, Listener } from "./xml.ts";

/** The formats that a workbook need not spell out, by their numbers. Only their kind matters. */
const BUILT_IN: [ids: RegExp, format: string][] = [
  [/^(9|10|6[78])$/, "0%"],
  [/^(1[4-7]|2[7-9]|3[016]|5[0-578]|7[1-4]|81)$/, "yy"],
  [/^(1[89]|2[0-2]|3[2-5]|4[5-7]|56|7[5-9]|80)$/, "h:mm"],
];

/** What cells refer to by index. */
interface Shared {
  strings: string[];
  formats: string[];
}

/** Follows the links from the package to its workbook, and from that to its sheets. Nothing else is inflated. */
export async function xlsxBook(parts: Parts): Promise<Book> {
  const main = (await linksOf(parts, "")).find(({ type }) => type === "officeDocument")?.path;
  if (!main) throw damaged();
  if (!(await parts.text(main)).includes("workbook"))
    throw otherFile("an Office file other than a workbook", COPY_OUT);
  const links = await linksOf(parts, main);
  const shared: Shared = { strings: [], formats: [] };
  for (const { type, path } of links.filter(({ path }) => parts.has(path))) {
    if (type === "sharedStrings") await parts.scan(path, stringsListener(shared));
    if (type === "styles") await parts.scan(path, stylesListener(shared));
  }
  const book = new Book();
  for (const { name = "", state = "visible", id } of await elementsOf(parts, main, "sheet")) {
    const tab = book.addTab(unescaped(name), state !== "visible");
    const link = links.find((link) => link.id === id);
    if (link?.type === "worksheet") await parts.scan(link.path, sheetListener(book, tab, shared));
    else if (id && !link) throw damaged();
  }
  return book;
}

async function elementsOf(parts: Parts, path: string, wanted: string): Promise<Attributes[]> {
  const found: Attributes[] = [];
  await parts.scan(path, { open: (tag, attributes) => tag === wanted && found.push(attributes) });
  return found;
}

async function linksOf(parts: Parts, from: string): Promise<{ id?: string; type: string; path: string }[]> {
  const { dir, base } = posix.parse(from);
  const links = await elementsOf(parts, posix.join(dir, "_rels", `${base}.rels`), "Relationship");
  return links.map(({ Id: id, Type = "", Target = "" }) => ({
    id,
    type: posix.basename(Type),
    path: posix.resolve("/", dir, Target.replaceAll("\\", "/")),
  }));
}

const unescaped = (text: string): string =>
  text
    .replaceAll("\r\n", "\n")
    .replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));

/** Passes on the text of each `item`: a shared string or a cell. Hints for pronouncing it are left out. */
function textListener(item: string, take: (text: string) => void, open?: Listener["open"]): Listener {
  let gathered = "";
  let isInText = false;
  let isInHint = false;
  return {
    open(tag, attributes) {
      if (tag === "rPh") isInHint = true;
      isInText = (tag === "t" || tag === "v") && !isInHint;
      // A text inside the cell overrules a value before it.
      if (tag === item || tag === "is") gathered = "";
      open?.(tag, attributes);
    },
    text(text) {
      if (isInText) gathered += text;
    },
    close(tag) {
      isInText = false;
      if (tag === "rPh") isInHint = false;
      if (tag === item) take(gathered);
    },
  };
}

const stringsListener = ({ strings }: Shared): Listener =>
  textListener("si", (text) => strings.push(unescaped(text)));

function stylesListener({ formats }: Shared): Listener {
  const custom = new Map<string, string>();
  let isInCellStyles = false;
  return {
    open(tag, { numFmtId: id = "0", formatCode = "" }) {
      if (tag === "numFmt" && formats.length === 0) custom.set(id, formatCode);
      if (tag === "xf" && isInCellStyles)
        formats.push(custom.get(id) ?? BUILT_IN.find(([ids]) => ids.test(id))?.[1] ?? "");
      if (tag.endsWith("Xfs")) isInCellStyles = tag === "cellXfs";
    },
  };
}

function sheetListener(book: Book, tab: Tab, shared: Shared): Listener {
  let row = -1;
  let column = -1;
  let cell: Attributes = {};
  let hasFormula = false;

  /** A row or a cell that has no address follows the one before it. */
  function open(tag: string, attributes: Attributes): void {
    switch (tag) {
      case "c":
        cell = attributes;
        hasFormula = false;
        column = cell.r ? columnOf(cell.r) : column + 1;
        break;
      case "f":
        hasFormula = true;
        break;
      case "row":
        row = attributes.r ? Number(attributes.r) - 1 : row + 1;
        column = -1;
        if (isHidden(attributes)) tab.hiddenRows.add(row);
        break;
      case "col":
        noteColumns(attributes, tab, book);
        break;
      case "mergeCell":
        book.merge(tab, mergeOf(attributes.ref ?? ""));
    }
  }

  function take(value: string): void {
    if (!(Number.isInteger(row) && row >= 0 && column >= 0)) throw damaged();
    const isSaved = cell.t === "str" || Boolean(value);
    book.put(tab, row, column, hasFormula && !isSaved ? NO_SAVED_VALUE : textOf(value, cell, shared));
  }
  return textListener("c", take, open);
}

const isHidden = ({ hidden }: Attributes): boolean => hidden === "1" || hidden === "true";

/** One tag describes a range of columns, counted from 1. */
function noteColumns(attributes: Attributes, tab: Tab, book: Book): void {
  const first = Number(attributes.min) || 1;
  const last = Number(attributes.max) || 1;
  book.count(Math.max(1, last - first));
  if (!isHidden(attributes)) return;
  for (let step = 0; step <= last - first; step++) tab.hiddenColumns.add(first + step - 1);
}

/** From a range such as B3:C3. */
function mergeOf(range: string): Merge {
  const [first, last = first] = range.split(":");
  const rowOf = (address: string): number => Number(address.replace(/\D/g, "")) - 1;
  const row = rowOf(first);
  const column = columnOf(first);
  return { row, column, rows: rowOf(last) - row + 1, columns: columnOf(last) - column + 1 };
}

/** 0 for A7, and 26 for AA7. */
function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address[at] >= "A"; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  return column - 1;
}

/** A cell's type is "n" for a number, "b" for a boolean, "d" for a date, "s" for a shared string, or else text. */
function textOf(value: string, { t: type = "n", s: style = "0" }: Attributes, shared: Shared): Content {
  if (value === "") return "";
  if (type === "n") return { value: Number(value), format: shared.formats[Number(style)] ?? "" };
  if (type === "b") return String(value === "1" || value === "true");
  if (type === "d")
    return {
      value: daysIn(value),
      format: value.includes("P") ? "h" : shared.formats[Number(style)] || "yy",
    };
  const text = type === "s" ? shared.strings[Number(value)] : unescaped(value);
  if (text === undefined) throw damaged();
  return text;
}
