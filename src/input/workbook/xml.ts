import { Tokenizer } from "htmlparser2";

/** Like tags, by their names without prefixes. */
export type Attributes = Record<string, string | undefined>;

export interface Listener {
  open(tag: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(tag: string): void;
}

/** Reads XML without building a tree. Tells whether as many tags were closed as opened. */
export function scanXml(markup: string, listener: Listener): boolean {
  let depth = 0;
  // The tag that is being read, and its last attribute.
  let tag = "";
  let name = "";
  let value = "";
  let attributes: Attributes = {};
  const ignore = (): void => {};

  /** Without its prefix. */
  function nameAt(start: number, end: number): string {
    let from = end;
    while (from > start && markup[from - 1] !== ":") from--;
    return markup.slice(from, end);
  }

  const tokenizer = new Tokenizer(
    { xmlMode: true },
    {
      onopentagname(start, end) {
        tag = nameAt(start, end);
        attributes = {};
      },
      onattribname(start, end) {
        name = nameAt(start, end);
        value = "";
      },
      onattribdata: (start, end) => (value += markup.slice(start, end)),
      onattribentity: (code) => (value += String.fromCodePoint(code)),
      onattribend: () => (attributes[name] = value),
      onopentagend() {
        depth++;
        listener.open(tag, attributes);
      },
      onselfclosingtag() {
        listener.open(tag, attributes);
        listener.close?.(tag);
      },
      onclosetag(start, end) {
        depth--;
        listener.close?.(nameAt(start, end));
      },
      ontext: (start, end) => listener.text?.(markup.slice(start, end)),
      ontextentity: (code) => listener.text?.(String.fromCodePoint(code)),
      oncdata: (start, end, excess) => listener.text?.(markup.slice(start, end - excess)),
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  );
  tokenizer.write(markup);
  tokenizer.end();
  return depth === 0 && tag !== "";
}
