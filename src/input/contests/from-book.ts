import type { ContestSink } from "../../contest/contest.ts";
import { loose } from "../../contest/names.ts";
import { onlyRefusal, type RudolfError } from "../../messages/error.ts";
import type { Mend } from "../../messages/mend.ts";
import { listed, quoted } from "../../messages/phrases.ts";
import { doubt, note, PASSED_OVER, Warnings } from "../../messages/warnings.ts";
import { badOption, type Settings } from "../../options.ts";
import type { Reading } from "../bytes/reading.ts";
import { type Book, type Tab, tabGrid } from "../grid/book.ts";
import type { Grid } from "../grid/grid.ts";
import { holdsTime } from "../sheet/cells/cell.ts";
import { unclearDuration } from "../sheet/duration/duration.ts";
import { durationAt } from "../sheet/duration/label-pairs.ts";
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
    const others = book.tabs.slice(0, MOST_TRIED).filter((other) => other !== tab);
    const other = settings.sheet ? undefined : others.find((it) => canRead(book, it, settings));
    if (other && !refusal.mend)
      throw refusal.advise({
        when: `To read the sheet ${quoted(other.name)} instead`,
        mend: choosing(other, book.tabs),
      });
    throw (refusal.code === "no_duration" && !refusal.mend && durationIn(others, settings)) || refusal;
  }
}

/** By its index where a name could not be given as it is. */
function choosing(tab: Tab, tabs: Tab[]): Mend {
  const isPlain = /^\S[^\p{C}]*$/u.test(tab.name.trimEnd()) && namedTab(tabs, tab.name.trim()) === tab;
  return { sheet: isPlain ? tab.name.trim() : `${tabs.indexOf(tab) + 1}` };
}

/** The refusal that points to a duration in a tab of settings. */
function durationIn(tabs: Tab[], settings: Settings): RudolfError | undefined {
  for (const grid of tabs.map(tabGrid).filter((grid) => tableLikeness(grid, settings) < 2))
    for (const [row, cells] of firstRows(grid).entries()) {
      const column = cells.findIndex(Boolean);
      const pair = durationAt(cells, row, column);
      if (pair) return unclearDuration({ ...pair, column }, grid);
    }
  return undefined;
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
    if (tableLikeness(tabGrid(tab), settings) < 2) return false;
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
  if (others.length === 0) return chosen;
  if (best === 0)
    throw badOption("Only a hidden sheet holds a table.").advise({
      when: "To read it",
      mend: choosing(others[0], tabs),
    });
  const names = others
    .slice(0, MOST_TRIED)
    .map(({ name, isHidden }) => `the ${isHidden ? "hidden " : ""}sheet ${quoted(name)}`);
  const [sentence, mend] = [`${PASSED_OVER}${listed(names, others.length)}.`, choosing(chosen, tabs)];
  const advice = { when: `To confirm ${quoted(chosen.name)}`, mend };
  warnings.say(
    others.some((tab) => !tab.isHidden && likeness.get(tab) === best)
      ? doubt("other_sheets", `${sentence} The option sheet chooses which table is read.`, advice)
      : note("other_sheets", sentence, mend),
  );
  return chosen;
}

const firstRows = (grid: Grid): string[][] =>
  Array.from({ length: Math.min(grid.rows, 300) }, (_, row) => grid.cells(row, 100));

/** 2 for a table, even one with a mistake in it; 1 for what could also be a list of settings; else 0. */
function tableLikeness(grid: Grid, settings: Settings): number {
  const rows = firstRows(grid);
  if (!rows.some((cells) => cells.some(holdsTime))) return 0;
  try {
    const { problems, heading } = sheetIn(grid, settings);
    return problems.length > 1 || heading(problems[0]).length === 1 ? 2 : 1;
  } catch (error) {
    const { code } = onlyRefusal(error);
    if (code === "no_header" || code === "bad_option") return 0;
    return rows.filter((cells) => cells.length > 2).length > 1 ? 2 : 0;
  }
}
