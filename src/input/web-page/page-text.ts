// What a browser shows of the elements of a page.
import { CUT_SHORT, type Element, isCell, type Node, TYPEFACE } from "./page-elements.ts";

const BLOCK = /^(br|p|div|li|[oud]l|d[dt]|h[1-6r]|center|blockquote|section|header|footer|table|caption|tr)$/;

// While a text is put together, these stand for the edges of tags. No parsed text holds either.
/** The edge of a tag that only parts two digits. */
const SEAM = "\0";
const BREAK = "\r";

/** No name or time is as long. */
const LONGEST_TEXT = 2 ** 20;
/** A table in a table would be copied once for each level. */
const LONGEST_NESTED = 1000;
/** Browsers stop nesting at about this depth too. */
const DEEPEST = 512;
const MOST_NODES_ABOVE = 100;
const MOST_LINES_ABOVE = 30;

export const elementsIn = ({ children }: Element): Element[] =>
  children.filter((child) => typeof child !== "string");

/** All the shown elements inside one, in their order. */
export function shownIn(element: Element): Element[] {
  const found: Element[] = [];
  function addInside(parent: Element, depth: number): void {
    for (const child of elementsIn(parent)) {
      if (child.hiding) continue;
      found.push(child);
      if (depth < DEEPEST) addInside(child, depth + 1);
    }
  }
  addInside(element, 0);
  return found;
}

/** Its lines, with "\r" between them, and without the elements that `skips` picks. */
export function textIn(element: Element, skips?: (inner: Element) => boolean): string {
  function inside({ children }: Element, depth: number, longest: number): string {
    let text = "";
    for (let at = 0; at < children.length && text.length < longest; at++)
      text += textOf(children[at], depth, longest - text.length);
    return text.length > longest ? text.slice(0, longest) : text;
  }

  function textOf(node: Node, depth: number, longest: number): string {
    if (typeof node === "string") return node;
    if (node.hiding || skips?.(node)) return "";
    if (depth > DEEPEST) return CUT_SHORT;
    const text = inside(node, depth + 1, node.tag === "table" ? Math.min(longest, LONGEST_NESTED) : longest);
    if (node.tag === "pre") return BREAK + text.replaceAll("\n", BREAK) + BREAK;
    const edge = edgeOf(node);
    return edge + text + edge;
  }
  return withSpacesCollapsed(inside(element, 0, LONGEST_TEXT));
}

function edgeOf(element: Element): string {
  if (TYPEFACE.test(element.tag)) return "";
  if (BLOCK.test(element.tag)) return BREAK;
  return isCell(element) ? " " : SEAM;
}

/** Each run of spaces and edges becomes a line break, a space or nothing. */
function withSpacesCollapsed(text: string): string {
  const collapsed = text.replace(/[ \t\n\f\r\0]{2,}|[\t\n\f\0]/g, (gap, at) => {
    if (gap.includes(BREAK)) return BREAK;
    const isOnlySeams = !/[^\0]/.test(gap);
    const partsDigits = /^\d\d$/.test(text[at - 1] + text[at + gap.length]);
    return isOnlySeams && !partsDigits ? "" : " ";
  });
  return collapsed.trim();
}

/** The last lines of text before a table. Other tables are left out, and so is all outside a cell that it stands in. */
export function linesAbove(table: Element): string[] {
  let before: Node[] = [];
  let inner = table;
  while (inner.parent && !isCell(inner.parent) && before.length < MOST_NODES_ABOVE) {
    const siblings = inner.parent.children;
    const at = Math.max(0, siblings.indexOf(inner));
    before = [...siblings.slice(Math.max(0, at - MOST_NODES_ABOVE), at), BREAK, ...before];
    inner = inner.parent;
  }
  const lines = textIn({ ...table, children: before }, ({ tag }) => tag === "table").split(BREAK);
  return lines.slice(-MOST_LINES_ABOVE).map((line) => line.replaceAll("\u00a0", " ").trim());
}
