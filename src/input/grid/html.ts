import { RudolfError } from "../../messages/error.ts";
import { COPY_OUT } from "../bytes/other-files.ts";
import { type Attributes, scanMarkup } from "../text/markup.ts";
import { Book, type Tab } from "./book.ts";

const UNSEEN = ["script", "style", "title", "select", "textarea", "template"];
const BLOCK = /^(br|p|div|li|h\d|hr)$/;
const WIDEST_SPAN = 1000;

/** A table that is being read. */
interface OpenTable {
  tab: Tab;
  row: number;
  column: number;
  /** By column, the first row that no cell from above reaches into. */
  free: number[];
  /** The open cell's pieces of text. */
  cell?: string[];
  columns: number;
}

/** The tables of a web page. HTML may leave out closing tags, so whatever opens next ends a cell too. */
export function pageBook(html: string): Book {
  const book = new Book();
  const tables: OpenTable[] = [];
  let unseen = "";

  function endCell(table: OpenTable): void {
    if (!table.cell) return;
    book.put(
      table.tab,
      table.row,
      table.column,
      table.cell
        .join("")
        .replace(/ {2,}/g, " ")
        .replace(/ ?\n\s*/g, "\n"),
    );
    table.column += table.columns;
    table.cell = undefined;
  }

  function startCell(table: OpenTable, { colspan, rowspan }: Attributes): void {
    const span = (count?: string): number =>
      Math.min(Math.max(1, Math.floor(Number(count)) || 1), WIDEST_SPAN);
    table.row = Math.max(0, table.row);
    while (table.free[table.column] > table.row) table.column++;
    [table.cell, table.columns] = [[], span(colspan)];
    book.count(table.columns * span(rowspan) - 1);
    book.merge(table.tab, {
      row: table.row,
      column: table.column,
      rows: span(rowspan),
      columns: table.columns,
    });
    for (let step = 0; step < table.columns; step++)
      table.free[table.column + step] = table.row + span(rowspan);
  }

  function open(tag: string, attributes: Attributes): void {
    if (!unseen && UNSEEN.includes(tag)) unseen = tag;
    if (tag === "table") {
      const tab = book.addTab(`Table ${book.tabs.length + 1}`, "hidden" in attributes);
      tables.push({ tab, row: -1, column: 0, free: [], columns: 0 });
    }
    const table = tables.at(-1);
    if (!table) return;
    if (BLOCK.test(tag)) table.cell?.push("\n");
    if (/^(t[rdh]|caption)$/.test(tag)) endCell(table);
    if (tag === "tr" || tag === "caption") [table.row, table.column] = [table.row + 1, 0];
    if (/^(t[dh]|caption)$/.test(tag)) startCell(table, attributes);
    if (tag === "tr" && ("hidden" in attributes || /display: *none/.test(attributes.style ?? "")))
      table.tab.hiddenRows.add(table.row);
  }

  function close(tag: string): void {
    if (tag === unseen) unseen = "";
    const table = tag === "table" ? tables.pop() : tables.at(-1);
    if (BLOCK.test(tag)) table?.cell?.push("\n");
    if (table && /^(t[rdh]|caption|table)$/.test(tag)) endCell(table);
  }

  function text(piece: string): void {
    const cell = unseen ? undefined : tables.at(-1)?.cell;
    // A style can make a block of any tag, so one between two digits parts them.
    if (/^\d/.test(piece) && /\d$/.test(cell?.at(-1) ?? "")) cell?.push(" ");
    cell?.push(piece.replace(/[ \t\n]+/g, " "));
  }

  scanMarkup(html, "html", { open, close, text });
  for (const table of tables) endCell(table);
  if (book.tabs.some(({ cells }) => cells.length > 0)) return book;
  const cause = "This web page has no table. It may be a sign-in or error page, saved in place of the file.";
  throw new RudolfError("unsupported_file", `${cause} Open it in a browser to see. ${COPY_OUT}`);
}
