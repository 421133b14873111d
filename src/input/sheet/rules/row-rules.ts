import { loose } from "../../../contest/names.ts";
import { quoted } from "../../../messages/phrases.ts";
import { isTime, readCell } from "../cells.ts";
import type { Table } from "../draft.ts";
import { durationAt, isPlainDuration, type StatedDuration } from "../duration.ts";
import { EXAMINED_COLUMNS, isRule } from "../header.ts";
import { meaningOf, namesParticipants } from "../labels.ts";

/** A duration's line, or a rule of dashes, has no more cells worth a look. */
const FIRST_CELLS = 12;

const NOTE = "Passed over {}, taken for notes. A participant belongs below the header, with times.";
const SECOND_HEADER = "Passed over {}, taken for part of the header. A participant needs a name and times.";

/** Reads the notes above the header, and returns the durations that they state. */
export function readNotes(table: Table): StatedDuration[] {
  const stated: StatedDuration[] = [];
  for (let row = 0; row < table.header.row; row++) {
    const cells = table.grid.cells(row, EXAMINED_COLUMNS);
    const found = cells.flatMap((cell, column) => (cell && durationAt(cells, row, column)) || []);
    stated.push(...found);
    // A title, alone on its row, is no loss to anyone.
    if (found.length === 0 && cells.filter(Boolean).length > 1 && !isRule(cells))
      table.tellOfRow("skipped_row", NOTE, row);
  }
  for (const row of table.header.seconds) table.tellOfRow("skipped_row", SECOND_HEADER, row);
  return stated;
}

/** Takes out of the body what needs no columns to be known: rules, repeated headers, notes and the duration. */
export function sortRows(table: Table, stated: StatedDuration[]): void {
  const { grid } = table;
  const isStated = stated.length > 0;
  const headings = table.headings.map(loose);

  function isNoParticipant(row: number): boolean {
    // Numbers in two neighbouring cells at the end, as nearly every row has, rule out all but a numbered header.
    const last = grid.width(row) - 1;
    const endsInNumbers =
      last > 1 && [last - 1, last].every((column) => isTime(readCell(grid.cell(row, column))));
    if (endsInNumbers && grid.cell(row, last) !== table.headings[last]) return false;
    const cells = grid.cells(row, FIRST_CELLS);
    const first = cells.findIndex(Boolean);
    if (isRule(cells) && isRule(grid.cells(row, Number.POSITIVE_INFINITY))) return true;
    if (first < 0) return false;
    const duration = grid.width(row) <= first + 3 ? durationAt(cells, row, first) : undefined;
    if (duration && (isPlainDuration(duration.label) || (!isStated && table.width > grid.width(row)))) {
      stated.push(duration);
      return true;
    }
    const repeats = (cell: string, column: number): boolean => loose(cell) === headings[column];
    if (cells.length > 1 && cells.every(repeats) && grid.width(row) === table.width) {
      table.tellOfRow(
        "skipped_row",
        "Passed over {}: the header is repeated. A table is read as one contest.",
        row,
      );
      return true;
    }
    if (grid.hasSeparator(row)) return false;
    if (/[,;\t|] *\d|\d +\d/.test(cells[0])) {
      const mend = 'Remove it if it is a note; else give it times or "-", separated as in the header.';
      throw grid.error("bad_table", `${quoted(cells[0])} is alone on its line. ${mend}`, row, 0);
    }
    table.tellOfRow("skipped_row", NOTE, row);
    return true;
  }
  table.removeRows(table.examinedRows().filter(isNoParticipant));
}

/** Passes over the rows that describe the problems, such as "Difficulty". */
export function dropProperties(table: Table, names: number, problems: number[]): void {
  const { grid } = table;
  const found = table.examinedRows().filter((row) => {
    const label = grid.cell(row, names) || grid.cell(row, 0);
    const meaning = meaningOf(label);
    if (!meaning) return false;
    const cells = problems.slice(0, FIRST_CELLS).map((column) => readCell(grid.cell(row, column)));
    const areWords = cells.length > 1 && !cells.some(isTime) && cells.some(({ kind }) => kind === "text");
    if (areWords && namesParticipants(meaning) && label === table.heading(names))
      throw grid.error(
        "bad_table",
        "A second table starts here. Give each contest a file or a sheet of its own.",
        row,
        names,
      );
    if (areWords) return !namesParticipants(meaning);
    return !/^team /i.test(label) && (meaning === "property" || /rating|рейтинг|^points|limit/i.test(label));
  });
  const sentence =
    "Passed over {}: such a label describes the problems. Rename a participant who is called so.";
  for (const row of found) table.tellOfRow("skipped_row", sentence, row, names);
  table.removeRows(found);
}
