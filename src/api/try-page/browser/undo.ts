import { button, byId } from "./dom.ts";

/** Adds a button to the bar at the bottom, which undoes a click and then goes away. */
export function offerUndo(text: string, undo: () => unknown): HTMLButtonElement {
  const offer = button(document, text, () => {
    offer.remove();
    undo();
  });
  byId("undo").append(offer);
  return offer;
}
