import { expect, test } from "vitest";
import { solve, standings } from "../../../src/index.ts";
import { settled } from "../../support/contests.ts";

const parted = (character) => `1\n2 2 9\n4${character}5\n1 2\n`;

test.each([0xa0, 0x2000, 0x200b, 0x202f, 0x3000, 0xfeff])("character %i parts two numbers", async (code) => {
  const { contests, warnings } = await standings(parted(String.fromCodePoint(code)));
  expect({ place: contests[0].place, warnings }).toEqual({ place: 2, warnings: undefined });
});

test.each([0x200c, 0x2014, 0x2020, 0x2030, 0x3001, 0x20ac])("character %i does not", async (code) => {
  expect(await settled(solve(parted(String.fromCodePoint(code))))).toMatchObject({
    code: "not_a_number",
    line: 3,
  });
});

test("a byte-order mark takes up no column", async () => {
  expect(await settled(solve("\ufeff1 1 2 9 4 ?"))).toMatchObject({ line: 1, column: 11 });
});
