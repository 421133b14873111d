import { COPY_OUT, otherFile } from "../../decoding/bytes/other-files.ts";
import { Book, type Content, type Tab } from "./book.ts";
import { daysIn, NO_SAVED_VALUE } from "./number-format.ts";
import type { Parts } from "./parts.ts";
import { encrypted } from "./refusals.ts";
import type { Attributes, Listener } from "./xml.ts";

/** What the pieces of a number's style would be in one of Excel's formats. */
const CODES = new Map(
  Object.entries({ hours: "h", seconds: "s", day: "d", year: "y", "percentage-style": "%" }),
);
/** What a cell's own text is made of. Anything else in it, such as a comment or a drawing, has a text of its own. */
const CELL_TEXT = ["p", "h", "list", "list-item"];
/** The same within a paragraph, where most tags are only formatting. */
const ASIDES_IN_TEXT = ["annotation", "frame", "custom-shape"];
const LONGEST_PADDING = 20;
const MOST_COLUMNS = 16_384;

/** By a style's name. */
interface Styles {
  formats: Map<string | undefined, string>;
  hidden: Set<string>;
}

export async function odsBook(parts: Parts): Promise<Book> {
  const textIn = (path: string): Promise<string> | string => (parts.has(path) ? parts.text(path) : "");
  if (/opendocument\.(?!spreadsheet)/.test(await textIn("mimetype")))
    throw otherFile("an OpenDocument file other than a spreadsheet", COPY_OUT);
  if ((await textIn("META-INF/manifest.xml")).includes("encryption-data")) throw encrypted();
  const styles: Styles = { formats: new Map(), hidden: new Set() };
  const book = new Book();
  let listener = stylesListener(styles);
  if (parts.has("styles.xml")) await parts.scan("styles.xml", listener);
  await parts.scan("content.xml", {
    open(tag, attributes) {
      if (tag === "body") listener = new TablesListener(book, styles);
      listener.open(tag, attributes);
    },
    text: (text) => listener.text?.(text),
    close: (tag) => listener.close?.(tag),
  });
  return book;
}

function stylesListener({ formats, hidden }: Styles): Listener {
  let name = "";
  let isLiteral = false;
  function append(code: string): void {
    if (code) formats.set(name, ((formats.get(name) ?? "") + code).slice(0, 99));
  }
  return {
    text(text) {
      if (isLiteral) append(`"${text.replaceAll('"', "")}"`);
    },
    close() {
      isLiteral = false;
    },
    open(tag, attributes) {
      if (tag.endsWith("style")) {
        name = attributes.name ?? "";
        // The content may define a style that the styles' file did too.
        formats.delete(name);
      }
      const inherited = formats.get(attributes["data-style-name"] ?? attributes["parent-style-name"]);
      const digits = Math.min(Number(attributes["min-integer-digits"]) || 0, LONGEST_PADDING);
      append(inherited ?? CODES.get(tag) ?? "0".repeat(digits));
      isLiteral = tag === "text";
      if (tag === "table-properties" && attributes.display === "false") hidden.add(name);
    },
  };
}

/** Equal rows, cells and spaces are written once, with a count. */
const repeatsOf = (count = "1"): number => Math.max(1, Math.floor(Number(count)) || 1);

const isHidden = ({ visibility }: Attributes): boolean =>
  visibility === "collapse" || visibility === "filter";

/** A cell that is being read. `shown` is undefined until it has a paragraph. */
interface OpenCell {
  attributes: Attributes;
  shown?: string;
  isInParagraph: boolean;
}

/** Fills a book from the tags of a document's body. */
class TablesListener implements Listener {
  private readonly book: Book;
  private readonly styles: Styles;
  private tab: Tab | undefined;
  private row = { index: 0, repeats: 0, isHidden: false, style: undefined as string | undefined };
  private column = 0;
  private readonly columnStyles = Array<string | undefined>(MOST_COLUMNS);
  private cell: OpenCell | undefined;
  /** How many tags deep it is in a comment or a drawing. */
  private asideDepth = 0;

  constructor(book: Book, styles: Styles) {
    this.book = book;
    this.styles = styles;
  }

  open(tag: string, attributes: Attributes): void {
    if (this.asideDepth > 0 || this.startsAside(tag)) this.asideDepth++;
    else if (this.cell) addToCell(this.cell, tag, attributes);
    else if (tag === "table-cell" || tag === "covered-table-cell")
      this.cell = { attributes, isInParagraph: false };
    else if (tag === "table-row") this.openRow(attributes);
    else if (tag === "table-column") this.addColumns(attributes);
    else if (tag === "table") this.openTable(attributes);
  }

  text(text: string): void {
    if (this.cell?.isInParagraph && this.asideDepth === 0) this.cell.shown += text;
  }

  close(tag: string): void {
    if (this.asideDepth > 0) this.asideDepth--;
    else if (this.cell && tag === "p") this.cell.isInParagraph = false;
    else if (this.cell && tag.endsWith("table-cell")) {
      if (this.tab && tag === "table-cell") this.putCell(this.cell, this.tab);
      this.column += repeatsOf(this.cell.attributes["number-columns-repeated"]);
      this.cell = undefined;
    }
  }

  private startsAside(tag: string): boolean {
    if (this.cell && !this.cell.isInParagraph) return !CELL_TEXT.includes(tag);
    return ASIDES_IN_TEXT.includes(tag);
  }

  private openTable(attributes: Attributes): void {
    this.tab = this.book.addTab(
      attributes.name ?? "",
      this.styles.hidden.has(attributes["style-name"] ?? ""),
    );
    this.row = { index: 0, repeats: 0, isHidden: false, style: undefined };
    this.column = 0;
    this.columnStyles.fill(undefined);
  }

  private addColumns(attributes: Attributes): void {
    const end = this.column + repeatsOf(attributes["number-columns-repeated"]);
    this.columnStyles.fill(attributes["default-cell-style-name"], this.column, end);
    if (isHidden(attributes)) {
      this.book.count(end - this.column);
      for (let column = this.column; column < end; column++) this.tab?.hiddenColumns.add(column);
    }
    this.column = end;
  }

  private openRow(attributes: Attributes): void {
    this.row = {
      index: this.row.index + this.row.repeats,
      repeats: repeatsOf(attributes["number-rows-repeated"]),
      isHidden: isHidden(attributes),
      style: attributes["default-cell-style-name"],
    };
    this.column = 0;
  }

  private putCell({ attributes, shown }: OpenCell, tab: Tab): void {
    const { book, row, column } = this;
    const contentAt = (at: number): Content => {
      // A cell with no style of its own has its row's, or else its column's.
      const style = attributes["style-name"] ?? row.style ?? this.columnStyles[at];
      return contentOf(attributes, shown, this.styles.formats.get(style) ?? "");
    };
    const content = contentAt(column);
    if (!content) return;
    book.merge(tab, {
      row: row.index,
      column,
      rows: repeatsOf(attributes["number-rows-spanned"]),
      columns: repeatsOf(attributes["number-columns-spanned"]),
    });
    const end = column + repeatsOf(attributes["number-columns-repeated"]);
    for (let index = row.index; index < row.index + row.repeats; index++) {
      for (let at = column; at < end; at++) book.put(tab, index, at, at === column ? content : contentAt(at));
      if (row.isHidden) tab.hiddenRows.add(index);
    }
  }
}

function addToCell(cell: OpenCell, tag: string, attributes: Attributes): void {
  if (tag === "p") {
    cell.shown = cell.shown === undefined ? "" : `${cell.shown}\n`;
    cell.isInParagraph = true;
  }
  if (!cell.isInParagraph) return;
  if (tag === "line-break") cell.shown += "\n";
  if (tag === "tab") cell.shown += "\t";
  if (tag === "s") cell.shown += " ".repeat(Math.min(repeatsOf(attributes.c), LONGEST_PADDING));
}

/** A formula that gives "" shows an empty paragraph, and one that was never worked out shows none. */
function contentOf(cell: Attributes, shown: string | undefined, format: string): Content {
  const { value, "value-type": type, "time-value": time, "date-value": date } = cell;
  if (type === "error") return shown || "#ERROR!";
  if (type === "boolean") return cell["boolean-value"] ?? shown ?? "";
  if (type === "date" && date) return { value: daysIn(date), format: /[hs]/.test(format) ? format : "yy" };
  if (type === "time" && time) return { value: daysIn(time), format: "h" };
  if (type && type !== "string" && value)
    return { value: Number(value), format: type === "percentage" ? "%" : format };
  return cell["string-value"] || (shown ?? (cell.formula && type !== "string" ? NO_SAVED_VALUE : ""));
}
