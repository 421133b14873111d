import { printParseErrorCode, visit } from "jsonc-parser";
import { LIMITS } from "../../limits.ts";
import { type ErrorCode, RudolfError } from "../../messages/error.ts";
import { figure, quoted } from "../../messages/phrases.ts";
import { occurrences, positionAt } from "../text/position.ts";

const MANY_ESCAPES = 1_000_000;

/** Refuses all but strict JSON, and says where: a syntax error, a key given twice, or too much of something. */
export function checkSyntax(text: string): void {
  /** The objects and arrays that are open, each by its number. */
  const open: number[] = [];
  /** By key and by depth, the last object that had it. */
  const owners = new Map<string, number[]>();
  let containers = 0;

  function refuse(code: ErrorCode, message: string, offset: number): never {
    throw new RudolfError(code, message, positionAt(text, offset));
  }
  function limit(count: number, max: number, what: string, offset: number): void {
    if (count > max)
      refuse(
        "too_large",
        `JSON is limited to ${figure(max)} ${what}. Leave out what is not a contest.`,
        offset,
      );
  }
  function begin(offset: number): void {
    limit(open.push(++containers), LIMITS.jsonDepth, "levels of nesting", offset);
    limit(containers, LIMITS.jsonContainers, "objects and arrays", offset);
  }
  function takeKey(seen: string, offset: number, length: number): void {
    const key = seen.includes("__") ? JSON.parse(text.slice(offset, offset + length)) : seen;
    const depth = open.length - 1;
    const byDepth = owners.get(key) ?? [];
    if (byDepth[depth] === open[depth])
      refuse("bad_json", `The key ${quoted(key)} is given twice. Keep one.`, offset);
    if (byDepth.length === 0)
      limit(owners.set(key, byDepth).size, LIMITS.jsonDistinctKeys, "different keys", offset);
    byDepth[depth] = open[depth];
  }

  visit(
    occurrences(text, "\\", 0, text.length) > MANY_ESCAPES ? withoutEscapes(text) : text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty: takeKey,
      onError(code, offset, length) {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, " $&")
          .toLowerCase();
        const found = length > 0 ? quoted(text.slice(offset, offset + length)) : "the end of the input";
        const mend = "Check the commas, brackets and double quotes; comments are not allowed.";
        refuse("bad_json", `This is not valid JSON: ${cause}, at ${found}. ${mend}`, offset);
      },
    },
    { disallowComments: true },
  );
}

/** The parser joins a string from its pieces, at 40 bytes an escape. Valid ones become as many underscores. */
function withoutEscapes(text: string): string {
  const blanked = (slice: string): string =>
    slice.replace(/\\(["\\/bfnrt]|u[\da-fA-F]{4})/g, (found) => (found.length > 2 ? "______" : "__"));
  return (text.match(/(?:\\u\w{4}|\\?.){1,4096}/gs) ?? []).map(blanked).join("");
}
