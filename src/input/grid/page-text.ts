// What a browser shows of the elements of a page.
import { type Element, isCell, type Node } from "./page-tree.ts";

const BLOCK = /^(br|p|div|li|[oud]l|d[dt]|h[1-6r]|center|blockquote|section|header|footer|table|caption|tr)$/;
/** A style can make a block of any tag, and so one between two digits parts them. These only change the type. */
const TYPEFACE = /^(b|i|u|em|strong|font)$/;
/** No parsed text holds these. */
const [SEAM, BREAK] = ["\0", "\r"];
/** No name or time is as long, and a table in a table would be copied once for each level. */
const [LONGEST, LONGEST_NESTED] = [2 ** 20, 1000];

const MOST_NODES_ABOVE = 100;
const MOST_LINES_ABOVE = 30;

export const elementsIn = ({ children }: Element): Element[] =>
  children.filter((child) => typeof child !== "string");

/** All the shown elements inside one, in their order. */
export function shownIn(element: Element, found: Element[] = []): Element[] {
  for (const child of elementsIn(element)) if (!child.hiding && found.push(child)) shownIn(child, found);
  return found;
}

export const isHidden = (element?: Element): boolean =>
  element !== undefined && (element.hiding !== undefined || isHidden(element.parent));

/** Its lines, without the elements that `skips` picks. */
export function textIn(element: Element, skips?: (inner: Element) => boolean): string {
  const inside = ({ children }: Element): string =>
    children.reduce<string>((text, node) => text + textOf(node), "");
  function textOf(node: Node): string {
    if (typeof node === "string") return node;
    if (node.hiding || skips?.(node)) return "";
    const text = node.tag === "table" ? inside(node).slice(0, LONGEST_NESTED) : inside(node);
    if (node.tag === "pre") return BREAK + text.slice(0, LONGEST).replaceAll("\n", BREAK) + BREAK;
    const edge = BLOCK.test(node.tag) ? BREAK : isCell(node) ? " " : TYPEFACE.test(node.tag) ? "" : SEAM;
    return edge + text + edge;
  }
  const text = inside(element).slice(0, LONGEST);
  return text
    .replace(/[ \t\n\f\r\0]+/g, (gap, at) => {
      if (gap.includes(BREAK)) return BREAK;
      return /[^\0]/.test(gap) || /^\d\d$/.test(text[at - 1] + text[at + gap.length]) ? " " : "";
    })
    .trim();
}

/** The last lines of text before a table, within the same cell if it stands in one. Other tables are left out. */
export function linesAbove(table: Element): string[] {
  let before: Node[] = [];
  for (
    let inner = table;
    inner.parent && !isCell(inner.parent) && before.length < MOST_NODES_ABOVE;
    inner = inner.parent
  ) {
    const siblings = inner.parent.children;
    const at = siblings.indexOf(inner);
    before = [...siblings.slice(Math.max(0, at - MOST_NODES_ABOVE), at), BREAK, ...before];
  }
  const text = textIn({ ...table, children: before }, ({ tag }) => tag === "table");
  return text
    .split(BREAK)
    .slice(-MOST_LINES_ABOVE)
    .map((line) => line.replaceAll("\u00a0", " ").trim());
}
