import type { Settings } from "../../../options.ts";
import type { Grid } from "../../grid/grid.ts";
import { meaningOf } from "../../text/labels.ts";
import { lineBreaksIn } from "../../text/position.ts";
import { type Cell, holdsTime, readCell } from "../cells/cell.ts";

/** No spreadsheet has more columns. Any further ones are problems, unexamined. */
export const EXAMINED_COLUMNS = 16_384;
/** Labels are read in this many rows from the top, and in the last few. Any other row is a participant's. */
const EXAMINED_ROWS = 100_000;
const LAST_ROWS = 100;
const [MARGIN_ROWS, MARGIN_COLUMNS] = [20, 100];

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
  /** From this column on, cells stand beside the table and are no part of it. Mostly Infinity. */
  margin: number;
  /** The rows that may still be participants. */
  rows: Int32Array;
}

export function tableUnder(grid: Grid, top: number[], settings: Settings, dialect: Dialect): Table {
  const [header, ...seconds] = top;
  const start = header + seconds.length + 1;
  const rows = new Int32Array(grid.rows - start);
  for (let at = 0; at < rows.length; at++) rows[at] = start + at;

  const margin = marginOf(grid, header);
  const [upper, lower = []] = top
    .map((row) => grid.cells(row, Math.min(margin, EXAMINED_COLUMNS)))
    .map((cells) => cells.slice(0, cells.findLastIndex(Boolean) + 1));
  // Under merged cells, as "Problems" over A, B and C, the lower row fills the gaps and has the better names.
  const written = lower.some((cell, column) => cell && !upper[column]) ? joined(upper, lower) : upper;
  const headings = written.map((text) => dialect.heading?.(text) ?? text);
  const heading = (column: number): string => headings[column] ?? grid.cell(header, column);
  const width = margin < Infinity ? headings.length : Math.max(headings.length, grid.width(header));
  return { grid, settings, dialect, header, seconds, headings, heading, width, margin, rows };
}

/** A lower heading that repeats, as "time" does under each letter, keeps the upper one before it. */
function joined(upper: string[], lower: string[]): string[] {
  const seen = new Set<string>();
  const repeated = new Set(lower.filter((cell) => cell && seen.size === seen.add(cell).size));
  let above = "";
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => {
    above = upper[at] || above;
    return repeated.has(lower[at]) ? `${above} ${lower[at]}` : lower[at] || upper[at] || "";
  });
}

/** Where a label and its number stand to the right of the table, past an empty column and above mostly empty cells. */
function marginOf(grid: Grid, header: number): number {
  const rows = Array.from({ length: Math.min(MARGIN_ROWS, grid.rows - header) }, (_, at) =>
    grid.cells(header + at, MARGIN_COLUMNS),
  );
  const first = rows[0].findIndex(Boolean);
  for (let column = first + 3; column < MARGIN_COLUMNS; column++) {
    if (rows.some((cells) => cells[column - 1]) || !rows.some((cells) => cells[column])) continue;
    const beside = rows.map((cells) => cells.slice(column)).filter((cells) => cells.length > 0);
    const isPair = ([label, value = ""]: string[]): boolean =>
      readCell(label).kind === "text" && holdsTime(value);
    const isSetting = (cells: string[]): boolean => isPair(cells) && meaningOf(cells[0]) === "duration";
    const isHeaded = rows[0].length > column && !isPair(beside[0]);
    if (beside.some(isSetting) || (!isHeaded && beside.some(isPair) && beside.length * 2 <= rows.length))
      return column;
  }
  return Infinity;
}

/** The rows in which its margin is read. None if it has no margin. */
export function marginLines({ grid, header, margin }: Table): Line[] {
  const length = margin < Infinity ? Math.min(MARGIN_ROWS, grid.rows - header) : 0;
  return Array.from({ length }, (_, at) => ({
    row: header + at,
    cells: grid.cells(header + at, margin + MARGIN_COLUMNS),
  }));
}

/** Whether there is an empty row just above it. A line break within a cell makes none. */
export function followsGap({ grid }: Table, row: number): boolean {
  const lines = grid.position(row, 0).line - grid.position(row - 1, 0).line;
  return lines > 1 && lines > 1 + lineBreaksIn(grid.cells(row - 1, EXAMINED_COLUMNS).join());
}

export function examinedRows({ rows }: Table): number[] {
  const examined: number[] = [];
  for (let at = 0; at < rows.length; at++) {
    if (at === EXAMINED_ROWS) at = Math.max(at, rows.length - LAST_ROWS);
    examined.push(rows[at]);
  }
  return examined;
}

/** What a cell says as a time. */
export function cellAt({ grid, dialect }: Table, row: number, column: number): Cell {
  const value = dialect.time ? 0 : grid.digits(row, column);
  if (value > 0) return { kind: "number", value };
  const text = grid.cell(row, column);
  return readCell(dialect.time ? dialect.time(text) : text);
}
