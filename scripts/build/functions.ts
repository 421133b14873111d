import { join, relative, resolve } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";

/** Absolute paths, each with its content. */
export type Files = [path: string, text: string][];

/** A function carries the SDK that it was tested with, as CommonJS, which loads faster than ES modules. */
export const FUNCTION_BUILD: BuildOptions = {
  bundle: true,
  platform: "node",
  target: "node24",
  format: "cjs",
  mainFields: ["module", "main"],
  // Names stay, for a logged stack to be worth reading.
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 500,
  supported: { "dynamic-import": false },
};

/** Loading node:crypto is a third of the api's start-up, and the logger only uses it to sample debug logs. */
const lazyCrypto: Plugin = {
  name: "lazy-crypto",
  setup(esbuild) {
    esbuild.onResolve({ filter: /^node:crypto$/ }, ({ importer }) =>
      importer.includes("@aws-lambda-powertools") ? { path: "crypto", namespace: "lazy" } : undefined,
    );
    esbuild.onLoad({ filter: /^/, namespace: "lazy" }, () => ({
      contents: 'export const randomInt = (...range) => require("node:crypto").randomInt(...range);',
    }));
  },
};

/**
 * Bundles a function into dist/. Each module of src/ that is imported lazily becomes a bundle of its own,
 * so that a cold start need not even parse it. They share error.ts, for `instanceof` to hold across them.
 * esbuild's own splitting would make a dozen small files for every start to open.
 */
export async function bundleFunction(name: string): Promise<Files> {
  const outdir = resolve("dist", name);
  const files = new Map([[resolve("src", name, "handler.ts"), "handler.js"]]);
  const split: Plugin = {
    name: "split",
    setup(esbuild) {
      esbuild.onResolve({ filter: /^\..*\.ts$/ }, ({ kind, path, resolveDir }) => {
        const source = resolve(resolveDir, path);
        if (kind !== "dynamic-import" && source !== resolve("src/error.ts")) return undefined;
        files.set(source, relative("src", source).replace(/[\\/]/g, "-").replace(/ts$/, "js"));
        return { path: `./${files.get(source)}`, external: true };
      });
    },
  };
  const built: Files = [[join(outdir, "package.json"), '{ "type": "commonjs" }\n']];
  // The map grows as the builds come upon more.
  for (const [source, file] of files) {
    const options = { entryPoints: [source], outfile: join(outdir, file), plugins: [split, lazyCrypto] };
    const { outputFiles } = await build({ ...FUNCTION_BUILD, ...options, write: false });
    built.push([options.outfile, outputFiles[0].text]);
  }
  return built;
}
