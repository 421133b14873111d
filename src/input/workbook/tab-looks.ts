// What a tab shows on the screen and its grid does not: merged cells, hidden ones, and units in formats.
import { letters } from "../../contest/names.ts";
import { subjectAt } from "../../extras/sheet/2-columns/column-roles.ts";
import { holdsTime } from "../../extras/sheet/cells/cell.ts";
import { togglingColumns, withoutRows } from "../../extras/sheet/mends.ts";
import type { Sheet } from "../../extras/sheet/sheet.ts";
import { listed, quoted } from "../../messages/phrases.ts";
import { doubt, note, type Warnings } from "../../messages/warnings.ts";
import type { Book, Tab } from "./book.ts";

const MOST_NAMED = 8;
const MERGED = doubt(
  "merged_cells",
  "Counted the merged time in {} for each cell that it covers. If it is only for one, unmerge it.",
);
const CUT = doubt(
  "doubtful_table",
  "The page stops inside its table, so rows may be missing and the last cell cut short. Save it again.",
);
const FORMATTED = note("time_unit", "Converted {} to minutes, by the unit in the number format.");

/** By the 0-based number that it has in the tab, each participant's row in the grid. */
const rowsByLine = ({ grid, rows }: Sheet): Map<number, number> =>
  new Map(Array.from(rows, (row) => [grid.position(row, 0).line - 1, row]));

/** Copies each merged time to the participants' cells that it covers. Tells whether there was one. */
export function spreadMerged(book: Book, tab: Tab, sheet: Sheet, warnings: Warnings): boolean {
  if (tab.merges.length === 0) return false;
  const lines = rowsByLine(sheet);
  const problems = new Set(sheet.problems);
  const merges = tab.merges.filter(
    ({ row, column }) => lines.has(row) && problems.has(column) && holdsTime(tab.cells[row][column] ?? ""),
  );
  for (const { row, column, rows, columns } of merges) {
    book.count(rows * columns);
    for (let down = row; down < row + rows; down++)
      for (let across = column; across < column + columns && lines.has(down); across++)
        if (problems.has(across)) book.put(tab, down, across, tab.cells[row][column]);
    warnings.add(MERGED, `${letters(column)}${row + 1}`, sheet.grid.position(lines.get(row) ?? 0, column));
  }
  return merges.length > 0;
}

export function tellOfHidden(
  { hiddenRows, hiddenColumns, isCut }: Tab,
  sheet: Sheet,
  warnings: Warnings,
): void {
  if (isCut) warnings.say(CUT);
  const { grid, problems, names, nameAt, heading } = sheet;
  const rows = hiddenRows.size > 0 ? [...rowsByLine(sheet)].filter(([line]) => hiddenRows.has(line)) : [];
  const columns = problems.filter((problem) => hiddenColumns.has(problem));
  if (rows.length + columns.length === 0) return;
  const subjects = [
    ...rows.slice(0, MOST_NAMED).map(([line, row]) => `row ${line + 1} (${quoted(nameAt(row))})`),
    ...columns.slice(0, MOST_NAMED).map((column) => `column ${letters(column)} (${quoted(heading(column))})`),
  ];
  const hiddenTeams = rows.map(([, row]) => subjectAt(sheet, row));
  const forRows = rows.length > 0 ? withoutRows(sheet, hiddenTeams) : {};
  const forColumns = columns.length > 0 ? togglingColumns(sheet, columns) : {};
  const sentence = `Counted ${listed(subjects, rows.length + columns.length)}, though hidden in the sheet.`;
  const advice = {
    to: "leave out what is hidden",
    mend: forRows && forColumns && { ...forRows, ...forColumns },
  };
  warnings.say(doubt("hidden_cells", sentence, advice), rows[0] && grid.position(rows[0][1], names));
}

export function tellOfFormats({ formatted }: Tab, sheet: Sheet, warnings: Warnings): void {
  if (formatted.size === 0) return;
  const lines = [...rowsByLine(sheet).keys()];
  for (const column of sheet.problems)
    if (formatted.has(column) && lines.some((line) => formatted.get(column)?.has(line)))
      warnings.add(
        FORMATTED,
        `column ${quoted(sheet.heading(column))}`,
        sheet.grid.position(sheet.header, column),
      );
}
