import type { Settings } from "../../options.ts";
import type { Grid } from "../grid/grid.ts";
import type { Cell } from "./cells.ts";
import { isTime, readCell } from "./cells.ts";

/** No spreadsheet has more columns. Any further ones are problems, unexamined. */
export const EXAMINED_COLUMNS = 16_384;
/** Labels are read in this many rows from the top, and in the last few. Any other row is a participant's. */
const EXAMINED_ROWS = 100_000;
const LAST_ROWS = 100;
/** Below the header, a line that is no row shows it within this many cells. */
const FIRST_CELLS = 12;

/** How a site writes its tables, where that differs from a coach's sheet. */
export interface Dialect {
  /** The options that such a table implies. */
  implied?: Pick<Settings, "problems" | "times">;
  heading?(text: string): string;
  /** A cell without all that is not its time. */
  time?(text: string): string;
}

/** A row with its first cells. */
export interface Line {
  row: number;
  cells: string[];
}

/** A grid under its header. */
export interface Table {
  grid: Grid;
  settings: Settings;
  dialect: Dialect;
  header: number;
  /** Further header rows just below it, such as titles or units. */
  seconds: number[];
  /** Those of the examined columns, and of any column. */
  headings: string[];
  heading(column: number): string;
  width: number;
  /** The rows that may still be participants. */
  rows: Int32Array;
}

export function tableUnder(
  grid: Grid,
  [header, ...seconds]: number[],
  settings: Settings,
  dialect: Dialect,
): Table {
  const start = header + seconds.length + 1;
  const rows = new Int32Array(grid.rows - start);
  for (let at = 0; at < rows.length; at++) rows[at] = start + at;

  // Under merged cells, as "Problems" over A, B and C, the lower row fills the gaps and has the better names.
  const upper = grid.cells(header, EXAMINED_COLUMNS);
  const lower = seconds.length > 0 ? grid.cells(seconds[0], EXAMINED_COLUMNS) : [];
  const written = lower.some((cell, column) => cell && !upper[column])
    ? Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => lower[at] || upper[at] || "")
    : upper;
  const headings = written.map((text) => dialect.heading?.(text) ?? text);
  const heading = (column: number): string => headings[column] ?? grid.cell(header, column);
  const width = Math.max(headings.length, grid.width(header));
  return { grid, settings, dialect, header, seconds, headings, heading, width, rows };
}

export function examinedRows({ rows }: Table): number[] {
  return [
    ...rows.subarray(0, EXAMINED_ROWS),
    ...rows.subarray(Math.max(EXAMINED_ROWS, rows.length - LAST_ROWS)),
  ];
}

/** The rows around the header, and those further down that do not end in two numbers, as nearly every team's does. */
export function linesOf(table: Table): Line[] {
  const { grid, header, seconds, headings } = table;
  function isPlainRow(row: number): boolean {
    const last = grid.width(row) - 1;
    const isNumber = (column: number): boolean => isTime(readCell(grid.cell(row, column)));
    return last > 1 && isNumber(last - 1) && isNumber(last) && grid.cell(row, last) !== headings[last];
  }
  const rows = [
    ...Array(header).keys(),
    ...seconds,
    ...examinedRows(table).filter((row) => !isPlainRow(row)),
  ];
  return rows.map((row) => ({ row, cells: grid.cells(row, row < header ? EXAMINED_COLUMNS : FIRST_CELLS) }));
}

/** What a cell says as a time. */
export function cellAt({ grid, dialect }: Table, row: number, column: number): Cell {
  const text = grid.cell(row, column);
  return readCell(dialect.time ? dialect.time(text) : text);
}
