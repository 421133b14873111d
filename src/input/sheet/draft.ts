import { letters } from "../../contest/names.ts";
import { quoted } from "../../messages/phrases.ts";
import type { WarningCode, Warnings } from "../../messages/warnings.ts";
import type { Grid } from "../grid/grid.ts";
import { EXAMINED_COLUMNS, type Header } from "./header.ts";

/** Labels are read in this many rows from the top, and in the last few. Any other row is a participant's. */
const EXAMINED_ROWS = 100_000;
const LAST_ROWS = 100;

const IF_A_PROBLEM = "To choose the columns yourself, list their headings in the option problems.";

/** A grid under its header, while its layout is worked out. Whatever is passed over is told with its reason. */
export class Table {
  readonly grid: Grid;
  readonly header: Header;
  readonly warnings: Warnings;
  /** The rows that may still be participants. */
  rows: Int32Array;
  /** The examined columns' headings. */
  headings: string[];
  readonly width: number;

  constructor(grid: Grid, header: Header, warnings: Warnings) {
    this.grid = grid;
    this.header = header;
    this.warnings = warnings;
    const start = header.row + header.seconds.length + 1;
    this.rows = new Int32Array(grid.rows - start);
    for (let at = 0; at < this.rows.length; at++) this.rows[at] = start + at;

    // Under merged cells, as "Problems" over A, B and C, the lower row fills the gaps and has the better names.
    const upper = grid.cells(header.row, EXAMINED_COLUMNS);
    const lower = header.seconds.length > 0 ? grid.cells(header.seconds[0], EXAMINED_COLUMNS) : [];
    const fillsGaps = lower.some((cell, column) => cell && !upper[column]);
    this.headings = fillsGaps
      ? Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => lower[at] || upper[at] || "")
      : upper;
    this.width = Math.max(this.headings.length, grid.width(header.row));
  }

  heading(column: number): string {
    return this.headings[column] ?? this.grid.cell(this.header.row, column);
  }

  examinedRows(): number[] {
    const { rows } = this;
    return [
      ...rows.subarray(0, EXAMINED_ROWS),
      ...rows.subarray(Math.max(EXAMINED_ROWS, rows.length - LAST_ROWS)),
    ];
  }

  removeRows(gone: number[]): void {
    if (gone.length === 0) return;
    const set = new Set(gone);
    let kept = 0;
    for (let at = 0; at < this.rows.length; at++)
      if (!set.has(this.rows[at])) this.rows[kept++] = this.rows[at];
    this.rows = this.rows.subarray(0, kept);
  }

  /** Warns of a row, which goes by its label. */
  tellOfRow(code: WarningCode, sentence: string, row: number, labelColumn?: number): void {
    const column = labelColumn ?? Math.max(0, this.grid.cells(row, EXAMINED_COLUMNS).findIndex(Boolean));
    const label = this.grid.cell(row, column);
    const position = this.grid.position(row, column);
    this.warnings.add(code, sentence, `row ${position.line}${label && ` (${quoted(label)})`}`, position);
  }

  tellOfColumn(code: WarningCode, sentence: string, column: number): void {
    const heading = this.heading(column);
    const subject = heading ? `column ${quoted(heading)}` : `the unheaded column ${letters(column)}`;
    this.warnings.add(
      code,
      `${sentence} ${IF_A_PROBLEM}`,
      subject,
      this.grid.position(this.header.row, column),
    );
  }
}
