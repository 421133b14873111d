// The table model of HTML: which cell of a page stands in which row and column.
import { RudolfError } from "../../messages/error.ts";
import { COPY_OUT } from "../bytes/other-files.ts";
import { Book, type Tab } from "./book.ts";
import { elementsIn, isHidden, linesAbove, textIn } from "./page-text.ts";
import { type Element, isCell, parsePage } from "./page-tree.ts";

/** The tables of a web page, in the order that they start. */
export function pageBook(html: string): Book {
  const { tables, cut, title } = parsePage(html, textIn);
  const [book, name] = [new Book(), title && textIn(title)];
  for (const table of tables) {
    const tab = book.addTab(`Table ${book.tabs.length + 1}`, isHidden(table));
    tab.title = name;
    tab.isCut = cut.includes(table);
    tab.textAbove = book.tabs.length <= 20 ? linesAbove(table) : [];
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
  const parts = elementsIn(table).filter(({ tag }) => /^(caption|thead|tbody|tfoot)$/.test(tag));
  const [head, foot] = ["thead", "tfoot"].map((tag) => parts.find((it) => it.tag === tag && !it.hiding));
  const level = (part: Element): number =>
    part.tag === "caption" ? -2 : part === head ? -1 : +(part === foot);
  return parts
    .sort((a, b) => level(a) - level(b))
    .map((part) => (part.tag === "caption" ? [part] : elementsIn(part).filter(({ tag }) => tag === "tr")));
}

function layOut(groups: Element[][], tab: Tab, book: Book): void {
  const hidden = hiddenColumnsIn(groups.flat());
  tab.hiddenColumns = hidden;
  let row = 0;
  for (const rows of groups) {
    const end = row + rows.length;
    /** By column, the first row that no cell from above reaches into. */
    const free: number[] = [];
    for (const line of rows) {
      if (line.hiding || line.parent?.hiding) tab.hiddenRows.add(row);
      let column = 0;
      for (const cell of cellsOf(line)) {
        const isGone = cell.hiding === "gone";
        while (free[column] > row || (hidden.has(column) && !isGone)) column++;
        if (isGone && !hidden.has(column)) continue;
        const merge = { row, column, rows: Math.min(cell.rowspan, end - row), columns: 0 };
        // A span counts only the columns that show.
        for (let left = isGone ? 1 : cell.colspan; left > 0; column++, merge.columns++) {
          if (isGone || !hidden.has(column)) left--;
          free[column] = Math.max(free[column] ?? 0, row + merge.rows);
        }
        book.count(merge.rows * merge.columns - 1);
        book.merge(tab, merge);
        book.put(tab, row, merge.column, cell.hiding === "blank" ? "" : textIn(cell));
      }
      row++;
    }
  }
}

/** Those that all the rows that show the most cells hide alike. They count, as a workbook's do. */
function hiddenColumnsIn(rows: Element[]): Set<number> {
  let [most, hidden]: [number, number[]] = [0, []];
  for (const row of rows) {
    const cells = cellsOf(row);
    const own = cells.flatMap(({ hiding }, at) => (hiding === "gone" ? at : []));
    const shown = cells.length - own.length;
    if (shown >= most)
      [most, hidden] = [shown, shown > most ? own : hidden.filter((at) => cells[at]?.hiding === "gone")];
  }
  return new Set(hidden);
}
