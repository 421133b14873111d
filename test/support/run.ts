import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { buffer, text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/** The tests' environment, but with the functions' logs and metrics on. */
function loudEnv() {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("POWERTOOLS_")));
}

/** A function's handler, from the bundle that deploys. */
export const builtHandler = (name) => createRequire(import.meta.url)(`../../dist/${name}/handler.js`).handler;

/** Runs Node to its end. */
export const node = (args, options) => run(process.execPath, args, options);

export async function run(program, args, { input = "", env = {}, cwd = "." } = {}) {
  const child = spawn(program, args, { cwd, env: { ...loudEnv(), ...env } });
  child.stdin.on("error", () => {}).end(input);
  const [stdout, stderr, [code]] = await Promise.all([
    buffer(child.stdout).then(String),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { code, stdout, stderr };
}

/** A folder that lasts as long as the test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "rudolf-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A built copy of the project, for a command that writes in its folder. The caller removes it. */
export function projectCopy() {
  const folder = mkdtempSync(join(tmpdir(), "rudolf-"));
  for (const name of [
    "src",
    "scripts",
    "examples",
    "LICENSE",
    "dist",
    "serverless.yml",
    "package.json",
    "package-lock.json",
  ])
    cpSync(name, join(folder, name), { recursive: true });
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
  return folder;
}

export function scratchFile(name, content) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

/** Node's flags for a run that takes its standard error for a terminal. */
export const onTerminal = () => ["--require", scratchFile("terminal.cjs", "process.stderr.isTTY = true;")];
