import { expect, test } from "vitest";
import { standings } from "../../../src/index.ts";
import { lines } from "../../support/contests.ts";

const TEXT = "Input / 2 / 2 2 60 / 25 30 / 10 20 / 2 2 40 / 15 5 / 35 9";

test.each([
  ["Output / 2 1", "note"],
  ["Output / 25 30", "doubt"],
  ["Output / 2 1 1", "doubt"],
  ["Output / 2 / 1 / Note / In the second of these 2 contests, row 1 wins by far", "note"],
  ["Output / 2 / 1 / Amir 40 40 (who joined late)", "doubt"],
  ["Output / 2 / 1 / Amir 40 - (who joined late)", "doubt"],
  ["There is no output yet / Amir needs 10", "doubt"],
  ["Antwort / 2 / 1 / Im 2. Fall gewinnt Zeile 1", "note"],
  ["Note / In the second of these 2 contests, row 1 wins by far", "doubt"],
])("%j below a text is a %s", async (below, level) => {
  const { warnings } = await standings(lines(`${TEXT} / ${below}`));
  expect(warnings).toMatchObject([{ code: "pasted_text", level }]);
});

const CONTEST = "2 1 120 / 30 / 20";

test.each([
  [`Sample Input 1 / 1 / ${CONTEST} / Sample Output 1 / 2`, "note"],
  [`Problem 1846C / 1 second / Input / ${CONTEST}`, "note"],
  [`Input / 1 / ${CONTEST} / Expected: / 2`, "note"],
  [`Aufgabe 3 / Eingabe / 1 / 2 2 120 / 30 30 / 20 20 / Ausgabe / 2`, "note"],
  [`1 / ${CONTEST} / Amir: / 2`, "doubt"],
  [`t = 2 / Input / ${CONTEST}`, "doubt"],
  [`Input: 2 / ${CONTEST} / Output / 2`, "doubt"],
])("%j is answered with a %s", async (text, level) => {
  const { contests, warnings } = await standings(lines(text));
  expect([contests[0].place, warnings]).toMatchObject([2, [{ code: "pasted_text", level }]]);
});
