import type { Header } from "../../contest/contest.ts";
import { clipped, printable } from "../../messages/phrases.ts";
import type { Emphasis } from "../verdict.ts";

/** A name up to this long is shown whole in the table. */
export const WHOLE_NAME = 120;

/** A name as text, cut to a length, and set apart so that right-to-left script cannot reorder what is around it. */
export function nameTag(name: string, length = 60): string {
  // Cut first, so that a huge name is not searched, and again, since an escape is longer than its character.
  const shown = clipped(printable(clipped(name, length)), length);
  return `<bdi>${escaped(shown)}</bdi>`;
}

export function escaped(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export const COLOURS = 12;

/** The class that gives a problem its balloon's colour. It goes by the column, and so stays when another is left out. */
export function colourOf({ columns }: Header, problem: number): string {
  // The first problem of a table stands in its second column.
  const position = columns ? columns[problem] + COLOURS - 1 : problem;
  return `c${position % COLOURS}`;
}

export const EMPHASIS: Emphasis = {
  name: (text) => nameTag(text, WHOLE_NAME),
  strong: (text) => `<strong>${text}</strong>`,
};

export function note(text: string): string {
  return `<p class="note">${text}</p>`;
}
