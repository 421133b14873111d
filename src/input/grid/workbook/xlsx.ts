import { posix } from "node:path";
import { COPY_OUT, otherFile } from "../../bytes/other-files.ts";
import { Book, type Content, type Merge, type Tab } from "../book.ts";
import { daysIn, NO_SAVED_VALUE } from "../number-format.ts";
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

/** Gathers the text of each `item`. Hints for pronouncing it are left out. */
function gathering(item: string, take: (text: string) => void, open?: Listener["open"]): Listener {
  let [gathered, isInText, isInHint] = ["", false, false];
  return {
    open(tag, attributes) {
      isInHint ||= tag === "rPh";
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
      isInHint &&= tag !== "rPh";
      if (tag === item) take(gathered);
    },
  };
}

const stringsListener = ({ strings }: Shared): Listener =>
  gathering("si", (text) => strings.push(unescaped(text)));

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
  let [row, column, hasFormula] = [-1, -1, false];
  let cell: Attributes = {};

  function open(tag: string, attributes: Attributes): void {
    const isHidden = attributes.hidden === "1" || attributes.hidden === "true";
    if (tag === "c") {
      [cell, hasFormula] = [attributes, false];
      column = cell.r ? columnOf(cell.r) : column + 1;
    } else if (tag === "row") {
      [row, column] = [attributes.r ? Number(attributes.r) - 1 : row + 1, -1];
      if (isHidden) tab.hiddenRows.add(row);
    } else if (tag === "col") {
      const [first, last] = [Number(attributes.min) || 1, Number(attributes.max) || 1];
      book.count(Math.max(1, last - first));
      for (let step = 0; isHidden && step <= last - first; step++) tab.hiddenColumns.add(first + step - 1);
    } else if (tag === "mergeCell") book.merge(tab, mergeOf(attributes.ref ?? ""));
    else hasFormula ||= tag === "f";
  }

  function take(value: string): void {
    if (!(Number.isInteger(row) && row >= 0 && column >= 0)) throw damaged();
    const isSaved = cell.t === "str" || Boolean(value);
    book.put(tab, row, column, hasFormula && !isSaved ? NO_SAVED_VALUE : textOf(value, cell, shared));
  }
  return gathering("c", take, open);
}

/** From a range such as B3:C3. */
function mergeOf(range: string): Merge {
  const [first, last = first] = range
    .split(":")
    .map((address) => [Number(address.replace(/\D/g, "")) - 1, columnOf(address)]);
  return { row: first[0], column: first[1], rows: last[0] - first[0] + 1, columns: last[1] - first[1] + 1 };
}

/** 0 for A7, and 26 for AA7. */
function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address[at] >= "A"; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  return column - 1;
}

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
