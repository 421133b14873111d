// The form's fields for the options. A click only ever sets a field, so the form always says what is shown.
import { allIn, byId, field, form } from "./dom.ts";

/** These say how to rank, and not how to read one input, so they stay from one input to the next. */
const PREFERENCES = ["ties", "uncertainty", "trials"];

/** The fields that were typed in since the last request. They are meant for whatever is sent next. */
const freshlyTyped = new Set<string>();

form.addEventListener("input", ({ target }) => {
  const input = target as HTMLInputElement;
  freshlyTyped.add(input.name);
  input.ariaInvalid = null;
});

/** The options that are set, for a request. From now on they belong to the input that is being sent. */
export function takeOptions(): [name: string, value: string][] {
  freshlyTyped.clear();
  const options: [string, string][] = [];
  for (const input of optionFields()) {
    input.ariaInvalid = null;
    if (input.value !== "") options.push([input.name, input.value]);
  }
  return options;
}

const optionFields = (): HTMLInputElement[] => allIn(form, "[data-label]") as HTMLInputElement[];

export function setField(name: string, text: string): void {
  // A field would drop a line break, and so join two words.
  field(name).value = text.replace(/[\r\n]+/g, " ");
  freshlyTyped.delete(name);
}

/** Clears what was set for the last input. Its duration, say, would silently overrule the next input's own. */
export function forgetLastInput(): void {
  for (const input of optionFields())
    if (!PREFERENCES.includes(input.name) && !freshlyTyped.has(input.name)) input.value = "";
  byId("undo").replaceChildren();
}

/** Marks a field that must be filled in, and puts the cursor there. */
export function askFor(name: string): void {
  field(name).ariaInvalid = "true";
  // On a phone the field is far below the message, which must stay in sight.
  field(name).focus({ preventScroll: true });
}
