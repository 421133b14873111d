import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { devNull, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { buildSync } from "esbuild";
import { FUNCTION_BUILD } from "../build/bundle.ts";
import { ratio } from "./table.ts";

const folder = mkdtempSync(join(tmpdir(), "rudolf-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
process.on("SIGINT", () => process.exit(130));

export const COMMAND = "dist/cli.cjs";

/** Another checkout, built, to be measured beside this one. */
const EARLIER = process.env.EARLIER;

/** A file of dist/, followed by the earlier checkout's if there is one. */
export const builds = (file: string): string[] => [
  resolve(file),
  ...(EARLIER ? [resolve(EARLIER, file)] : []),
];

/** The last column of a table, which is there only with an earlier checkout. */
export const TO_EARLIER: string[] = EARLIER ? ["to earlier"] : [];
export const toEarlier = ([own, ...earlier]: number[]): string[] => earlier.map((each) => ratio(own / each));

/** The command of each build, ready to take turns. */
export const commands = (args: string[], input: string, outputFile?: string): (() => Promise<Run>)[] =>
  builds(COMMAND).map((command) => () => run([process.execPath, command, ...args], input, { outputFile }));

export const scratch = (name: string): string => join(folder, name);

export interface Run {
  /** From spawn to exit. */
  ms: number;
  output: string;
}

interface RunOptions {
  /** Where its standard output goes, if not into the result. */
  outputFile?: string;
  /** Whether the exit status for bad input is allowed. */
  mayRefuse?: boolean;
}

/** Runs a command to its end, with a file as its standard input. */
export async function run(
  [program, ...args]: string[],
  input: string = devNull,
  options: RunOptions = {},
): Promise<Run> {
  const { outputFile, mayRefuse } = options;
  const stdin = openSync(input, "r");
  const stdout = outputFile ? openSync(outputFile, "w") : "pipe";
  const start = performance.now();
  const child = spawn(program, args, { stdio: [stdin, stdout, mayRefuse ? "ignore" : "inherit"] });
  const [output, [code]] = await Promise.all([child.stdout ? text(child.stdout) : "", once(child, "close")]);
  const ms = performance.now() - start;
  closeSync(stdin);
  if (stdout !== "pipe") closeSync(stdout);
  if (code !== 0 && !(code === 1 && mayRefuse))
    throw new Error(`${program} ${args.join(" ")} exited with ${code}.`);
  return { ms, output };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Each contender's results. They take turns, so that a busy moment hits all alike. */
export async function sideBySide<T>(rounds: number, contenders: (() => Promise<T>)[]): Promise<T[][]> {
  const results = contenders.map((): T[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, contender] of contenders.entries()) results[index].push(await contender());
  }
  return results;
}

export const medianMs = (runs: { ms: number }[]): number => median(runs.map(({ ms }) => ms));

export function checkAnswers(what: string, answers: (string | undefined)[]): void {
  if (!answers[0] || new Set(answers).size > 1) throw new Error(`The answers differ: ${what}.`);
}

/** Compiles a C++ program of scripts/bench, and returns its path. */
export function compiled(name: string, ...flags: string[]): string {
  const path = scratch(name + flags.join(""));
  execFileSync(process.env.CXX ?? "g++", ["-O2", ...flags, "-o", path, `scripts/bench/${name}.cpp`]);
  return path;
}

/** The command of one of the two C++ solutions. */
export function baseline(kind: "usual" | "buffered"): string[] {
  return [kind === "usual" ? compiled("baseline") : compiled("baseline", "-DBUFFERED")];
}

/** Bundles a program of scripts/bench/probes as the functions are bundled, and returns its path. */
export function probe(name: string): string {
  const outfile = scratch(`${name}.cjs`);
  buildSync({ ...FUNCTION_BUILD, entryPoints: [`scripts/bench/probes/${name}.ts`], outfile });
  return outfile;
}

export const emptyNode = (): string[] => [process.execPath, probe("empty")];

/** Runs Node once more, for its peak resident memory in MB. */
export async function peakOf(args: string[], input?: string, options?: RunOptions): Promise<number> {
  const peak = probe("peak");
  await run([process.execPath, "--require", peak, ...args], input, options);
  return Number(readFileSync(`${peak}.txt`, "utf8"));
}
