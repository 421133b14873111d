// The bar under the result: whether that is out of date, what can be undone, and what overrules the input.
import type { Actions } from "./board-buttons.ts";
import { button, byId } from "./dom.ts";
import type { Answer } from "./question.ts";

const OUT_OF_DATE = "Out of date: the form has changed.";

/** The answer that the buttons were made for. They stay as long as it does, so that none loses the focus. */
let drawn: Answer | undefined;

export function showBar(
  answer: Answer | undefined,
  { isStale, status }: { isStale: boolean; status: string },
  actions: Actions,
): void {
  byId("status").textContent = isStale ? OUT_OF_DATE : status;
  byId("renew").hidden = !isStale;
  for (const id of ["answer", "undo", "overruled"]) byId(id).hidden = isStale;
  if (!answer || answer === drawn) return;
  drawn = answer;

  const { steps, options } = answer.question;
  const newestFirst = steps.filter((step) => step.holds(options)).reverse();
  byId("undo").replaceChildren(
    ...newestFirst.map((step) => button(document, step.label, () => actions.undo(step))),
  );
  byId("undo").scrollLeft = 0;
  byId("overruled").replaceChildren(...overruling(answer, actions));
}

function overruling({ question, ownDuration }: Answer, actions: Actions): (string | HTMLElement)[] {
  if (!ownDuration) return [];
  const deed = "Use the input’s duration";
  return [
    `Ranked for ${question.options.duration} minutes, but the input says ${ownDuration}. `,
    button(document, deed, () => actions.apply({ duration: "" }, `Undo “${deed}”`)),
  ];
}
