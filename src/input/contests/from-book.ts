import type { ContestSink } from "../../contest/contest.ts";
import { letters, loose } from "../../contest/names.ts";
import { onlyRefusal } from "../../messages/error.ts";
import { listed, quoted } from "../../messages/phrases.ts";
import type { Warnings } from "../../messages/warnings.ts";
import { badOption, type Settings } from "../../options.ts";
import type { Reading } from "../bytes/source.ts";
import { type Book, type Tab, tabGrid } from "../grid/book.ts";
import type { Grid } from "../grid/grid.ts";
import { isTime, readCell } from "../sheet/cells.ts";
import type { Sheet } from "../sheet/sheet.ts";
import { pourSheet, sheetIn } from "./from-sheet.ts";

const HIDDEN = "Counted {}, though hidden in the sheet. To leave one out, delete it.";

/** Reads one tab of a book as a contest. */
export function pourBook({ tabs }: Book, sink: ContestSink, reading: Reading): void {
  const { settings, warnings } = reading;
  const tab = settings.sheet ? namedTab(tabs, settings.sheet) : firstTable(tabs, reading);
  const sheet = sheetIn(tabGrid(tab), settings);
  pourSheet(sheet, sink, reading);
  tellOfHidden(tab, sheet, warnings);
}

function namedTab(tabs: Tab[], asked: string): Tab {
  const tab =
    tabs.find(({ name }) => name === asked) ??
    tabs.find(({ name }) => loose(name) === loose(asked)) ??
    (/^\d+$/.test(asked) ? tabs[Number(asked) - 1] : undefined);
  if (tab) return tab;
  const names = tabs.slice(0, 20).map(({ name }) => quoted(name));
  throw badOption(`The workbook has no sheet ${quoted(asked)}. It has ${listed(names, tabs.length)}.`);
}

/** The first visible tab that holds a table. The others that hold one are mentioned. */
function firstTable(tabs: Tab[], { settings, warnings }: Reading): Tab {
  if (tabs.length === 1) return tabs[0];
  const visible = tabs.filter(({ isHidden }) => !isHidden);
  const likeness = new Map(tabs.map((tab) => [tab, tableLikeness(tabGrid(tab), settings)]));
  const best = Math.max(0, ...visible.map((tab) => likeness.get(tab) ?? 0));
  const chosen = visible.find((tab) => likeness.get(tab) === best && tab.cells.length > 0) ?? tabs[0];
  const others = tabs.filter((tab) => tab !== chosen && likeness.get(tab));
  if (best === 0 && others.length > 0)
    throw badOption(
      `Only a hidden sheet holds a table. To read it, set the option sheet to ${quoted(others[0].name)}.`,
    );
  const sentence = `Passed over the table in {}, and read the sheet ${quoted(chosen.name)}. To read another, set the option sheet.`;
  for (const { name, isHidden } of others)
    warnings.add("other_sheets", sentence, `the ${isHidden ? "hidden " : ""}sheet ${quoted(name)}`);
  return chosen;
}

/** 2 for a table, even one with a mistake in it; 1 for what could also be a list of settings; else 0. */
function tableLikeness(grid: Grid, settings: Settings): number {
  const rows = Array.from({ length: Math.min(grid.rows, 300) }, (_, row) => grid.cells(row, 100));
  if (!rows.some((cells) => cells.some((cell) => isTime(readCell(cell))))) return 0;
  try {
    const { problems, heading } = sheetIn(grid, settings);
    return problems.length > 1 || heading(problems[0]).length === 1 ? 2 : 1;
  } catch (error) {
    const { code } = onlyRefusal(error);
    if (code === "no_header" || code === "bad_option") return 0;
    return rows.filter((cells) => cells.length > 2).length > 1 ? 2 : 0;
  }
}

function tellOfHidden({ hiddenRows, hiddenColumns }: Tab, sheet: Sheet, warnings: Warnings): void {
  const { grid, rows, problems, names, heading } = sheet;
  for (const row of hiddenRows.size > 0 ? rows : []) {
    const position = grid.position(row, names);
    if (hiddenRows.has(position.line - 1))
      warnings.add(
        "hidden_cells",
        HIDDEN,
        `row ${position.line} (${quoted(grid.cell(row, names))})`,
        position,
      );
  }
  for (const column of problems.filter((problem) => hiddenColumns.has(problem)))
    warnings.add("hidden_cells", HIDDEN, `column ${letters(column)} (${quoted(heading(column))})`);
}
