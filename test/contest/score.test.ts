import * as fc from "fast-check";
import { expect, test } from "vitest";
import { scoreSorted } from "../../src/contest/score.ts";
import { render, solve } from "../../src/index.ts";
import { contestOf, judgeText } from "../support/contests.ts";
import { bruteScore, naivePlace } from "../support/naive.ts";
import { CASES } from "./cases.ts";

test.each(Object.keys(CASES))("%s", async (name) => {
  const [input, places] = CASES[name];
  expect(await solve(input)).toEqual(places);
});

test("shortest first scores what the best of all orders does", () =>
  fc.assert(
    fc.property(contestOf(), ({ rows: [row], duration }) => {
      const sorted = row.toSorted((a, b) => a - b);
      expect(scoreSorted(sorted, row.length, duration)).toEqual(bruteScore(row, duration));
    }),
  ));

test("places are those of trying every order", () =>
  fc.assert(
    fc.asyncProperty(fc.array(contestOf(), { minLength: 1, maxLength: 4 }), async (contests) => {
      const places = contests.map((contest) => naivePlace(contest, { score: bruteScore }));
      expect(await solve(judgeText(contests))).toEqual(places);
    }),
  ));

test("the text has a line for each of many contests", async () => {
  const contests = Array.from({ length: 10_000 }, (_, index) => ({
    duration: 9,
    rows: [[1 + (index % 3)], [2]],
  }));
  expect(await render(judgeText(contests))).toBe(
    contests.map((contest) => `${naivePlace(contest)}\n`).join(""),
  );
});
