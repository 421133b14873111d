// parse5's parser, with bounds on what it holds and does by itself. All that reaches into parse5 is in this file.
import { Parser, Token, type TreeAdapterTypeMap } from "parse5";
import { LIMITS } from "../../limits.ts";
import { figure } from "../../messages/phrases.ts";
import { tooLarge } from "../workbook/book.ts";
import { elementOf, TYPEFACE } from "./page-elements.ts";

const CHUNK = 2 ** 20;
const USUAL_DEPTH = 10_000;
const OFTEN_UNCLOSED = /^(b|i|u|em|strong|font|span|div|center|blockquote)$/;
/** Loose words inside a table are no part of any cell, so only their start is kept. */
const LONGEST_LOOSE_TEXT = 1000;

/** The tokenizer's own fields that hold an unfinished token. A test checks that parse5 still has them. */
export const TOKEN_FIELDS = ["currentToken", "currentAttr", "currentCharacterToken"];

export class BoundedParser extends Parser<TreeAdapterTypeMap> {
  /** Set to stop opening unclosed formatting tags anew for each run of text. */
  hasStoppedReopening = false;

  parseAll(text: string): void {
    for (let at = 0; at < text.length; at += CHUNK) {
      this.tokenizer.write(text.slice(at, at + CHUNK), at + CHUNK >= text.length);
      this.trimTokens();
    }
  }

  /** Tags that are never closed would fill the memory. So from some depth on, the commonest of them hold nothing. */
  override onStartTag(token: Token.TagToken): void {
    const isSurplus =
      this.openElements.stackTop > USUAL_DEPTH &&
      OFTEN_UNCLOSED.test(token.tagName) &&
      !elementOf(token.tagName, undefined, token.attrs).hiding;
    if (isSurplus && TYPEFACE.test(token.tagName)) return;
    super.onStartTag(token);
    if (isSurplus) this.openElements.pop();
  }

  override onCharacter(token: Token.CharacterToken): void {
    super.onCharacter(token);
    this.joinLooseText();
  }

  override onWhitespaceCharacter(token: Token.CharacterToken): void {
    super.onWhitespaceCharacter(token);
    this.joinLooseText();
  }

  override _reconstructActiveFormattingElements(): void {
    if (!this.hasStoppedReopening) super._reconstructActiveFormattingElements();
  }

  /** Between a table's cells, the parser would keep every word and every space as a token until the next tag. */
  private joinLooseText(): void {
    const pending = this.pendingCharacterTokens;
    if (pending.length < 2) return;
    const last = pending.pop() as Token.CharacterToken;
    const [first] = pending;
    if (first.chars.length < LONGEST_LOOSE_TEXT) first.chars += last.chars;
    if (last.type === Token.TokenType.CHARACTER) first.type = last.type;
  }

  /** The tokenizer may build a name or a text by the letter, at some 30 bytes each. A slice takes one, and no table needs more. */
  private trimTokens(): void {
    const fields = this.tokenizer as unknown as Record<string, Record<string, unknown> | null>;
    for (const field of TOKEN_FIELDS) {
      const token = fields[field] ?? {};
      for (const [key, value] of Object.entries(token)) {
        if (typeof value === "string") token[key] = value.slice(0, CHUNK);
        if (Array.isArray(value) && value.length > LIMITS.tagAttributes)
          throw tooLarge(`${figure(LIMITS.tagAttributes)} attributes in a tag`);
      }
    }
  }
}
