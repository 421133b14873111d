/// <reference lib="dom" />

export const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;

export const form: HTMLFormElement = byId("form");
export const field = (name: string): HTMLInputElement => form.elements.namedItem(name) as HTMLInputElement;

/** A button of the given page. A label is for those who cannot see what it stands beside. */
export function button(page: Document, text: string, act: () => unknown, label?: string): HTMLButtonElement {
  const made = Object.assign(page.createElement("button"), { type: "button", textContent: text });
  made.addEventListener("click", (event) => {
    event.stopPropagation();
    act();
  });
  return Object.assign(made, label && { title: label, ariaLabel: label });
}
