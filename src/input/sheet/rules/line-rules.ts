import { loose } from "../../../contest/names.ts";
import { quoted } from "../../../messages/phrases.ts";
import { isDashes } from "../cells.ts";
import type { StatedDuration } from "../duration.ts";
import { refuse, skip, type Verdict } from "../findings.ts";
import type { Line, Table } from "../table.ts";

const NOTE = "Passed over {}, taken for notes. A participant belongs below the header, with times.";

export function dashes({ row, cells }: Line, { grid }: Table): Verdict | false {
  return isDashes(cells) && isDashes(grid.cells(row, Infinity)) && skip();
}

export function durationLine({ row }: Line, _: Table, stated: StatedDuration[]): Verdict | false {
  return stated.some((statement) => statement.row === row) && skip();
}

/** A title, alone on its row, is no loss to anyone. */
export function noteAbove({ row, cells }: Line, { header }: Table): Verdict | false {
  return row < header && skip(cells.filter(Boolean).length > 1 ? NOTE : "");
}

export function secondHeader({ row }: Line, { seconds }: Table): Verdict | false {
  return (
    seconds.includes(row) &&
    skip("Passed over {}, taken for part of the header. A participant needs a name and times.")
  );
}

export function repeatedHeader({ row, cells }: Line, { grid, headings, width }: Table): Verdict | false {
  const repeats = (cell: string, column: number): boolean => loose(cell) === loose(headings[column] ?? "");
  const isRepeated =
    cells.length > 1 && grid.width(row) === width && cells.every(repeats) && cells.some(Boolean);
  return isRepeated && skip("Passed over {}: the header is repeated. A table is read as one contest.");
}

/** A line with no separator is a note, unless it looks like a row with the wrong ones. */
export function loneCell({ row, cells: [text] }: Line, { grid }: Table): Verdict | false {
  if (grid.hasSeparator(row)) return false;
  const mend = 'Remove it if it is a note; else give it times or "-", separated as in the header.';
  return /[,;\t|] *\d|\d +\d/.test(text)
    ? refuse(`${quoted(text)} is alone on its line. ${mend}`)
    : skip(NOTE);
}
