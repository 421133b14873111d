import type { OnOverflow } from "../contest/recorder.ts";
import type { Message } from "../messages/message.ts";
import { singleLine } from "../messages/phrases.ts";
import type { Remark } from "../messages/warnings.ts";
import type { Settings } from "../options.ts";
import type { Results } from "../output/results.ts";
import { linesOf } from "./remarks.ts";

/** What must be kept of an input for `report`. */
export function keptFor({ uncertainty }: Settings): OnOverflow | undefined {
  if (!process.stderr.isTTY) return undefined;
  return uncertainty ? "continue" : "preview";
}

/** What is said beside an answer. Each line starts with the `speaker`, which is the command or the file. */
interface Aside {
  speaker: string;
  remarks: Remark[];
  omitted?: Message;
  /** A last line, as it stands. */
  closing?: string;
}

/** Writes all but the answer, to standard error. Only a terminal gets more than the remarks. */
export async function report(
  results: Results | undefined,
  { speaker, remarks, omitted, closing }: Aside,
  isPlaceNext: boolean,
): Promise<void> {
  const isShown = results?.isShowable === true && process.stderr.isTTY;
  // A terminal's scoreboard gives the official place, and it labels the estimate.
  const told = remarks.filter(({ code }) => code !== "estimated_place" || !(isShown && isPlaceNext));
  let lines = linesOf(told, omitted).map((line) => singleLine(`${speaker}: ${line}`));
  if (closing) lines.push(closing);
  if (isShown) {
    const { terminalLines } = await import("./terminal.ts");
    lines = terminalLines(results, lines, isPlaceNext);
  }
  for (const line of lines) process.stderr.write(`${line}\n`);
}
