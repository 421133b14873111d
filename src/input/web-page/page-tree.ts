// A web page as a browser builds it. parse5 follows the standard, and this keeps only what a table needs of its tree.
//
// The standard's algorithm is quadratic in places: a few bytes can reopen or move any number of elements. So each
// such step is charged to one budget of work, which is in proportion to the page's size.
import type { html, Token, TreeAdapter, TreeAdapterTypeMap } from "parse5";
import { LIMITS } from "../../limits.ts";
import { figure } from "../../messages/phrases.ts";
import { HOLES_A_CELL, tooLarge } from "../workbook/book.ts";
import { CUT_SHORT, type Element, elementOf, isCell, type Node } from "./page-elements.ts";
import { BoundedParser } from "./page-parser.ts";

export interface Page {
  root: Element;
  title?: Element;
  tables: Element[];
  /** The tables in which the text stops, with no end to them or to the page. */
  cut: Set<Element>;
}

/** A unit of work is about that of making one element. Every page may do this much, and more for its size. */
const FREE_WORK = 200_000;
const WORK_A_CHARACTER = 0.35;
const CHARACTERS_A_UNIT = 16;
/** Of a cell, and of all that stands outside the tables, only so many nodes are kept. */
const MOST_NODES = 100_000;
/** Text comes a word at a time. Added one by one, each word would take some 30 bytes. */
const MOST_PIECES = 4096;

const TABLE_PART = /^(table|caption|thead|tbody|tfoot|tr|td|th)$/;
const FORMATTING = /^(a|b|big|code|em|font|i|nobr|s|small|strike|strong|tt|u)$/;
const FROM_EXCEL = /urn:schemas-microsoft-com:office:excel|content=["']?Excel\.Sheet/i;

/** `textOf` is asked for each cell as it closes, so that a page takes little more memory than its cells. */
export function parsePage(text: string, textOf: (cell: Element) => string): Page {
  const builder = new PageBuilder(text, textOf);
  builder.parser.parseAll(text);
  const page = builder.finish();
  const hasEnd = /<\/(body|html)\s*>/i.test(text.slice(-999));
  return hasEnd ? { ...page, cut: new Set() } : page;
}

/** An open cell or caption, or else the page outside all cells, with how many nodes have been put there. */
interface Scope {
  cell?: Element;
  nodes: number;
}

class PageBuilder {
  readonly parser: BoundedParser;
  private readonly page: Page = { root: elementOf("#document"), tables: [], cut: new Set() };
  private readonly textOf: (cell: Element) => string;
  private readonly isFromExcel: boolean;
  private readonly budget: number;
  private work = 0;
  /** As the book will count them, with each table as a few more. */
  private cells = 0;
  private parts = 0;
  private hidesByFormatting = false;
  /** The innermost is the last. */
  private readonly scopes: Scope[] = [{ nodes: 0 }];
  private pieces: string[] = [];
  private receiver = this.page.root;

  constructor(text: string, textOf: (cell: Element) => string) {
    this.textOf = textOf;
    this.isFromExcel = FROM_EXCEL.test(text.slice(0, 4096));
    this.budget = FREE_WORK + text.length * WORK_A_CHARACTER;
    this.parser = new BoundedParser({ treeAdapter: this.treeAdapter(), scriptingEnabled: false });
  }

  finish(): Page {
    this.flushText();
    while (this.scopes.length > 1) this.closeCell();
    return this.page;
  }

  /** The part of parse5's interface that its parser calls. */
  private treeAdapter(): TreeAdapter<TreeAdapterTypeMap> {
    let documentMode = "";
    const insert = (parent: Element, child: Node, next?: Element): void => this.insert(parent, child, next);
    return {
      createDocument: () => this.page.root,
      createElement: (tag: string, namespace: html.NS, attributes: Token.Attribute[]) =>
        this.create(tag, namespace, attributes),
      onItemPush: () => limit(this.parser.openElements.stackTop, LIMITS.pageDepth, "levels of tags"),
      onItemPop: (element: Element) => this.close(element),
      insertText: (parent: Element, piece: string) => this.addText(parent, piece),
      appendChild: insert,
      insertBefore: insert,
      insertTextBefore: insert,
      getChildNodes: (element: Element) => this.takeChildren(element),
      detachNode: (element: Element) => this.detach(element),
      getTagName: ({ tag }: Element) => tag,
      getNamespaceURI: ({ namespace }: Element) => namespace,
      getParentNode: ({ parent }: Element) => parent,
      getTemplateContent: (template: Element) => template,
      getAttrList: () => [],
      getDocumentMode: () => documentMode,
      setDocumentMode(_: Element, mode: string): void {
        documentMode = mode;
      },
      createCommentNode: () => "",
      createDocumentFragment() {},
      setTemplateContent() {},
      setDocumentType() {},
      adoptAttributes() {},
    } as unknown as TreeAdapter<TreeAdapterTypeMap>;
  }

  /** Once a quarter of the budget is gone, bold and the like are no longer carried on. That changes no text, unless one hides. */
  private charge(units: number): void {
    this.work += units;
    if (this.work > this.budget / 4 && !this.hidesByFormatting) this.parser.hasStoppedReopening = true;
    if (this.work > this.budget)
      throw tooLarge("an amount of work in proportion to its size, and its tags are too tangled for that");
  }

  private create(tag: string, namespace: html.NS, attributes: Token.Attribute[]): Element {
    this.charge(1);
    const element = elementOf(tag, namespace, attributes);
    // Excel hides the end of a text that a narrow column clips.
    if (this.isFromExcel && tag === "span") element.hiding = undefined;
    if (element.hiding && FORMATTING.test(tag)) {
      this.hidesByFormatting = true;
      this.parser.hasStoppedReopening = false;
    }
    if (tag === "title" && this.page.tables.length === 0) this.page.title ??= element;
    if (tag === "table") {
      this.page.tables.push(element);
      this.page.cut.add(element);
    }
    if (isCell(element) || tag === "caption") this.scopes.push({ cell: element, nodes: 0 });
    if (TABLE_PART.test(tag)) this.countTablePart(element);
    return element;
  }

  private countTablePart(element: Element): void {
    this.parts++;
    limit(this.parts, LIMITS.pageTableParts, "rows and cells");
    if (isCell(element)) this.cells++;
    if (element.tag === "table") this.cells += HOLES_A_CELL;
    limit(this.cells, LIMITS.workbookCells, "cells");
  }

  private close(element: Element): void {
    if (element.tag === "table") this.page.cut.delete(element);
    // Unlike a list that has grown, a copy keeps no room for more.
    if (element.tag === "tr") element.children = element.children.slice();
    if (element === this.scopes[this.scopes.length - 1].cell) this.closeCell();
  }

  private closeCell(): void {
    this.flushText();
    const { cell, nodes } = this.scopes.pop() as Required<Scope>;
    const text = this.textOf(cell) + (nodes > MOST_NODES ? CUT_SHORT : "");
    // A table's text is copied into each cell around it.
    this.charge(text.length / CHARACTERS_A_UNIT);
    cell.children = [text];
  }

  private addText(parent: Element, piece: string): void {
    if (parent !== this.receiver || this.pieces.length === MOST_PIECES) this.flushText();
    this.receiver = parent;
    this.pieces.push(piece);
  }

  private flushText(): void {
    if (this.pieces.length === 0) return;
    const text = this.pieces.length === 1 ? this.pieces[0] : this.pieces.join("");
    this.pieces = [];
    if (!isBetweenCells(this.receiver) && this.hasRoom()) this.receiver.children.push(text);
  }

  /** Counts one more node in the innermost scope. */
  private hasRoom(): boolean {
    const scope = this.scopes[this.scopes.length - 1];
    scope.nodes++;
    return scope.nodes <= MOST_NODES;
  }

  private insert(parent: Element, child: Node, next?: Element): void {
    this.flushText();
    if (child === "") return;
    if (typeof child !== "string") {
      child.parent = parent;
      child.isUnseen = parent.isUnseen || child.hiding !== undefined;
    }
    const isTablePart = typeof child !== "string" && TABLE_PART.test(child.tag);
    if (!isTablePart && !this.hasRoom()) return;
    // Unlike a push, a literal keeps no room for more.
    if (parent.children.length === 0) parent.children = [child];
    else if (next) parent.children.splice(this.indexIn(parent, next), 0, child);
    else parent.children.push(child);
  }

  /** What is looked for is nearly always the last child. */
  private indexIn({ children }: Element, child: Element): number {
    const at = children.lastIndexOf(child);
    this.charge((children.length - at) / CHARACTERS_A_UNIT);
    return at;
  }

  private detach(element: Element): void {
    const at = element.parent ? this.indexIn(element.parent, element) : -1;
    if (at >= 0) element.parent?.children.splice(at, 1);
  }

  /** The parser asks for an element's children only to move them all. */
  private takeChildren(element: Element): Node[] {
    this.flushText();
    this.charge(element.children.length);
    return element.children.splice(0);
  }
}

/** Only spaces are ever put straight into a table, a group of rows or a row. */
const isBetweenCells = ({ tag }: Element): boolean => tag === "tr" || tag === "tbody" || tag === "table";

function limit(count: number, most: number, what: string): void {
  if (count > most) throw tooLarge(`${figure(most)} ${what}`);
}
