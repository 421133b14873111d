import type { CellObject } from "@e965/xlsx";
import { LIMITS } from "../../../limits.ts";
import { figure, size } from "../../../messages/phrases.ts";
import { Grid } from "../grid.ts";
import type { Sheet } from "./open.ts";
import { tooLarge } from "./refusals.ts";

const ERRORS: Record<number, string> = {
  0: "#NULL!",
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
  42: "#N/A",
};

const DAYS_TO_1970 = 25_569;

/** A workbook stores a text once, however many cells show it. */
export function checkTextSize(sheets: Sheet[]): void {
  let length = 0;
  for (const row of sheets.flatMap(({ cells }) => Object.values(cells)))
    for (const cell of Object.values(row)) length += typeof cell?.v === "string" ? cell.v.length : 0;
  if (length > LIMITS.workbookBytes) throw tooLarge(`${size(LIMITS.workbookBytes)} of text`);
}

/** A sheet as a grid. Each cell is written so that it can only be read as what it is. */
export function sheetGrid({ name, cells }: Sheet): Grid {
  const grid = new Grid(name);
  let slots = 0;
  // Unlike a loop over indexes, this does not visit the holes.
  for (const [index, row] of Object.entries(cells)) {
    slots += row.length;
    if (slots > LIMITS.tableCells / 4) throw tooLarge(`${figure(LIMITS.workbookCells)} cells`);
    for (const cell of row) grid.add(cell ? textOf(cell) : "");
    grid.add("");
    grid.endRow(Number(index) + 1);
  }
  return grid;
}

function textOf({ t: type, v: value, z: format, f: formula }: CellObject): string {
  if (type === "e") return ERRORS[Number(value)] ?? "#ERROR!";
  if (value === undefined || value === null) return formula ? "#NO SAVED VALUE!" : "";
  if (typeof value === "number") return numberText(value, String(format ?? ""));
  return String(value)
    .replace(/\r\n?/g, "\n")
    .replace(/[\u00a0\u2007\u202f]/g, " ")
    .trim();
}

/** A time or a date is a number of days, which only its format tells from any other. */
function numberText(value: number, format: string): string {
  if (Number.isInteger(value) && (format === "General" || format === "")) return String(value);
  if (!Number.isFinite(value)) return "#NUM!";
  const codes = format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, "");
  const isTime = /[hs]|\[m/i.test(codes);
  if (/[dy]/i.test(codes) ? !isTime || value > 366 : !isTime && /m/i.test(codes))
    return new Date((value - DAYS_TO_1970) * 86_400_000).toJSON()?.slice(0, 10) ?? "#NUM!";
  if (isTime && value >= 0) {
    const seconds = Math.round(value * 86_400);
    const pair = (count: number): string => String(Math.floor(count) % 60).padStart(2, "0");
    return `${Math.floor(seconds / 3600)}:${pair(seconds / 60)}:${pair(seconds)}`;
  }
  if (codes.includes("%")) return `${Number((value * 100).toPrecision(15))}%`;
  if (/^0{2,}$/.test(codes) && Number.isInteger(value) && value >= 0)
    return String(value).padStart(codes.length, "0");
  // A fourth decimal keeps 1.234 from looking like a thousand.
  return String(Number(value.toPrecision(15))).replace(/\.\d{3}$/, "$&0");
}
