import { expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { inChunks, judgeText } from "../../support/contests.ts";
import { naivePlace } from "../../support/naive.ts";

test("a pasted text that comes in one reused buffer is read again as it was sent", async () => {
  const rows = Array.from({ length: 40_000 }, (_, at) => [10 + (((at + 7) * 7919) % 83)]);
  const contest = { duration: 100, rows };
  expect(await solve(inChunks(`Input\n${judgeText([contest])}`, [3000]))).toEqual([naivePlace(contest)]);
});
