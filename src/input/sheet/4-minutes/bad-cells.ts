// The refusals for a cell that is no time, or has no place in the table.
import type { RudolfError } from "../../../messages/error.ts";
import type { Advice } from "../../../messages/mend.ts";
import { quoted } from "../../../messages/phrases.ts";
import { minutesCalled, notANumber } from "../../text/minutes.ts";
import { cellAt } from "../1-header/table.ts";
import { labelled } from "../2-columns/column-roles.ts";
import { withOtherColumns, withoutRows } from "../advice.ts";
import { isErrorValue, readCell } from "../cells/cell.ts";
import type { Sheet } from "../sheet.ts";

const WRITE_A_DASH = 'means "cannot solve it", write "-" or leave the cell empty.';

function strayIn({ grid, unheaded, end }: Sheet, row: number): number | undefined {
  return grid.width(row) > end ? grid.width(row) - 1 : unheaded.find((column) => grid.cell(row, column));
}

/** Refuses a row that has a cell with no role, or an error for a name. */
export function checkRow(sheet: Sheet, row: number): void {
  const { grid, names, width } = sheet;
  const name = grid.cell(row, names);
  if (name[0] === "#" && name[1] !== "#" && isErrorValue(name) && grid.position(row, 0).label)
    throw notATime(sheet, row, names);
  const stray = strayIn(sheet, row);
  if (stray === undefined) return;
  const cause =
    stray >= width
      ? "makes the row longer than the header. Name its problem there, or quote a name that holds the separator."
      : "is in a column with no heading. Name its problem in the header, or clear the cell.";
  throw grid
    .error("bad_table", `${quoted(grid.cell(row, stray))} ${cause}`, row, stray)
    .advise(leaveOut(sheet, row, stray));
}

export function badCell(sheet: Sheet, row: number, column: number): RudolfError {
  const isBoards =
    !sheet.settings.times &&
    /\d tr(y|ies)$|^\d+\/[-\d]|^[+\d]+\n|\(-\d+\)$/.test(sheet.grid.cell(row, column));
  const advice = isBoards
    ? { when: "If this is a past scoreboard", mend: { times: "clock" } }
    : leaveOut(sheet, row, column);
  return notATime(sheet, row, column).advise(advice);
}

function notATime({ grid, nameAt, heading, settings }: Sheet, row: number, column: number): RudolfError {
  const text = grid.cell(row, column);
  if (isErrorValue(text)) {
    const mend = "Mend its formula, or have a spreadsheet program work it out and save the file again.";
    return grid.error(
      "not_a_number",
      `This cell holds the error ${text} in place of a value. ${mend}`,
      row,
      column,
    );
  }
  const [who, problem, { kind, value }] = [quoted(nameAt(row)), quoted(heading(column)), readCell(text)];
  const what =
    settings.times === "clock"
      ? `when ${who} solved the problem ${problem}`
      : `the minutes ${who} needs for the problem ${problem}`;
  if (value !== 0 && (kind === "number" || kind === "ambiguous" || /^-\d+$/.test(text)))
    return notANumber(text, minutesCalled(`${what} (or "-")`), grid.position(row, column));
  const mend =
    value === 0
      ? `A problem takes at least a minute. If 0 ${WRITE_A_DASH}`
      : `${kind === "text" ? `If that ${WRITE_A_DASH} ` : ""}Write a time as 45, 45 min or 1:30:00.`;
  return grid.error(
    value >= 0 ? "out_of_range" : "not_a_number",
    `Expected ${what}, but found ${quoted(text)}. ${mend}`,
    row,
    column,
  );
}

/** Leaves out the row or the column of a bad cell, if that is where all the bad cells are. */
function leaveOut(sheet: Sheet, row: number, column: number): Advice | undefined {
  let [isOneRow, isOneColumn] = [true, sheet.problems.includes(column) && !sheet.run.has(column)];
  for (const other of sheet.rows) {
    const bad = sheet.problems.filter((at) => {
      const { kind, value } = cellAt(sheet, other, at);
      return /text|mistyped|ambiguous/.test(kind) || (value === 0 && sheet.settings.times !== "clock");
    });
    const isStray = strayIn(sheet, other) !== undefined;
    isOneRow &&= other === row || (bad.length === 0 && !isStray);
    isOneColumn &&= !isStray && bad.every((at) => at === column);
    if (!isOneRow && !isOneColumn) return undefined;
  }
  return isOneRow
    ? {
        when: `To leave out ${quoted(labelled(sheet, row).label)}`,
        mend: withoutRows(sheet, [labelled(sheet, row)]),
      }
    : {
        when: `To leave out the column ${quoted(sheet.heading(column))}`,
        mend: withOtherColumns(sheet, [column]),
      };
}
