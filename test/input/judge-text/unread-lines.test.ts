import { expect, test } from "vitest";
import { standings } from "../../../src/index.ts";
import { lines } from "../../support/contests.ts";

const TEXT = "Input / 2 / 2 2 60 / 25 30 / 10 20 / 2 2 40 / 15 5 / 35 9";

test.each([
  ["Output / 2 1", "note"],
  ["Output / 25 30", "doubt"],
  ["Output / 2 1 1", "doubt"],
  ["Note / In the second of these 2 contests, row 1 wins by far", "note"],
])("%j below a text is a %s", async (below, level) => {
  const { warnings } = await standings(lines(`${TEXT} / ${below}`));
  expect(warnings).toMatchObject([{ code: "pasted_text", level }]);
});
