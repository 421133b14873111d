import { COPY_OUT, otherFile } from "../../bytes/other-files.ts";
import { Book, type Content, type Tab } from "../book.ts";
import { daysIn, NO_SAVED_VALUE } from "../number-format.ts";
import type { Parts } from "./parts.ts";
import { encrypted } from "./refusals.ts";
import type { Attributes, Listener } from "./xml.ts";

/** What the pieces of a number's style would be in one of Excel's formats. */
const CODES = new Map(
  Object.entries({ hours: "h", seconds: "s", day: "d", year: "y", "percentage-style": "%" }),
);
/** What a cell may hold besides its value. */
const ASIDES = ["annotation", "frame", "custom-shape"];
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
      if (tag === "body") listener = tablesListener(book, styles);
      listener.open(tag, attributes);
    },
    text: (text) => listener.text?.(text),
    close: (tag) => listener.close?.(tag),
  });
  return book;
}

function stylesListener({ formats, hidden }: Styles): Listener {
  let [name, isLiteral] = ["", false];
  const append = (code: string): unknown =>
    code && formats.set(name, ((formats.get(name) ?? "") + code).slice(0, 99));
  return {
    text: (text) => isLiteral && append(`"${text.replaceAll('"', "")}"`),
    close: () => (isLiteral = false),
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
function tablesListener(book: Book, styles: Styles): Listener {
  let tab: Tab | undefined;
  let [row, rows, column, paragraphs, asides] = [0, 0, 0, 0, 0];
  let [shown, isShowing, isRowHidden] = ["", false, false];
  let cell: Attributes = {};
  /** A cell with no style of its own has its row's, or else its column's. */
  let rowStyle: string | undefined;
  const columnStyles = Array<string | undefined>(MOST_COLUMNS);
  const times = (count = "1"): number => Math.max(1, Math.floor(Number(count)) || 1);

  function open(tag: string, attributes: Attributes): void {
    const isHidden = attributes.visibility === "collapse" || attributes.visibility === "filter";
    if (ASIDES.includes(tag)) asides++;
    if (asides > 0) return;
    const style = attributes["default-cell-style-name"];
    if (tag === "table-row") rowStyle = style;
    if (tag === "table-cell" || tag === "covered-table-cell") [cell, shown, paragraphs] = [attributes, "", 0];
    else if (tag === "p") [shown, isShowing] = [paragraphs++ > 0 ? `${shown}\n` : shown, true];
    else if (tag === "line-break") shown += "\n";
    else if (tag === "tab") shown += "\t";
    else if (tag === "s") shown += " ".repeat(Math.min(times(attributes.c), LONGEST_PADDING));
    else if (tag === "table-row")
      [row, rows, column, isRowHidden] = [row + rows, times(attributes["number-rows-repeated"]), 0, isHidden];
    else if (tag === "table") {
      tab = book.addTab(attributes.name ?? "", styles.hidden.has(attributes["style-name"] ?? ""));
      [row, rows, column] = [0, 0, 0];
      columnStyles.fill(undefined);
    } else if (tag === "table-column") {
      const columns = times(attributes["number-columns-repeated"]);
      columnStyles.fill(style, column, column + columns);
      if (isHidden) book.count(columns);
      for (let step = 0; isHidden && step < columns; step++) tab?.hiddenColumns.add(column + step);
      column += columns;
    }
  }

  function close(tag: string): void {
    if (ASIDES.includes(tag)) asides--;
    if (tag === "p") isShowing = false;
    if (!tag.endsWith("table-cell") || asides > 0 || !tab) return;
    const columns = times(cell["number-columns-repeated"]);
    const contentAt = (at: number): Content => {
      const format = styles.formats.get(cell["style-name"] ?? rowStyle ?? columnStyles[at]);
      return contentOf(cell, paragraphs > 0 ? shown : undefined, format ?? "");
    };
    const text = tag === "table-cell" && contentAt(column);
    if (text)
      book.merge(tab, {
        row,
        column,
        rows: times(cell["number-rows-spanned"]),
        columns: times(cell["number-columns-spanned"]),
      });
    for (let down = 0; text && down < rows; down++) {
      for (let at = column; at < column + columns; at++)
        book.put(tab, row + down, at, at > column ? contentAt(at) : text);
      if (isRowHidden) tab.hiddenRows.add(row + down);
    }
    column += columns;
  }
  return { open, close, text: (text) => (shown += isShowing && asides === 0 ? text : "") };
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
