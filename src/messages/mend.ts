// Advice is data. A message ends with it as `set name=value.`, and a way in with better words replaces that.
import { printable } from "./phrases.ts";

/**
 * The options that would settle a warning or an error. They replace the caller's options of those names.
 *
 * @example
 * const mend: Mend = { problems: "A,B,C" };
 */
export type Mend = Record<string, string>;

/** A mend, if one could be made, and the clause that leads up to it, such as "If it is no problem". */
export interface Advice {
  when: string;
  mend: Mend | undefined;
}

/** A message that ends with the advice, if that has a mend. */
export function advised(message: string, advice?: Advice): string {
  return advice?.mend ? `${message} ${advice.when}, ${settingOf(advice.mend)}` : message;
}

/** A message with its mend in other words. */
export function reworded(
  { message, mend }: { message: string; mend?: Mend },
  words: (mend: Mend) => string,
): string {
  return mend ? message.replace(settingOf(mend), () => words(mend)) : message;
}

/** Whether a value can stand without quotes, in a sentence and in a shell. */
export const isBare = (value: string): boolean => /^[\p{L}\p{M}\p{N},._-]+$/u.test(value);

/** A mend in words: `set duration=300 and times=clock.` */
export function settingOf(mend: Mend): string {
  const pairs = Object.entries(mend).map(([name, value]) => {
    const needsQuotes = !isBare(value) || value.endsWith(".");
    return `${name}=${needsQuotes ? printable(JSON.stringify(value)) : value}`;
  });
  return `set ${pairs.join(" and ")}.`;
}
