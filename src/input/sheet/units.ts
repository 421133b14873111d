import { quoted } from "../../messages/phrases.ts";
import type { Warnings } from "../../messages/warnings.ts";
import { unitOf } from "./labels.ts";
import type { Sheet } from "./sheet.ts";

const CONVERTED =
  "Converted {} to minutes, by the unit in the header. If the cells are minutes already, take the unit out.";

/** By column, how many minutes its bare numbers count: from a heading such as "A (hours)", or a second header. */
export function unitsOf({ grid, header, seconds, candidates }: Sheet, warnings: Warnings): number[] {
  const units: number[] = [];
  for (const { column, heading } of candidates) {
    const below = seconds.map((row) => grid.cell(row, column).replace(/^[([]|[)\]]$/g, ""));
    const words = [/[([,] ?(?:in )?([^([,]{1,20}?)[)\]]?$/.exec(heading)?.[1] ?? "", ...below];
    // A capital letter in brackets is the problem's, or says that it is hard.
    units[column] = words.map((word) => (/^[A-Z]$/.test(word) ? undefined : unitOf(word))).find(Boolean) ?? 1;
    if (units[column] !== 1)
      warnings.add("time_unit", CONVERTED, `column ${quoted(heading)}`, grid.position(header, column));
  }
  return units;
}
