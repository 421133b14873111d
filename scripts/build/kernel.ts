import { execFile } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { promisify } from "node:util";

export const KERNEL_SOURCE = "src/kernel/assembly";
export const KERNEL_MODULE = "src/kernel/compiled.ts";

const FLAGS = ["-O3", "--enable", "simd", "--runtime", "stub", "--noAssert"];

export async function compileKernel(folder: string, output: string): Promise<string> {
  const compiler = createRequire(import.meta.url).resolve("assemblyscript/bin/asc.js");
  await promisify(execFile)(process.execPath, [
    compiler,
    `${folder}/index.ts`,
    "--outFile",
    output,
    ...FLAGS,
  ]);
  return `export const COMPILED: string = "${readFileSync(output, "base64")}";\n`;
}

/** The text of the module that embeds the kernel, or undefined if that is up to date. Compiling takes seconds. */
export async function kernelModule(sourceHash: string): Promise<string | undefined> {
  const head = `// Made by npm run build from assembly/, ${sourceHash}.\n`;
  if (existsSync(KERNEL_MODULE) && readFileSync(KERNEL_MODULE, "utf8").startsWith(head)) return undefined;
  return head + (await compileKernel(KERNEL_SOURCE, "dist/kernel.wasm"));
}
