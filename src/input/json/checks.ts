import { figure } from "../../messages/phrases.ts";
import type { Json } from "./value.ts";

/** The length of a list, which may not be empty. */
export function lengthOf(list: Json, content: string, most = Infinity): number {
  const { length } = list;
  if (length === 0) throw list.error(`must be a list of ${content}.`);
  if (length > most) throw list.error(`is limited to ${figure(most)} items. Split the input.`, "too_large");
  return length;
}

export function nameIn(value: Json): string {
  const { string } = value;
  if (string === undefined) throw value.error("must be a name in double quotes.");
  return string;
}
