// Warnings and errors as the command words them.
import { isBare, type Mend, reworded } from "../messages/mend.ts";
import { doubtsIn, notesLine, type Warning } from "../messages/warnings.ts";
import { AS_FLAG, renameOptions } from "../option-naming.ts";

/** A line for each doubt, and for what was `omitted`, and then one for all the notes. */
export function remarksOn(warnings: Warning[], omitted?: { message: string; mend?: Mend }): string[] {
  const doubts = [doubtsIn(warnings), omitted ?? []].flat().map((it) => `warning: ${withFlags(it)}`);
  return [...doubts, renameOptions(notesLine(warnings), AS_FLAG)].filter(Boolean);
}

/** No full stop follows the flags, since it would be pasted with them. */
export function withFlags(told: { message: string; mend?: Mend }): string {
  const message = renameOptions(told.message, AS_FLAG);
  return reworded(
    { message, mend: told.mend },
    (mend) => `add ${Object.entries(mend).map(flagOf).join(" ")}`,
  );
}

/** A value that starts with a dash would pass for a flag, unless "=" ties it to its own. */
function flagOf([name, value]: [string, string]): string {
  const inQuotes = /["$`\\!]/.test(value) ? `'${value.replaceAll("'", "'\\''")}'` : `"${value}"`;
  return `--${name}${value.startsWith("-") ? "=" : " "}${isBare(value) ? value : inQuotes}`;
}
