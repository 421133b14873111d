import { clipped } from "../../messages/phrases.ts";
import type { Emphasis } from "../verdict.ts";

/** A name as text, cut to a length, and set apart so that right-to-left script cannot reorder what is around it. */
export function nameTag(name: string, length = 60): string {
  return `<bdi>${escaped(clipped(name, length))}</bdi>`;
}

export function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export const COLOURS = 12;

/** The class that gives a problem its balloon's colour. */
export function colourOf(problem: number): string {
  return `c${problem % COLOURS}`;
}

export const EMPHASIS: Emphasis = {
  name: (text) => nameTag(text),
  strong: (text) => `<strong>${text}</strong>`,
};

export function note(text: string): string {
  return `<p class="note">${text}</p>`;
}
