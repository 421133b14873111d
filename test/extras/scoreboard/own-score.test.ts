import { expect, test } from "vitest";
import { standings } from "../../../src/index.ts";
import { lines } from "../../support/contests.ts";

/** "3/7" is minute 7 on the third try, for a penalty of 47, or minute 3 on the seventh, for one of 123. */
async function readWith(penalties) {
  const cells = ["Owls,3/7", "Foxes,4/8", "Yaks,5/9", "Newts,6/9"];
  const rows = cells.map((row, at) => `${row},1/1,2,${penalties[at] + 1}`);
  const board = lines(["Team,A,B,Solved,Penalty", ...rows].join(" / "));
  const { contests, warnings = [] } = await standings(board, { times: "clock", duration: 300 });
  const inOrder = contests[0].standings.toSorted((a, b) => a.index - b.index);
  return {
    wrongTries: inOrder.map(({ wrongTries }) => wrongTries),
    isDoubted: warnings.some(({ code }) => code === "score_mismatch"),
  };
}

test("a board's own score settles what its cells mean", async () => {
  expect(await readWith([123, 144, 165, 166])).toEqual({ wrongTries: [6, 7, 8, 8], isDoubted: false });
});

test("a score that half the rows do not fit settles nothing", async () => {
  expect(await readWith([123, 144, 500, 600])).toEqual({ wrongTries: [2, 3, 4, 5], isDoubted: true });
});
