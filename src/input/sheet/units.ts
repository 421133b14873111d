import { quoted } from "../../messages/phrases.ts";
import type { Warnings } from "../../messages/warnings.ts";
import { unitOf } from "../text/labels.ts";
import { sampleOf, typicalTime } from "./sample.ts";
import type { Sheet } from "./sheet.ts";
import { cellAt, EXAMINED_COLUMNS } from "./table.ts";

const CONVERTED =
  "Converted {} to minutes, by the unit in the header. If the cells are minutes already, take the unit out.";
const BY_TITLE =
  "Converted the times to minutes, by the unit in {}. If they are minutes already, take the unit out.";

/** By column, how many minutes its bare numbers count: from its heading, a second header, or words above them all. */
export function unitsOf(sheet: Sheet, duration: number, warnings: Warnings): number[] {
  const { grid, header, seconds, candidates } = sheet;
  const shared = sharedUnit(sheet, duration);
  const units: number[] = [];
  let usesShared = false;
  for (const { column, heading } of candidates) {
    const below = seconds.map((row) => grid.cell(row, column).replace(/^[([]|[)\]]$/g, ""));
    const words = [/[([,] ?(?:in )?([^([,]{1,20}?)[)\]]?$/.exec(heading)?.[1] ?? "", ...below];
    // A capital letter in brackets is the problem's, or says that it is hard.
    const own = words.map((word) => (/^[A-Z]$/.test(word) ? undefined : unitOf(word))).find(Boolean);
    units[column] = own ?? shared?.unit ?? 1;
    usesShared ||= !own;
    if (own && own !== 1)
      warnings.add("time_unit", CONVERTED, `column ${quoted(heading)}`, grid.position(header, column));
  }
  if (shared && usesShared)
    warnings.add(
      "time_unit",
      BY_TITLE,
      quoted(grid.cell(shared.row, shared.column)),
      grid.position(shared.row, shared.column),
    );
  return units;
}

/**
 * Hours or seconds, as a merged heading, the corner, a title or a footer names them. "Code Jam" and "Second round"
 * hold such words too, so the times must also make sense in that unit, and not as minutes.
 */
function sharedUnit(
  sheet: Sheet,
  duration: number,
): { unit: number; row: number; column: number } | undefined {
  const { grid, header, findings, stated, candidates, heading } = sheet;
  const typical = typicalTime(sheet);
  const areBare = [...sampleOf(sheet).rows.keys()].every((row) =>
    candidates.slice(0, 26).every(({ column }) => !/span|clock/.test(cellAt(sheet, row, column).kind)),
  );
  const unit =
    typical * 60 <= duration ? 60 : typical > duration && typical / 60 <= duration ? 1 / 60 : undefined;
  if (!unit || !areBare) return undefined;
  const notes = findings.flatMap(({ action, row }) => (action === "skip" && row !== undefined ? row : []));
  for (const row of [header, ...notes.slice(0, 50)]) {
    const cells = grid.cells(row, EXAMINED_COLUMNS);
    const isOwnHeading = (column: number): boolean =>
      row === header && column !== sheet.names && cells[column] === heading(column);
    const isDuration = (column: number): boolean =>
      stated.some((it) => it.row === row && Math.abs(it.column - column) <= 1);
    const column = cells.findIndex(
      (cell, at) => !isOwnHeading(at) && !isDuration(at) && unitsIn(cell).includes(unit),
    );
    if (column >= 0) return { unit, row, column };
  }
  return undefined;
}

/** A unit after a number is that number's, and a lone letter only counts at the end. */
function unitsIn(text: string): (number | undefined)[] {
  const words =
    text
      .slice(0, 200)
      .replace(/\p{Nd}[ -]?\p{L}+/gu, "")
      .match(/\p{L}+/gu) ?? [];
  // Chinese and Japanese put no space before a unit.
  const endings = words.flatMap((word) =>
    /\p{sc=Han}$/u.test(word) ? [word.slice(-2), word.slice(-1).replace(/[^秒]/, "")] : [],
  );
  return [
    ...words.filter(
      (word, at) => word.length > 1 || (at === words.length - 1 && word === word.toLowerCase()),
    ),
    ...endings,
  ].map(unitOf);
}
