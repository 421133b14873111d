import type { OnOverflow } from "../contest/recorder.ts";
import type { Settings } from "../options.ts";
import type { Results } from "../output/results.ts";

/** What must be kept of an input for `report`. */
export function keptFor({ uncertainty }: Settings): OnOverflow | undefined {
  if (!process.stderr.isTTY) return undefined;
  return uncertainty ? "continue" : "preview";
}

/** Writes all but the answer, to standard error. Only a terminal gets more than the `remarks`. */
export async function report(
  results: Results | undefined,
  remarks: string[],
  isPlaceNext: boolean,
): Promise<void> {
  let lines = remarks;
  if (results?.isShowable && process.stderr.isTTY) {
    const { terminalLines } = await import("./terminal.ts");
    lines = terminalLines(results, remarks, isPlaceNext);
  }
  for (const line of lines) process.stderr.write(`${line}\n`);
}
