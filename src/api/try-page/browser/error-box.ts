import { printable } from "../../../messages/phrases.ts";
import { offerMend } from "./advice.ts";
import type { Actions } from "./board-buttons.ts";
import { byId } from "./dom.ts";
import { text } from "./form.ts";
import type { Refusal } from "./question.ts";

/** Shows it with the line that it is about, or hides the box. */
export function showRefusal(refusal: Refusal | undefined, actions: Actions): void {
  byId("error").hidden = !refusal;
  if (!refusal) return;
  const { message, line = 0 } = refusal;
  const culprit = text.value.split("\n")[line - 1];
  byId("message").textContent = message;
  offerMend(byId("message"), refusal, actions.apply);
  byId("line").textContent = culprit ? `${line} | ${printable(culprit.slice(0, 200))}` : "";
}
