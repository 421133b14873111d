import { COMPILED } from "./compiled.ts";

type Address = "TEXT" | "ENDS" | "NUMBERS" | "BREAKS" | "TIMES" | "SOLVED" | "PENALTIES" | "LAST_SOLVES";

/** What assembly/ exports, and explains. */
interface Kernel extends Record<Address | "WINDOW" | "count" | "breakCount" | "sorted", { value: number }> {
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
export const kernel: Kernel = instantiated();

function instantiated(): Kernel {
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(COMPILED, "base64"))).exports;
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    // Unless told not to, Node reserves 10 GB of addresses around a module's memory.
    const mend = "Set NODE_OPTIONS=--disable-wasm-trap-handler, or raise the limit.";
    throw new Error(`There is too little address space for WebAssembly, as under ulimit -v. ${mend}`, {
      cause,
    });
  }
}

/** The kernel's memory from one of its addresses on. */
export const intsAt = ({ value }: { value: number }): Int32Array =>
  new Int32Array(kernel.memory.buffer, value);
export const NUMBERS: Int32Array = intsAt(kernel.NUMBERS);
const SOLVED = intsAt(kernel.SOLVED);
const PENALTIES = intsAt(kernel.PENALTIES);
const LAST_SOLVES = intsAt(kernel.LAST_SOLVES);
const TIMES = intsAt(kernel.TIMES);

/** Where the kernel finds some times. Unless it has scanned them itself, they are copied in. */
export function addressOf(times: Int32Array, start: number, end: number): number {
  if (times === NUMBERS) return NUMBERS.byteOffset + start * 4;
  TIMES.set(times.subarray(start, end));
  return TIMES.byteOffset;
}

/** The score of one of the rows that were scored last. */
export function scoreAt(
  row: number,
  penalty: number = PENALTIES[row],
): { solved: number; penalty: number; lastSolve: number } {
  return { solved: SOLVED[row], penalty, lastSolve: LAST_SOLVES[row] };
}
