/// <reference lib="dom" />

export const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;

export const form: HTMLFormElement = byId("form");
export const field = (name: string): HTMLInputElement => form.elements.namedItem(name) as HTMLInputElement;

/** A button of the given page. Its label is for those who cannot see what it stands beside. */
export function button(
  page: Document,
  text: string,
  label: string,
  act: () => Promise<void>,
): HTMLButtonElement {
  const made = Object.assign(page.createElement("button"), {
    type: "button",
    textContent: text,
    title: label,
    ariaLabel: label,
  });
  made.addEventListener("click", (event) => {
    event.stopPropagation();
    void act();
  });
  return made;
}
