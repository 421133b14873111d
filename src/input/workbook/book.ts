import { Grid } from "../../extras/sheet/grid.ts";
import { LIMITS } from "../../limits.ts";
import { RudolfError } from "../../messages/error.ts";
import { figure, size } from "../../messages/phrases.ts";
import { numberText, unitInFormat } from "./number-format.ts";

/** A sheet of a workbook, or a table of a web page. Rows and columns are 0-based. */
export interface Tab {
  name: string;
  isHidden: boolean;
  /** For a page: its title, its last lines of text above this table, and whether it stops inside the table. */
  title?: string;
  textAbove?: string[];
  isCut?: boolean;
  /** With holes where there is nothing. */
  cells: string[][];
  hiddenRows: Set<number>;
  hiddenColumns: Set<number>;
  merges: Merge[];
  /** By column, the rows whose numbers have a unit only through their format. */
  formatted: Map<number, Set<number>>;
}

/** Cells that show as one. The first holds the value. */
export interface Merge {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

/** A number means nothing without its format. */
export type Content = string | { value: number; format: string };

/** A hole before a cell costs about this much less than a cell. */
export const HOLES_A_CELL = 16;
const MOST_ROWS = 2 ** 31 - 1;

/** The tabs of a file, kept within the limits as they are filled: a few bytes can ask for any number of cells. */
export class Book {
  readonly tabs: Tab[] = [];
  /** Whether the tabs are the tables of a web page. */
  isPage = false;
  private cells = 0;
  private characters = 0;

  addTab(name: string, isHidden: boolean): Tab {
    const tab: Tab = {
      name,
      isHidden,
      cells: [],
      hiddenRows: new Set(),
      hiddenColumns: new Set(),
      merges: [],
      formatted: new Map(),
    };
    this.count(HOLES_A_CELL);
    this.tabs.push(tab);
    return tab;
  }

  put({ cells, formatted }: Tab, row: number, column: number, content: Content): void {
    const unit = typeof content === "string" ? "" : unitInFormat(content.format);
    const text = typeof content === "string" ? content : numberText(content.value, content.format) + unit;
    if (unit) formatted.set(column, (formatted.get(column) ?? new Set<number>()).add(row));
    const holes = text ? Math.max(0, column - (cells[row]?.length ?? 0)) : 0;
    this.count(row < MOST_ROWS ? 1 + holes / HOLES_A_CELL : Infinity);
    // A workbook stores a text once, however many cells show it.
    this.characters += text.length;
    if (this.characters > LIMITS.workbookBytes) throw tooLarge(`${size(LIMITS.workbookBytes)} of text`);
    if (!text) return;
    cells[row] ??= [];
    cells[row][column] = text
      .replace(/\r\n?/g, "\n")
      .replace(/[\u00a0\u2007\u202f]/g, " ")
      .trim();
  }

  merge(tab: Tab, merge: Merge): void {
    const coversSeveral = merge.rows * merge.columns > 1;
    if (!coversSeveral) return;
    this.count(1);
    tab.merges.push(merge);
  }

  /** Throws once there are too many. A count that is NaN, as a damaged file can give, is too many. */
  count(cells: number): void {
    this.cells += cells;
    if (!(this.cells <= LIMITS.workbookCells)) throw tooLarge(`${figure(LIMITS.workbookCells)} cells`);
  }
}

export function tabGrid({ name, title, textAbove = [], cells }: Tab): Grid {
  const grid = new Grid(name);
  grid.title = title;
  grid.textAbove = textAbove;
  // Unlike a loop over indexes, this does not visit the rows that are holes.
  for (const [index, row] of Object.entries(cells)) {
    for (const cell of row) grid.add(cell ?? "");
    grid.add("");
    grid.endRow(Number(index) + 1);
  }
  return grid;
}

export function tooLarge(limit: string): RudolfError {
  const mend = "Copy the table into a new workbook, or save its sheet as CSV.";
  return new RudolfError("too_large", `A workbook or a web page is limited to ${limit}. ${mend}`);
}
