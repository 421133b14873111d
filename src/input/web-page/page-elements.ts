// The elements of a page, with only what a table needs of their attributes.
import type { html, Token } from "parse5";

export interface Element extends Looks {
  tag: string;
  namespace?: html.NS;
  /** Whether it, or an element around it, is hidden. */
  isUnseen: boolean;
  parent?: Element;
  /** Once a cell is closed, it holds only its text. */
  children: Node[];
}

export type Node = Element | string;

/** What its attributes say. */
interface Looks {
  classes: string;
  /** One that is "blank" still takes up its room. */
  hiding?: "gone" | "blank";
  colspan: number;
  rowspan: number;
}

/** Ends the text of a cell that was too large to keep, so that what is left cannot pass for a time. */
export const CUT_SHORT = "…";

/** A style can make a block of any tag, and so one between two digits parts them. These only change the type. */
export const TYPEFACE: RegExp = /^(b|i|u|em|strong|font)$/;
const NEVER_SHOWN = /^(script|style|title|select|textarea|template|iframe|noembed|noframes|datalist|desc)$/;
// The standard's own bounds.
const WIDEST_SPAN = 1000;
const TALLEST_SPAN = 65_534;
const PLAIN: Looks = { classes: "", hiding: undefined, colspan: 1, rowspan: 1 };

export const isCell = ({ tag }: Element): boolean => tag === "td" || tag === "th";

/** A tag that was never closed is opened again and again with the same list, which is then read only once. */
const knownLooks = new WeakMap<Token.Attribute[], Looks>();

export function elementOf(tag: string, namespace?: html.NS, attributes: Token.Attribute[] = []): Element {
  const { classes, hiding, colspan, rowspan } = looksOf(attributes);
  const isClosedDialog = tag === "dialog" && !attributes.some(({ name }) => name === "open");
  return {
    tag,
    namespace,
    classes,
    hiding: isClosedDialog || NEVER_SHOWN.test(tag) ? "gone" : hiding,
    colspan,
    rowspan,
    isUnseen: false,
    parent: undefined,
    children: [],
  };
}

function looksOf(attributes: Token.Attribute[]): Looks {
  if (attributes.length === 0) return PLAIN;
  const isShort = attributes.length < 4 && attributes.every(({ value }) => value.length < 40);
  if (isShort) return readLooks(attributes);
  const looks = knownLooks.get(attributes) ?? readLooks(attributes);
  knownLooks.set(attributes, looks);
  return looks;
}

function readLooks(attributes: Token.Attribute[]): Looks {
  const looks = { ...PLAIN };
  for (const { name, value } of attributes) {
    if (name === "class") looks.classes = value;
    if (name === "colspan") looks.colspan = Math.min(spanIn(value) || 1, WIDEST_SPAN);
    // A span of 0 rows reaches to the end of its group.
    if (name === "rowspan") looks.rowspan = Math.min(spanIn(value) || TALLEST_SPAN, TALLEST_SPAN);
    if (name === "hidden") looks.hiding = "gone";
    if (name === "style") looks.hiding = looks.hiding ?? hidingBy(value);
  }
  return looks;
}

const spanIn = (value: string): number => Number(/^\s*\+?(\d+)/.exec(value)?.[1] ?? 1);

function hidingBy(style: string): Looks["hiding"] {
  if (/(?<![\w-])display\s*:\s*none/i.test(style)) return "gone";
  return /(?<![\w-])visibility\s*:\s*(hidden|collapse)/i.test(style) ? "blank" : undefined;
}
