// The table model of HTML: which cell of a page stands in which row and column.

import { COPY_OUT } from "../../decoding/bytes/other-files.ts";
import { RudolfError } from "../../messages/error.ts";
import { Book, HOLES_A_CELL, type Tab } from "../workbook/book.ts";
import { type Element, isCell } from "./page-elements.ts";
import { elementsIn, linesAbove, textIn } from "./page-text.ts";
import { parsePage } from "./page-tree.ts";

/** The text above a later table is not looked at. */
const TABLES_WITH_TEXT = 20;
/** Every row would have to step over them. Where there are more, they are left out, as a browser leaves them. */
const MOST_HIDDEN_COLUMNS = 100;

/** The tables of a web page, in the order that they start. */
export function pageBook(html: string): Book {
  const page = parsePage(html, textIn);
  const title = page.title && textIn(page.title);
  const book = new Book();
  book.isPage = true;
  for (const [index, table] of page.tables.entries()) {
    const tab = book.addTab(`Table ${index + 1}`, table.isUnseen);
    tab.title = title;
    tab.isCut = page.cut.has(table);
    tab.textAbove = index < TABLES_WITH_TEXT ? linesAbove(table) : [];
    layOut(groupsOf(table), tab, book);
  }
  if (book.tabs.some(({ cells }) => cells.length > 0)) return book;
  const cause = "This web page has no table. It may be a sign-in or error page, saved in place of the file.";
  throw new RudolfError("unsupported_file", `${cause} Open it in a browser to see. ${COPY_OUT}`);
}

export const cellsOf = (row: Element): Element[] =>
  row.tag === "caption" ? [row] : elementsIn(row).filter(isCell);

/** A table's rows by their groups, from top to bottom. A caption counts as a row. */
export function groupsOf(table: Element): Element[][] {
  const parts = elementsIn(table);
  const captions = parts.filter(({ tag }) => tag === "caption");
  const groups = parts.filter(({ tag }) => /^(thead|tbody|tfoot)$/.test(tag));
  // Only the first head and the first foot that show are moved to the top and to the bottom.
  const head = groups.find(({ tag, hiding }) => tag === "thead" && !hiding);
  const foot = groups.find(({ tag, hiding }) => tag === "tfoot" && !hiding);
  const ordered = [head, ...groups.filter((group) => group !== head && group !== foot), foot];
  const rowsIn = (group?: Element): Element[] =>
    group ? elementsIn(group).filter(({ tag }) => tag === "tr") : [];
  return [...captions.map((caption) => [caption]), ...ordered.map(rowsIn)];
}

/** Where the next cell of a group goes. */
interface Cursor {
  row: number;
  column: number;
  /** The row after the group's last. No cell spans beyond it. */
  groupEnd: number;
  /** By column, the first row that no cell from above reaches into. */
  freeFrom: number[];
}

function layOut(groups: Element[][], tab: Tab, book: Book): void {
  tab.hiddenColumns = hiddenColumnsIn(groups.flat());
  let row = 0;
  for (const rows of groups) {
    const cursor: Cursor = { row, column: 0, groupEnd: row + rows.length, freeFrom: [] };
    for (const element of rows) {
      if (element.hiding || element.parent?.hiding) tab.hiddenRows.add(cursor.row);
      cursor.column = 0;
      for (const cell of cellsOf(element)) placeCell(cell, cursor, tab, book);
      cursor.row++;
    }
    row = cursor.groupEnd;
  }
}

/** A cell that is not displayed takes up no room, unless its whole column is hidden. */
function placeCell(cell: Element, cursor: Cursor, tab: Tab, book: Book): void {
  const { row, freeFrom } = cursor;
  const hidden = tab.hiddenColumns;
  const isGone = cell.hiding === "gone";
  const isTaken = (column: number): boolean => freeFrom[column] > row || (hidden.has(column) && !isGone);
  let column = cursor.column;
  while (isTaken(column)) column++;
  book.count((column - cursor.column) / HOLES_A_CELL);
  cursor.column = column;
  if (isGone && !hidden.has(column)) return;

  const end = isGone ? column + 1 : endOfSpan(column, cell.colspan, hidden);
  const merge = { row, column, rows: Math.min(cell.rowspan, cursor.groupEnd - row), columns: end - column };
  book.count(merge.rows * merge.columns - 1);
  for (let at = column; at < end; at++) freeFrom[at] = Math.max(freeFrom[at] ?? 0, row + merge.rows);
  book.merge(tab, merge);
  book.put(tab, row, column, cell.hiding === "blank" ? "" : textOfCell(cell));
  cursor.column = end;
}

/** A closed cell holds only its text. */
const textOfCell = ({ children: [text = ""] }: Element): string => String(text);

/** The column after a span, which counts only the columns that show. */
function endOfSpan(start: number, span: number, hidden: Set<number>): number {
  let end = start;
  for (let shown = 0; shown < span; end++) if (!hidden.has(end)) shown++;
  return end;
}

/** The columns that all the fullest rows hide alike. They count, as a workbook's do. */
function hiddenColumnsIn(rows: Element[]): Set<number> {
  let mostShown = 0;
  let hidden: number[] = [];
  for (const row of rows) {
    const cells = cellsOf(row);
    const isGone = (column: number): boolean => cells[column]?.hiding === "gone";
    const own = [...cells.keys()].filter(isGone);
    const shown = cells.length - own.length;
    if (shown > mostShown) hidden = own;
    else if (shown === mostShown) hidden = hidden.filter(isGone);
    mostShown = Math.max(mostShown, shown);
  }
  return new Set(hidden.length <= MOST_HIDDEN_COLUMNS ? hidden : []);
}
