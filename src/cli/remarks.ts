// Warnings and errors as the command words them.
import { RudolfError } from "../messages/error.ts";
import { clauseOf, isBare, type Mend } from "../messages/mend.ts";
import { type Message, type Voice, written } from "../messages/message.ts";
import { singleLine } from "../messages/phrases.ts";
import { AS_FLAG } from "../messages/voices.ts";
import { doubtsIn, notesLine, type Remark } from "../messages/warnings.ts";

const AT_TERMINAL: Voice = {
  ...AS_FLAG,
  advise: (advice) => `${clauseOf(advice)}, ${flagsFor(advice.mend ?? {})}`,
};

/** A line for each doubt, and for what was `omitted`, and then one for all the notes. */
export function linesOf(remarks: Remark[], omitted?: Message): string[] {
  const doubts = omitted ? [...doubtsIn(remarks), omitted] : doubtsIn(remarks);
  const lines = doubts.map((doubt) => `warning: ${written(doubt, AT_TERMINAL)}`);
  return [...lines, notesLine(remarks, AT_TERMINAL)].filter(Boolean);
}

export function errorLine(error: Error): string {
  return singleLine(error instanceof RudolfError ? written(error.parts, AT_TERMINAL) : error.message);
}

/** No full stop follows, since it would be pasted too. */
export const flagsFor = (mend: Mend): string => `add ${Object.entries(mend).map(flagOf).join(" ")}`;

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
