// A click only ever sets an option, so the form always says what is shown.
import { type Mend, settingOf } from "../../../messages/mend.ts";
import { clipped } from "../../../messages/phrases.ts";
import { button, byId, field, form } from "./dom.ts";

/** What clicks have put into each field, and what it held before the first of them. */
export const clicked: Map<string, { before: string; after: string }> = new Map();

export function setByClick(name: string, text: string): void {
  // A field would drop a line break, and so join two words.
  const value = text.replace(/[\r\n]+/g, " ");
  const last = clicked.get(name);
  clicked.set(name, {
    before: last?.after === field(name).value ? last.before : field(name).value,
    after: value,
  });
  field(name).value = value;
}

/** Clicks do not outlast the input that they were made on. */
export function forgetClicks(): void {
  for (const [name, { before, after }] of clicked)
    if (field(name).value === after) field(name).value = name === "participant" ? "" : before;
  clicked.clear();
  byId("left").replaceChildren();
}

/** Puts a button in place of the words with which a message gives its mend. */
export function offerMend(message: HTMLElement, mend: Mend): void {
  const pairs = Object.entries(mend);
  const words = pairs.map(([name, value]) => `“${field(name).dataset.label}” to ${clipped(value, 80)}`);
  const [before, after] = `${message.textContent}`.split(settingOf(mend));
  const apply = button(message.ownerDocument, `set ${words.join(" and ")}`, () => {
    for (const [name, value] of pairs) setByClick(name, value);
    form.requestSubmit();
  });
  message.replaceChildren(before, apply, after ?? "");
}
