// Warnings and errors as the command words them.
import { isBare, type Mend, reworded } from "../messages/mend.ts";
import { doubtsIn, notesLine, type Warning } from "../messages/warnings.ts";
import { AS_FLAG, renameOptions } from "../option-naming.ts";

/** A line for each doubt, and for what was `omitted`, and then one for all the notes. */
export function remarksOn(warnings: Warning[], omitted?: { message: string; mend?: Mend }): string[] {
  const doubts = omitted ? [...doubtsIn(warnings), omitted] : doubtsIn(warnings);
  const lines = doubts.map((doubt) => `warning: ${withFlags(doubt)}`);
  return [...lines, renameOptions(notesLine(warnings), AS_FLAG)].filter(Boolean);
}

/** A warning's or an error's message with flags for options. No full stop follows a mend, since it would be pasted too. */
export function withFlags(remark: { message: string; mend?: Mend }): string {
  const message = renameOptions(remark.message, AS_FLAG);
  return reworded(
    { message, mend: remark.mend },
    (mend) => `add ${Object.entries(mend).map(flagOf).join(" ")}`,
  );
}

/** A value that starts with a dash would pass for a flag, unless "=" ties it to its own. */
function flagOf([name, value]: [string, string]): string {
  const separator = value.startsWith("-") ? "=" : " ";
  return `--${name}${separator}${forShell(value)}`;
}

function forShell(value: string): string {
  if (isBare(value)) return value;
  const isSpecialInDoubleQuotes = /["$`\\!]/.test(value);
  return isSpecialInDoubleQuotes ? `'${value.replaceAll("'", "'\\''")}'` : `"${value}"`;
}
