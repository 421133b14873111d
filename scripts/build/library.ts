import { isBuiltin } from "node:module";
import { resolve } from "node:path";
import { build, type Plugin } from "esbuild";
import type { Files } from "./bundle.ts";
import { NOTICES, noticesOf } from "./notices.ts";

/** An ES module has no `require`, so a CommonJS library gets Node's own modules by way of an import. */
const importedBuiltins: Plugin = {
  name: "imported-builtins",
  setup(esbuild) {
    esbuild.onResolve({ filter: /^[a-z]/ }, ({ path, kind, namespace }) => {
      if (kind !== "require-call" || !isBuiltin(path)) return undefined;
      return { path, namespace: namespace === "required" ? "imported" : "required" };
    });
    esbuild.onLoad({ filter: /^/, namespace: "required" }, ({ path }) => ({
      contents: `module.exports = require("${path}").default;`,
    }));
    esbuild.onLoad({ filter: /^/, namespace: "imported" }, ({ path }) => ({
      contents: `export { default } from "${path}";`,
    }));
  },
};

/**
 * The package's exports, as ES modules that import only Node's own. Several of the libraries break under a
 * bundler's defaults, so they are built in, and a caller can bundle the result in either format.
 */
export async function bundleLibrary(): Promise<Files> {
  const { outputFiles, metafile } = await build({
    entryPoints: { index: "src/index.ts", api: "src/api/handler.ts", upload: "src/upload/handler.ts" },
    outdir: "dist/lib",
    bundle: true,
    platform: "node",
    target: "node20",
    format: "esm",
    mainFields: ["module", "main"],
    splitting: true,
    plugins: [importedBuiltins],
    metafile: true,
    write: false,
  });
  return [
    [resolve("dist/lib", NOTICES), noticesOf([metafile])],
    ...outputFiles.map(({ path, text }): Files[0] => [path, text]),
  ];
}
