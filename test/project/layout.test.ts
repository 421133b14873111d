import { existsSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";

/** These try the product as a whole. */
const WHOLE = /^(project|e2e|browser|install|real)\//;

/** Both `contest/score.test.ts` and `contest/score.mistakes.test.ts` are about `src/contest/score.ts`. */
function sourceOf(path) {
  const file = path.replace(/(\.[\w-]+)?\.test\.ts$/, ".ts");
  return file.startsWith("scripts/") ? file : `src/${file}`;
}

test("a test's path follows from its source's", () => {
  const tests = readdirSync("test", { recursive: true })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => path.endsWith(".test.ts") && !WHOLE.test(path));
  expect(tests).toContain("contest/score.test.ts");
  expect(tests.filter((path) => !existsSync(sourceOf(path)))).toEqual([]);
});
