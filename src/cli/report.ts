import type { OnOverflow } from "../contest/recorder.ts";
import type { Settings } from "../options.ts";
import type { Results } from "../output/results.ts";

/** What must be kept of an input for `report`. */
export function keptFor({ uncertainty }: Settings): OnOverflow | undefined {
  return process.stderr.isTTY ? (uncertainty ? "continue" : "preview") : undefined;
}

/** Writes all but the answer, to standard error. Only a terminal gets more than the `remarks`. */
export async function report(
  results: Results | undefined,
  remarks: string[],
  isPlaceNext: boolean,
): Promise<void> {
  const lines =
    results?.isShowable && process.stderr.isTTY
      ? (await import("./terminal.ts")).terminalLines(results, remarks, isPlaceNext)
      : remarks;
  for (const line of lines) process.stderr.write(`${line}\n`);
}
