import { singleLine } from "../../src/messages/phrases.ts";
import { isDenied } from "../target.ts";

export type Result = "passed" | "failed" | "skipped";

export interface Check {
  name: string;
  /** The permissions that the caller needs for it. */
  needs?: string;
  /** The likely cause if no answer comes, and what to look at. */
  ifSilent: string;
  /** Throws if the check fails. It may return something that it has found out. */
  run(signal: AbortSignal): Promise<string | undefined>;
}

/** Thrown by a check that cannot show anything about this stack. The message says why. */
export class Skip extends Error {}

/** Runs a check, and gives its result with the line to print. */
export async function runCheck(check: Check, patienceMs: number): Promise<{ result: Result; line: string }> {
  const { result, detail } = await outcomeOf(check, patienceMs);
  const line = `${result.padEnd(7)}  ${check.name}${detail ? `: ${detail}` : ""}`;
  return { result, line: singleLine(line) };
}

async function outcomeOf(check: Check, patienceMs: number): Promise<{ result: Result; detail?: string }> {
  const signal = AbortSignal.timeout(patienceMs);
  try {
    return { result: "passed", detail: await check.run(signal) };
  } catch (error) {
    const { message } = error as Error;
    if (error instanceof Skip) return { result: "skipped", detail: message };
    if (isDenied(error))
      return { result: "skipped", detail: `You need ${check.needs}. AWS said: ${message}` };
    const silence = `No answer came in ${patienceMs / 1000} s. ${check.ifSilent}`;
    return { result: "failed", detail: signal.aborted ? silence : message };
  }
}
