import type { Score } from "../contest/score.ts";
import { COMPILED } from "./compiled.ts";

type Value = "WINDOW" | "count" | "breakCount" | "sorted";
type Address = "TEXT" | "ENDS" | "NUMBERS" | "BREAKS" | "TIMES" | "SOLVED" | "PENALTIES" | "LAST_SOLVES";

/** What assembly/ exports, and explains. */
interface Kernel extends Record<Value | Address, { value: number }> {
  memory: { buffer: ArrayBuffer };
  scan(from: number, to: number): number;
  fittingLines(first: number, start: number, width: number, end: number): number;
  scoreShortRows(times: number, rows: number, problems: number, duration: number): void;
  countAhead(first: number, rows: number, solved: number, penalty: number, lastSolve: number): number;
  scoreLongRow(times: number, count: number, duration: number): number;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernel };
};

/** All calls in a process share it, so nothing may be left in its memory across an `await`. */
export const kernel: Kernel = new WebAssembly.Instance(
  new WebAssembly.Module(Buffer.from(COMPILED, "base64")),
).exports;

export const intsAt = (address: number): Int32Array => new Int32Array(kernel.memory.buffer, address);

export const NUMBERS: Int32Array = intsAt(kernel.NUMBERS.value);
const [TIMES, SOLVED, PENALTIES, LAST_SOLVES] = (
  ["TIMES", "SOLVED", "PENALTIES", "LAST_SOLVES"] as const
).map((name) => intsAt(kernel[name].value));

/** Where the kernel finds some times. Unless it has scanned them itself, they are copied in. */
export function addressOf(times: Int32Array, start: number, end: number): number {
  if (times === NUMBERS) return NUMBERS.byteOffset + start * 4;
  TIMES.set(times.subarray(start, end));
  return TIMES.byteOffset;
}

/** The score of one of the rows that were scored last. */
export function scoreAt(row: number, penalty: number = PENALTIES[row]): Score {
  return { solved: SOLVED[row], penalty, lastSolve: LAST_SOLVES[row] };
}
