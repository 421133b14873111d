import { expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { inChunks, settled } from "../../support/contests.ts";

test("a word that is longer than any chunk is refused where it starts", async () => {
  const text = `1\n1 2 9\n4 ${"?".repeat(300_000)}`;
  expect(await settled(solve(inChunks(text, [5000])))).toMatchObject({
    code: "not_a_number",
    line: 3,
    column: 3,
  });
});
