import type { ContestSink } from "../../contest/contest.ts";
import { loose } from "../../contest/names.ts";
import { onlyRefusal } from "../../messages/error.ts";
import { listed, quoted } from "../../messages/phrases.ts";
import { Warnings } from "../../messages/warnings.ts";
import { badOption, type Settings } from "../../options.ts";
import type { Reading } from "../bytes/reading.ts";
import { type Book, type Tab, tabGrid } from "../grid/book.ts";
import type { Grid } from "../grid/grid.ts";
import { isTime, readCell } from "../sheet/cells.ts";
import { setting } from "../text/name-list.ts";
import { pourSheet, sheetIn } from "./from-sheet.ts";
import { spreadMerged, tellOfFormats, tellOfHidden } from "./tab-looks.ts";

const MOST_TRIED = 20;

/** Reads one tab of a book as a contest. */
export function pourBook(book: Book, sink: ContestSink, reading: Reading): void {
  const { settings } = reading;
  const tab = settings.sheet ? namedTab(book.tabs, settings.sheet) : firstTable(book.tabs, reading);
  try {
    pourTab(book, tab, sink, reading);
  } catch (error) {
    const refusal = onlyRefusal(error);
    const other = settings.sheet
      ? undefined
      : book.tabs.slice(0, MOST_TRIED).find((it) => it !== tab && canRead(book, it, settings));
    if (other)
      refusal.message += ` The sheet ${quoted(other.name)} can be read: set ${setting("sheet", [other.name])} for that.`;
    throw refusal;
  }
}

function pourTab(book: Book, tab: Tab, sink: ContestSink, reading: Reading): void {
  const { settings, warnings } = reading;
  let sheet = sheetIn(tabGrid(tab), settings);
  if (spreadMerged(book, tab, sheet, warnings)) sheet = sheetIn(tabGrid(tab), settings);
  pourSheet(sheet, sink, reading);
  tellOfHidden(tab, sheet, warnings);
  tellOfFormats(tab, sheet, warnings);
}

function canRead(book: Book, tab: Tab, settings: Settings): boolean {
  try {
    if (tableLikeness(tabGrid(tab), settings) === 0) return false;
    pourTab(book, tab, { begin() {}, add() {}, end() {} }, { settings, warnings: new Warnings() });
    return true;
  } catch (error) {
    return !onlyRefusal(error);
  }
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
