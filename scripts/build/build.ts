import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { PAGE_MODULE, pageModule } from "./browser.ts";
import { bundleFunction, bundleSplit, FUNCTION_BUILD } from "./bundle.ts";
import { KERNEL_MODULE, KERNEL_SOURCE, kernelModule } from "./kernel.ts";
import { bundleLibrary } from "./library.ts";

const SOURCES = ["src", "examples", "scripts/build", "LICENSE", "package.json", "package-lock.json"];
const OUTPUTS = ["dist/api", "dist/upload", "dist/lib", "dist/cli", "dist/cli.cjs"];
const STAMP = "dist/stamp";

/** Brings both functions, the command and the library in dist/ up to date. Tells whether it had to. */
export async function buildAll(): Promise<boolean> {
  const kernel = await kernelModule(hashOf([KERNEL_SOURCE, "scripts/build/kernel.ts", "package.json"]));
  if (kernel) write(KERNEL_MODULE, kernel);
  const page = await pageModule();
  if (!existsSync(PAGE_MODULE) || readFileSync(PAGE_MODULE, "utf8") !== page) write(PAGE_MODULE, page);
  const sources = hashOf(SOURCES);
  if (existsSync(STAMP) && readFileSync(STAMP, "utf8") === sources + hashOf(OUTPUTS)) return false;
  const built = await Promise.all([
    bundleFunction("api"),
    bundleFunction("upload"),
    bundleSplit("src/cli/main.ts", "dist/cli.cjs", "dist/cli", {
      ...FUNCTION_BUILD,
      target: "node20",
      minify: true,
    }),
    bundleLibrary(),
  ]);
  replace(new Map(built.flat()));
  writeFileSync(STAMP, sources + hashOf(OUTPUTS));
  return true;
}

export const sourceFiles = (): string[] => filesIn(SOURCES);

/** Writes the new files of dist/, and removes any others. */
function replace(files: Map<string, string>): void {
  for (const [path, text] of files) write(path, text);
  for (const path of filesIn(OUTPUTS)) if (!files.has(resolve(path))) rmSync(path, { force: true });
}

/** Writes by way of a draft, so that a stack that is running never finds a file missing or half written. */
function write(path: string, text: string): void {
  const draft = join("dist", `draft-${process.pid}`);
  for (const file of [draft, path]) mkdirSync(dirname(file), { recursive: true });
  writeFileSync(draft, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  renameSync(draft, path);
}

function filesIn(paths: string[]): string[] {
  return paths.filter(existsSync).flatMap((path) => {
    if (!statSync(path).isDirectory()) return path;
    const entries = readdirSync(path, { recursive: true, withFileTypes: true });
    return entries
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => join(parentPath, name))
      .sort();
  });
}

function hashOf(paths: string[]): string {
  const hash = createHash("sha256");
  for (const path of filesIn(paths)) hash.update(path).update(readFileSync(path));
  return hash.digest("hex");
}
