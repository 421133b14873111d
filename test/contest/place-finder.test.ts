import { expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import { lines, settled } from "../support/contests.ts";

test.each([
  [10_000_000, "cut_short"],
  [10_000_001, "too_large"],
])("the first row of a huge contest, with participant %i chosen, is %s", async (participant, code) => {
  expect(await settled(solve(lines("1 / 20000000 1 9 / 5"), { participant }))).toMatchObject({ code });
});
