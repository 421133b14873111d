// Errors and doubts in the page's words: a field's label for an option, and a button for a mend.
import { type Mend, settingOf } from "../../../messages/mend.ts";
import { clipped } from "../../../messages/phrases.ts";
import { type Naming, renameOptions } from "../../../option-naming.ts";
import { button, field } from "./dom.ts";

const AS_FIELD: Naming = { noun: "field", spell: (name) => `“${field(name)?.dataset.label ?? name}”` };

/** The clause before a mend, where that says the deed: `To leave out "Year", `. */
const PURPOSE = /(?<=^|[.:] )To ((?:"(?:[^"\\]|\\.)*"|[^".])+), $/;
const LONGEST_DEED = 80;

/** What setting an option does, for a mend that follows a condition such as "If it lasted five hours, ". */
const DEEDS: Record<string, (value: string) => string> = {
  duration: (minutes) => `Use ${minutes} minutes`,
  participant: (name) => `Choose ${name}`,
  names: (headings) => `Take the names from ${headings}`,
  problems: (headings) => `Count the problems ${headings}`,
  times: () => "Read it as a past scoreboard",
  unsolved: (words) => `Read ${words} as not solved`,
  without: (names) => `Leave out ${names}`,
};

/** Writes a message into an element, with a button in place of the words that give its mend. */
export function showAdvice(
  element: HTMLElement,
  message: string,
  mend: Mend | undefined,
  apply: (mend: Mend, undoLabel: string) => unknown,
): void {
  const text = renameOptions(message, AS_FIELD);
  if (!mend) {
    element.textContent = text;
    return;
  }
  const [lead, after = ""] = text.split(settingOf(mend));
  const purpose = PURPOSE.exec(lead);
  const deed = clipped(purpose ? asCommand(purpose[1]) : deedOf(mend), LONGEST_DEED);
  const before = purpose ? lead.slice(0, purpose.index) : lead.replace(/, $/, ": ");
  const offer = button(element.ownerDocument, deed, () => apply(mend, `Undo “${deed}”`));
  element.replaceChildren(before, offer, after);
}

/** `leave out "Year"` as `Leave out Year`. */
function asCommand(purpose: string): string {
  const unquoted = purpose.replace(/"(?:[^"\\]|\\.)*"/g, (name) => name.slice(1, -1).replaceAll('\\"', '"'));
  return unquoted[0].toUpperCase() + unquoted.slice(1);
}

function deedOf(mend: Mend): string {
  const deeds = Object.entries(mend).map(
    ([name, value]) => DEEDS[name]?.(value) ?? `Set ${AS_FIELD.spell(name)} to ${value}`,
  );
  return deeds.join(". ");
}
