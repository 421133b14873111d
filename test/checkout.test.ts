// What a clone on a Mac or on Windows depends on.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import lock from "../package-lock.json" with { type: "json" };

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
  const paths = ["src/index.ts", ".ci/run", "test/fixtures/sheets/told/ctrl-z.txt"];
  const attributes = execFileSync("git", ["check-attr", "eol", "text", ...["--", ...paths]], {
    encoding: "utf8",
  });
  expect(attributes).toMatch(/index.ts: eol: lf.*run: eol: lf.*ctrl-z.txt: text: unset/s);
});
