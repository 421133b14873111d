import { loose } from "../../../contest/names.ts";
import { quoted } from "../../../messages/phrases.ts";
import { withoutRows } from "../advice.ts";
import { isDashes } from "../cells.ts";
import type { StatedDuration } from "../duration.ts";
import { refuse, skip, type Verdict } from "../findings.ts";
import type { Line, Table } from "../table.ts";

const NOTE = "as a note";

export function dashes({ row, cells }: Line, { grid }: Table): Verdict | false {
  return isDashes(cells) && isDashes(grid.cells(row, Infinity)) && skip();
}

export function durationLine({ row }: Line, { margin }: Table, stated: StatedDuration[]): Verdict | false {
  return stated.some((statement) => statement.row === row && statement.column < margin) && skip();
}

/** Only its margin has cells. */
export function besideTable({ row }: Line, { grid, header, margin }: Table): Verdict | false {
  return row > header && margin < Infinity && !grid.cells(row, margin).some(Boolean) && skip();
}

/** A title, alone on its row, is no loss to anyone. */
export function noteAbove({ row, cells }: Line, { header }: Table): Verdict | false {
  return row < header && skip(cells.filter(Boolean).length > 1 ? NOTE : "", "note");
}

/** One that supplied the headings was not passed over. */
export function secondHeader(
  { row, cells }: Line,
  { grid, header, seconds, headings }: Table,
): Verdict | false {
  const supplied = cells.some(
    (cell, column) => cell && !grid.cell(header, column) && headings[column]?.endsWith(cell),
  );
  return seconds.includes(row) && skip(supplied ? "" : "as part of the header");
}

export function repeatedHeader({ row, cells }: Line, { grid, headings, width }: Table): Verdict | false {
  const repeats = (cell: string, column: number): boolean => loose(cell) === loose(headings[column] ?? "");
  const isRepeated =
    cells.length > 1 && grid.width(row) === width && cells.every(repeats) && cells.some(Boolean);
  return isRepeated && skip("as the header repeated");
}

/** A line with no separator is a note, unless it looks like a row with the wrong ones. */
export function loneCell({ row, cells: [text] }: Line, table: Table): Verdict | false {
  if (table.grid.hasSeparator(row)) return false;
  const mend = `Give it times or "-", separated as in the header, or set ${withoutRows(table, [text])} if it is a note.`;
  return /[,;\t|] *\d|\d +\d/.test(text)
    ? refuse(`${quoted(text)} is alone on its line. ${mend}`)
    : skip(NOTE, "note");
}
