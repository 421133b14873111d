import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import { lines, settled } from "../support/contests.ts";

const TABLE = lines(
  "Duration,99 / Team,School,A / Night Owls,North U,5 / Łódź Lambdas,East U,6 / Zoë,West U,7 / Night Herons,South U,8",
);

test.each([
  ["owls", "Night Owls"],
  ["Lodz Lambdas", "Łódź Lambdas"],
  ["zoe", "Zoë"],
  ["south u", "Night Herons"],
  ["Nihgt Herons", "Night Herons"],
  ["Olws", "Night Owls"],
])("%j is refused, and %j is offered", async (typed, name) => {
  for (const option of ["participant", "without"])
    expect(await settled(solve(TABLE, { [option]: typed }))).toMatchObject({
      message: expect.stringContaining(`The nearest is "${name}"`),
      mend: { [option]: name },
    });
});

test("several near names are listed, and none is a mend", async () => {
  const { message, mend } = await settled(solve(TABLE, { participant: "night" }));
  expect(message).toContain('"Night Owls" (index 1) and "Night Herons" (index 4)');
  expect(mend).toBeUndefined();
});

test("a mend keeps the other names of its list", async () => {
  expect((await settled(solve(TABLE, { without: "Zoë,owls" }))).mend).toEqual({ without: "Zoë,Night Owls" });
});

test("a board's team is offered by its organization", async () => {
  const board = readFileSync("test/fixtures/scoreboards/names.json");
  await expect(solve(board, { participant: "South College" })).rejects.toThrow('"Fern (South College)"');
});

test("a name that is near none gets an example", async () => {
  await expect(solve(TABLE, { participant: "Quokka" })).rejects.toThrow('such as "Night Owls"');
});
