// What a clone on a Mac or on Windows depends on.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import lock from "../../package-lock.json" with { type: "json" };
import { scratchFolder } from "../support/run.ts";

test("Node 24 is locked for five platforms, and required on none", () => {
  const nodes = Object.entries(lock.packages).filter(([, { bin }]) => bin?.node);
  expect(
    nodes
      .map(([, { os, cpu, version, optional }]) => `${os} ${cpu} ${Number.parseInt(version, 10)} ${optional}`)
      .sort(),
  ).toEqual(
    ["darwin arm64", "darwin x64", "linux arm64", "linux x64", "win32 x64"].map(
      (platform) => `${platform} 24 true`,
    ),
  );
});

test.runIf(existsSync(".git"))("core.autocrlf changes no source, and no fixture", () => {
  const paths = ["src/index.ts", ".ci/run", "test/fixtures/sheets/mistakes/trailing-nul.txt"];
  const attributes = execFileSync("git", ["check-attr", "eol", "text", ...["--", ...paths]], {
    encoding: "utf8",
  });
  expect(attributes).toMatch(/index.ts: eol: lf.*run: eol: lf.*trailing-nul.txt: text: unset/s);
});

test("the linter fails on a promise that nobody awaits", () => {
  const folder = scratchFolder();
  const config = { ...JSON.parse(readFileSync("biome.json", "utf8")), $schema: undefined, vcs: undefined };
  writeFileSync(join(folder, "biome.json"), JSON.stringify(config));
  writeFileSync(join(folder, "floating.ts"), "async function work() {}\nwork();\n");
  const biome = resolve("node_modules/@biomejs/biome/bin/biome");
  expect(() => execFileSync(process.execPath, [biome, "lint"], { cwd: folder, stdio: "pipe" })).toThrow(
    "noFloatingPromises",
  );
});
