import type { WarningCode } from "../../messages/warnings.ts";
import { readCell } from "./cells.ts";
import { EXAMINED_COLUMNS, type Table } from "./table.ts";

/** What a rule makes of something, and why. */
export interface Verdict {
  action: "skip" | "doubt" | "refuse";
  /**
   * Follows the name of the row or column, as in `column "Total"` and "as the sum of the others". It is empty for
   * what is no loss to anyone. A refusal's is a whole message, and so is that of a `doubtful_table`.
   */
  why: string;
  code?: WarningCode;
  /** What later rules need to know of a row: that it speaks of the problems as a whole, or is a note that may hold a setting. */
  kind?: "summary" | "note";
}

/** A verdict on a row, whose label is in the column, or else on a column. */
export interface Finding extends Verdict {
  row?: number;
  column: number;
  /** For the tests. A minified build has other names. */
  rule?: string;
}

export const skip = (why = "", kind?: Verdict["kind"]): Verdict => ({ action: "skip", why, kind });
export const doubt = (why: string, code?: WarningCode): Verdict => ({ action: "doubt", why, code });
export const refuse = (why: string): Verdict => ({ action: "refuse", why });

/** The verdict of the first rule that has one. */
export function firstVerdict<A extends unknown[]>(
  rules: ((...args: A) => Verdict | false)[],
  ...args: A
): (Verdict & { rule: string }) | undefined {
  for (const rule of rules) {
    const verdict = rule(...args);
    if (verdict) return { ...verdict, rule: rule.name };
  }
  return undefined;
}

/** Where a row's label is: its name, or else its first word. If the names are not known yet, its first cell. */
export function labelColumn({ grid }: Table, row: number, names?: number): number {
  if (names !== undefined && grid.cell(row, names)) return names;
  const isLabel = (cell: string): boolean =>
    names === undefined ? cell !== "" : readCell(cell).kind === "text";
  const column = grid.cells(row, EXAMINED_COLUMNS).findIndex(isLabel);
  return column < 0 ? (names ?? 0) : column;
}
