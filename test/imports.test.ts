// docs/architecture.md explains the order.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** A file may import from its own layer, and from those before it. The longest match decides its layer. */
const LAYERS = [
  "limits.ts",
  "messages/",
  "options.ts",
  "lists/",
  "kernel/",
  "contest/",
  "odds/",
  "input/bytes/",
  "input/text/",
  "input/json/",
  "input/grid/",
  "input/sheet/",
  "input/board/",
  "input/contests/",
  "input/judge/",
  "input/readers/",
  "input/",
  "output/",
  "pipeline.ts",
  "aws/",
  "api/",
  "upload/",
  "cli/",
  "index.ts",
];

const files = readdirSync("src", { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".ts"));

const layerOf = (path) =>
  LAYERS.indexOf(LAYERS.filter((layer) => path.startsWith(layer)).sort((a, b) => b.length - a.length)[0]);

/** Those of types too. */
const importsOf = (file, text) =>
  Array.from(text.matchAll(/(?:from |import\(?\s*)"(\.[^"]*\.ts)"/g), ([, path]) =>
    posix.join(posix.dirname(file), path),
  );

function wrongImports(file, text) {
  const isWrong = (target) =>
    layerOf(target) > layerOf(file) || (/^output/.test(file) && /^input/.test(target));
  return importsOf(file, text)
    .filter(isWrong)
    .map((target) => `${file} imports ${target}`);
}

test("every file has a layer, and imports run one way", () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  expect(files.flatMap((file) => wrongImports(file, readFileSync(`src/${file}`, "utf8")))).toEqual([]);
});

test.each([
  ["input/sheet/sheet.ts", 'import { dialectOf } from "../board/vjudge.ts";'],
  ["options.ts", 'import type { Source } from "./input/bytes/source.ts";'],
  ["input/grid/grid.ts", 'await import("../detect.ts")'],
  ["output/csv.ts", 'export { Grid } from "../input/grid/grid.ts";'],
])("a wrong import in %s is found", (file, text) => {
  expect(wrongImports(file, text)).toHaveLength(1);
});

/** The files that remain once those that import nothing that remains are taken away, over and over. */
function tangled(imports) {
  const left = imports.filter(([, targets]) => imports.some(([file]) => targets.includes(file)));
  return left.length < imports.length ? tangled(left) : left.map(([file]) => file);
}

test("no imports run in a circle", () => {
  expect(tangled(files.map((file) => [file, importsOf(file, readFileSync(`src/${file}`, "utf8"))]))).toEqual(
    [],
  );
  expect(tangled(Object.entries({ a: ["b"], b: ["c", "a"], c: [] }))).toEqual(["a", "b"]);
});

test("no two files share a name, but for entry points", () => {
  const names = files
    .map((file) => posix.basename(file))
    .filter((name) => !/^(handler|index)\.ts$/.test(name));
  expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual([]);
});
