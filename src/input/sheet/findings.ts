// What the rules say.
import type { Advice } from "../../messages/mend.ts";
import type { WarningCode } from "../../messages/warnings.ts";

export interface Verdict {
  action: "skip" | "keep" | "refuse";
  /** The reason to doubt it, which follows the name of the row or column. For the whole table, it is a whole message. */
  why?: string;
  /** Set where nothing is lost, so that not even a note is due. */
  isSilent?: boolean;
  code?: WarningCode;
  advice?: Advice;
  /** For later rules: whether it was worked out from the other rows or columns, or is a line that may hold a setting. */
  kind?: "summary" | "aside";
}

/** A row, whose label is in the column, or else a column. */
export interface Subject {
  row?: number;
  column: number;
  label: string;
}

/** `rule` is for the tests. A minified build has other names. */
export type Finding = Verdict & Subject & { rule?: string };

export const SILENT: Verdict = { action: "skip", isSilent: true };
/** With no reason to doubt, it is a note. */
export const skip = (why?: string | false, kind?: Verdict["kind"]): Verdict => ({
  action: "skip",
  why: why || undefined,
  kind,
});
export const keep = (why: string, code?: WarningCode): Verdict => ({ action: "keep", why, code });
export const refuse = (why: string, advice?: Advice): Verdict => ({ action: "refuse", why, advice });

export type Rule<S, T> = (subject: S, table: T) => Verdict | false;

/** The verdict of the first rule that has one. */
export function firstVerdict<S, T>(
  rules: Rule<S, T>[],
  subject: S,
  table: T,
): (Verdict & { rule: string }) | undefined {
  for (const rule of rules) {
    const verdict = rule(subject, table);
    if (verdict) return { ...verdict, rule: rule.name };
  }
  return undefined;
}
