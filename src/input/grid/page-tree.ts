// A web page as a browser builds it. parse5 follows the standard, and this keeps only what a table needs of its tree.
import { type html, Parser, type Token, type TreeAdapter, type TreeAdapterTypeMap } from "parse5";
import { LIMITS } from "../../limits.ts";
import { figure } from "../../messages/phrases.ts";
import { tooLarge } from "./book.ts";

export interface Element {
  tag: string;
  namespace?: html.NS;
  classes: string;
  /** One that is "blank" still takes up its room. */
  hiding?: "gone" | "blank";
  colspan: number;
  rowspan: number;
  parent?: Element;
  /** Once a cell is closed, it holds only its text. */
  children: Node[];
}

export type Node = Element | string;

export interface Page {
  root: Element;
  title?: Element;
  tables: Element[];
  /** The tables in which the text stops, with no end to them or to the page. */
  cut: Element[];
}

const NEVER_SHOWN = /^(script|style|title|select|textarea|template|iframe|noembed|noframes|datalist|desc)$/;
const [CHUNK, MOST_WAITING] = [2 ** 21, 1_000_000];
const MOST_PIECES = 4096;

/** `textOf` is asked for each cell as it closes, so that a page takes little more memory than its cells. */
export function parsePage(text: string, textOf: (cell: Element) => string): Page {
  const page: Page = { root: elementOf("#document"), tables: [], cut: [] };
  let [built, held, cells, mode] = [0, 0, 0, ""];
  const isFromExcel = /urn:schemas-microsoft-com:office:excel|content=["']?Excel\.Sheet/i.test(
    text.slice(0, 4096),
  );
  /** For each open cell, how many elements and tables there were with it. */
  const marks: number[][] = [];
  // Text comes a word at a time. Added one by one, each word would take some 30 bytes.
  let [pieces, receiver]: [string[], Element] = [[], page.root];

  function flush(): void {
    if (pieces.length > 0) receiver.children.push(pieces.join(""));
    pieces = [];
  }

  function insert(parent: Element, child: Node, next?: Element): void {
    flush();
    if (typeof child !== "string") child.parent = parent;
    // Unlike a push, a literal keeps no room for more.
    if (parent.children.length === 0) parent.children = [child];
    else if (child) parent.children.splice(next ? parent.children.lastIndexOf(next) : Infinity, 0, child);
  }

  const treeAdapter = {
    createDocument: () => page.root,
    createElement(tag: string, namespace: html.NS, attributes: Token.Attribute[]): Element {
      // Misnested tags are opened again and again, so a few bytes can build any number.
      limit(++built > text.length + 9 ? Infinity : ++held, LIMITS.pageElements, "elements");
      const element = elementOf(tag, namespace, attributes);
      // Excel hides the end of a text that a narrow column clips.
      if (isFromExcel && tag === "span") element.hiding = undefined;
      if (tag === "table") for (const list of [page.tables, page.cut]) list.push(element);
      if (tag === "title" && page.tables.length === 0) page.title ??= element;
      if (isCell(element)) {
        limit(++cells, LIMITS.workbookCells, "cells");
        marks.push([held, page.tables.length]);
      }
      return element;
    },
    onItemPush: () => limit(parser.openElements.depth, LIMITS.pageDepth, "levels of tags"),
    onItemPop(element: Element): void {
      if (element === page.cut.at(-1)) page.cut.pop();
      // A copy keeps no room for more.
      if (element.tag === "tr")
        element.children = element.children.filter((it) => typeof it !== "string").slice();
      if (!isCell(element)) return;
      flush();
      const [before, tables] = marks.pop() ?? [];
      element.children = [textOf(element)];
      if (tables === page.tables.length) held = before;
    },
    insertText(parent: Element, piece: string): void {
      if (parent !== receiver || pieces.length === MOST_PIECES) flush();
      receiver = parent;
      pieces.push(piece);
    },
    appendChild: insert,
    insertBefore: insert,
    insertTextBefore: insert,
    // The parser asks for the children only to move them all.
    getChildNodes(element: Element): Node[] {
      flush();
      return element.children.splice(0);
    },
    detachNode(node: Element): void {
      const at = node.parent?.children.lastIndexOf(node) ?? -1;
      if (at >= 0) node.parent?.children.splice(at, 1);
    },
    getTagName: ({ tag }: Element) => tag,
    getNamespaceURI: ({ namespace }: Element) => namespace,
    getParentNode: ({ parent }: Element) => parent,
    getTemplateContent: (template: Element) => template,
    getAttrList: () => [],
    getDocumentMode: () => mode,
    setDocumentMode: (_: Element, found: string) => (mode = found),
    createCommentNode: () => "",
    createDocumentFragment() {},
    setTemplateContent() {},
    setDocumentType() {},
    adoptAttributes() {},
  } as unknown as TreeAdapter<TreeAdapterTypeMap>;

  const parser = new Parser({ treeAdapter, scriptingEnabled: false });
  for (let at = 0; at < text.length; at += CHUNK) {
    parser.tokenizer.write(text.slice(at, at + CHUNK), at + CHUNK >= text.length);
    trimTokens(parser);
  }
  flush();
  return /<\/(body|html)\s*>/i.test(text.slice(-999)) ? { ...page, cut: [] } : page;
}

/** The parser builds a name or a text by the letter, at some 30 bytes each. A slice takes one, and no table needs more. */
function trimTokens({ pendingCharacterTokens, tokenizer }: Parser<TreeAdapterTypeMap>): void {
  const held = tokenizer as unknown as Record<string, Record<string, unknown> | null>;
  for (const token of [held.currentToken, held.currentAttr, held.currentCharacterToken])
    for (const [key, value] of Object.entries(token ?? {}))
      if (token && Array.isArray(value)) limit(value.length, MOST_WAITING, "attributes in a tag");
      else if (token && typeof value === "string") token[key] = value.slice(0, CHUNK);
  limit(pendingCharacterTokens.length, MOST_WAITING, "words between a table's cells");
}

function limit(count: number, most: number, what: string): void {
  if (count > most) throw tooLarge(`${figure(most)} ${what}`);
}

export const isCell = ({ tag }: Element): boolean => tag === "td" || tag === "th";

function elementOf(tag: string, namespace?: html.NS, attributes: Token.Attribute[] = []): Element {
  const given = (key: string): string | undefined => attributes.find(({ name }) => name === key)?.value;
  const span = (key: string): number => Number(/^\s*\+?(\d+)/.exec(given(key) ?? "")?.[1] ?? 1);
  const style = given("style") ?? "";
  const isGone = given("hidden") !== undefined || /(^|;)\s*display\s*:\s*none/i.test(style);
  const isBlank = /(^|;)\s*visibility\s*:\s*(hidden|collapse)/i.test(style);
  return {
    tag,
    namespace,
    classes: given("class") ?? "",
    hiding: isGone || NEVER_SHOWN.test(tag) ? "gone" : isBlank ? "blank" : undefined,
    colspan: Math.min(span("colspan") || 1, 1000),
    rowspan: Math.min(span("rowspan") || 65_534, 65_534),
    parent: undefined,
    children: [],
  };
}
