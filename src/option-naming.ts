// A message is written with the words "option duration", and each way in puts its own in their place.
import { OPTION_SPECS } from "./options.ts";

/** What a way in calls an option. */
export interface Naming {
  noun: string;
  spell(name: string): string;
}

export const AS_FLAG: Naming = { noun: "flag", spell: (name) => `--${name}` };
export const AS_PARAMETER: Naming = { noun: "parameter", spell: (name) => name };
export const AS_METADATA: Naming = { noun: "metadata", spell: (name) => name };

const NAMES = OPTION_SPECS.map(([name]) => name).join("|");
const QUOTED_INPUT = /"(?:[^"\\]|\\.)*"/;
/** The page and `npm run drop` get messages that already have the API's or the bucket's noun. */
const MENTION = new RegExp(`\\b(?:option|parameter|metadata)(?: (${NAMES})\\b|(?= "))`);
const QUOTED_OR_MENTION = new RegExp(`${QUOTED_INPUT.source}|${MENTION.source}`, "g");

/** The message with each option under the name that a way in has for it. What it quotes of the input stays as it is. */
export function renameOptions(message: string, naming: Naming | undefined): string {
  if (!naming) return message;
  return message.replace(QUOTED_OR_MENTION, (found, name: string | undefined) => {
    if (found.startsWith('"')) return found;
    return name ? `${naming.noun} ${naming.spell(name)}` : naming.noun;
  });
}
