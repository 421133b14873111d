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
  "decoding/",
  "extras/odds/",
  "extras/sheet/",
  "extras/scoreboard/",
  "input/option-use.ts",
  "input/judge-text/",
  "input/json/",
  "input/event-feed/",
  "input/table/",
  "input/workbook/",
  "input/web-page/",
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

/** Besides, no writer knows how an input is read, and the judge's reader needs none of the extras. */
const KEPT_APART = [
  [/^output/, /^(input|decoding|extras\/(sheet|scoreboard))/],
  [/^input\/judge-text/, /^extras/],
];

function wrongImports(file, text) {
  const isWrong = (target) =>
    layerOf(target) > layerOf(file) || KEPT_APART.some(([from, to]) => from.test(file) && to.test(target));
  return importsOf(file, text)
    .filter(isWrong)
    .map((target) => `${file} imports ${target}`);
}

test("every file has a layer, and imports run one way", () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  expect(files.flatMap((file) => wrongImports(file, readFileSync(`src/${file}`, "utf8")))).toEqual([]);
});

test.each([
  ["extras/sheet/sheet.ts", 'import { dialectOf } from "../scoreboard/vjudge.ts";'],
  ["options.ts", 'import type { Source } from "./decoding/bytes/source.ts";'],
  ["input/table/markdown.ts", 'await import("../detect.ts")'],
  ["output/csv.ts", 'export { Grid } from "../extras/sheet/grid.ts";'],
  ["input/judge-text/scanner.ts", 'import { Grid } from "../../extras/sheet/grid.ts";'],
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
