import { letters } from "../../contest/names.ts";
import { quoted } from "../../messages/phrases.ts";
import type { WarningCode, Warnings } from "../../messages/warnings.ts";
import { readCell } from "./cells.ts";
import { EXAMINED_COLUMNS, type Table } from "./table.ts";

/** What a rule makes of something, and why. The sentence has `{}` where that thing is named. */
export interface Verdict {
  action: "skip" | "doubt" | "refuse";
  /** Empty for what is no loss to anyone. */
  sentence: string;
  code?: WarningCode;
}

/** A verdict on a row, whose label is in the column, or else on a column. */
export interface Finding extends Verdict {
  row?: number;
  column: number;
  /** What to call it, if not that row or column. */
  subject?: string;
  rule?: string;
}

export const skip = (sentence = ""): Verdict => ({ action: "skip", sentence });
export const doubt = (sentence: string, code?: WarningCode): Verdict => ({ action: "doubt", sentence, code });
export const refuse = (sentence: string): Verdict => ({ action: "refuse", sentence });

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

/** The column of a row's first cell. If the names' is given, that of its first word before them, or else theirs. */
export function labelColumn({ grid }: Table, row: number, names?: number): number {
  const isLabel = (cell: string): boolean =>
    names === undefined ? cell !== "" : readCell(cell).kind === "text";
  const column = grid.cells(row, names ?? EXAMINED_COLUMNS).findIndex(isLabel);
  return column < 0 ? (names ?? 0) : column;
}

const IF_A_PROBLEM = "To choose the columns yourself, list their headings in the option problems.";

export function tell(findings: Finding[], { grid, header, heading }: Table, warnings: Warnings): void {
  for (const { action, sentence, code, row, column, subject } of findings) {
    const position = grid.position(row ?? header, column);
    const label = row === undefined ? heading(column) : grid.cell(row, column);
    if (subject) warnings.add("doubtful_table", sentence, subject, position);
    else if (row === undefined) {
      const name = label ? `column ${quoted(label)}` : `the unheaded column ${letters(column)}`;
      warnings.add(
        action === "skip" ? "skipped_column" : "doubtful_column",
        `${sentence} ${IF_A_PROBLEM}`,
        name,
        position,
      );
    } else if (sentence) {
      const name = `row ${position.line}${label && ` (${quoted(label)})`}`;
      warnings.add(code ?? (action === "skip" ? "skipped_row" : "doubtful_row"), sentence, name, position);
    }
  }
}
