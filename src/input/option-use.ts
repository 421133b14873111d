// Which options each kind of input has a use for.
import type { Reading } from "../decoding/reading.ts";
import { option } from "../messages/message.ts";
import { note } from "../messages/warnings.ts";
import { badOption } from "../options.ts";

/** The options that only some kinds of input have a use for, each with what the others lack. */
export const NEEDS = {
  problems: "columns to choose from",
  sheet: "sheets",
  times: "choice of times",
  names: "columns to choose from",
  without: "rows to leave out",
  unsolved: "words for times",
} as const;

type Option = keyof typeof NEEDS;

/** By kind of input: the options that it has a use for, and the value of `times` that only says what it is anyway. */
const USES: Record<"contest" | "board" | "table" | "book", { options: Option[]; times?: string }> = {
  contest: { options: [], times: "solve" },
  board: { options: ["without"], times: "clock" },
  table: { options: ["problems", "times", "names", "without", "unsolved"] },
  book: { options: ["problems", "sheet", "times", "names", "without", "unsolved"] },
};

/** Each reader calls this once it knows what it has. An option that has no use there is refused, or else ignored. */
export function checkOptions(
  input: string,
  kind: keyof typeof USES,
  { settings, warnings, lenient }: Reading,
): void {
  const { options, times } = USES[kind];
  for (const name of Object.keys(NEEDS) as Option[]) {
    const badValue = lenient?.get(name);
    if (options.includes(name)) {
      if (badValue) throw badValue;
      continue;
    }
    const isGiven = badValue !== undefined || settings[name] !== undefined;
    if (!isGiven || (name === "times" && settings.times === times)) continue;
    const cause = `${input} has no ${NEEDS[name]}`;
    if (!lenient && name !== "sheet") throw badOption([`${cause}. Leave out the `, option(name), "."]);
    warnings.say(note("ignored_option", [`${cause}, so the `, option(name), " was ignored."]));
  }
}
