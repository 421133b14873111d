import type { ContestSink } from "../../contest/contest.ts";
import { letters, loose } from "../../contest/names.ts";
import { RudolfError } from "../../messages/error.ts";
import { listed, quoted } from "../../messages/phrases.ts";
import { Warnings } from "../../messages/warnings.ts";
import { badOption } from "../../options.ts";
import { whole } from "../bytes/chunks.ts";
import type { Chunks, Reading } from "../bytes/source.ts";
import { pourTable } from "../contests/from-sheet.ts";
import type { Grid } from "../grid/grid.ts";
import { checkTextSize, sheetGrid } from "../grid/workbook/number-format.ts";
import { openWorkbook, type Sheet } from "../grid/workbook/open.ts";
import { isTime, readCell } from "../sheet/cells.ts";
import { type Layout, layOut } from "../sheet/sheet.ts";

const HIDDEN = "Counted {}, though hidden in the sheet. To leave one out, delete it.";

/** Reads one sheet of an xlsx, ods or xls as a table. */
export async function readWorkbook(chunks: Chunks, sink: ContestSink, reading: Reading): Promise<void> {
  const sheets = openWorkbook(await whole(chunks));
  checkTextSize(sheets);
  const { sheet: asked } = reading.settings;
  const sheet = asked ? namedSheet(sheets, asked) : firstTable(sheets, reading);
  const layout = layOut(sheetGrid(sheet), reading);
  tellOfHidden(sheet, layout, reading.warnings);
  pourTable(layout, sink, reading);
}

function namedSheet(sheets: Sheet[], asked: string): Sheet {
  const sheet =
    sheets.find(({ name }) => name === asked) ??
    sheets.find(({ name }) => loose(name) === loose(asked)) ??
    (/^\d+$/.test(asked) ? sheets[Number(asked) - 1] : undefined);
  if (sheet) return sheet;
  const names = sheets.slice(0, 20).map(({ name }) => quoted(name));
  throw badOption(`The workbook has no sheet ${quoted(asked)}. It has ${listed(names, sheets.length)}.`);
}

/** The first visible sheet that holds a table. The others that hold one are mentioned. */
function firstTable(sheets: Sheet[], reading: Reading): Sheet {
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  if (sheets.length === 1) return sheets[0];
  const likeness = new Map(sheets.map((sheet) => [sheet, tableLikeness(sheetGrid(sheet), reading)]));
  const best = Math.max(0, ...visible.map((sheet) => likeness.get(sheet) ?? 0));
  const chosen = visible.find((sheet) => likeness.get(sheet) === best && sheet.cells.length > 0) ?? sheets[0];
  const others = sheets.filter((sheet) => sheet !== chosen && likeness.get(sheet));
  if (best === 0 && others.length > 0)
    throw badOption(
      `Only a hidden sheet holds a table. To read it, set the option sheet to ${quoted(others[0].name)}.`,
    );
  const sentence = `Passed over the table in {}, and read the sheet ${quoted(chosen.name)}. To read another, set the option sheet.`;
  for (const { name, isHidden } of others)
    reading.warnings.add("other_sheets", sentence, `the ${isHidden ? "hidden " : ""}sheet ${quoted(name)}`);
  return chosen;
}

/** 2 for a table, even one with a mistake in it; 1 for what could also be a list of settings; else 0. */
function tableLikeness(grid: Grid, { settings }: Reading): number {
  const rows = Array.from({ length: Math.min(grid.rows, 300) }, (_, row) => grid.cells(row, 100));
  if (!rows.some((cells) => cells.some((cell) => isTime(readCell(cell))))) return 0;
  try {
    const trial = { settings: { ...settings, duration: settings.duration ?? 1 }, warnings: new Warnings() };
    const { problems, heading } = layOut(grid, trial);
    return problems.length > 1 || heading(problems[0]).length === 1 ? 2 : 1;
  } catch (error) {
    if (!(error instanceof RudolfError)) throw error;
    if (error.code === "no_header" || error.code === "bad_option") return 0;
    return rows.filter((cells) => cells.length > 2).length > 1 ? 2 : 0;
  }
}

function tellOfHidden({ hiddenRows, hiddenColumns }: Sheet, layout: Layout, warnings: Warnings): void {
  const { grid, participants, problems, names, heading } = layout;
  const rows = new Set(hiddenRows);
  for (const row of rows.size > 0 ? participants : []) {
    const position = grid.position(row, names);
    if (rows.has(position.line - 1))
      warnings.add(
        "hidden_cells",
        HIDDEN,
        `row ${position.line} (${quoted(grid.cell(row, names))})`,
        position,
      );
  }
  for (const column of hiddenColumns.filter((hidden) => problems.includes(hidden)))
    warnings.add("hidden_cells", HIDDEN, `column ${letters(column)} (${quoted(heading(column))})`);
}
