import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { bundleFunction, type Files } from "./functions.ts";

const SOURCES = ["src", "scripts/build", "package.json", "package-lock.json"];
const OUTPUTS = ["dist/api", "dist/upload", "dist/lib", "dist/cli.cjs"];
const STAMP = "dist/stamp";

/** What is installed from npm runs on older Nodes, and leaves its libraries to npm. */
const INSTALLED = {
  bundle: true,
  platform: "node",
  target: "node20",
  packages: "external",
  write: false,
} as const;

/** Brings both functions, the command and the library in dist/ up to date. Tells whether it had to. */
export async function buildAll(): Promise<boolean> {
  const sources = hashOf(SOURCES);
  if (existsSync(STAMP) && readFileSync(STAMP, "utf8") === sources + hashOf(OUTPUTS)) return false;
  const built = await Promise.all([
    bundleFunction("api"),
    bundleFunction("upload"),
    installed({ entryPoints: ["src/cli/main.ts"], outfile: "dist/cli.cjs", format: "cjs", minify: true }),
    installed({
      entryPoints: { index: "src/index.ts", api: "src/api/handler.ts", upload: "src/upload/handler.ts" },
      outdir: "dist/lib",
      format: "esm",
      splitting: true,
    }),
  ]);
  replace(new Map(built.flat()));
  writeFileSync(STAMP, sources + hashOf(OUTPUTS));
  return true;
}

export const sourceFiles = (): string[] => filesIn(SOURCES);

async function installed(options: BuildOptions): Promise<Files> {
  const { outputFiles } = await build({ ...options, ...INSTALLED });
  return outputFiles.map(({ path, text }) => [path, text]);
}

/** File by file, so that a stack that is running never finds one missing or half written. */
function replace(files: Map<string, string>): void {
  for (const [path, text] of files) {
    mkdirSync(dirname(path), { recursive: true });
    const draft = join("dist", `draft-${process.pid}`);
    writeFileSync(draft, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
    renameSync(draft, path);
  }
  for (const path of filesIn(OUTPUTS)) if (!files.has(resolve(path))) rmSync(path, { force: true });
}

function filesIn(paths: string[]): string[] {
  return paths.filter(existsSync).flatMap((path) => {
    if (path.includes(".")) return path;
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
