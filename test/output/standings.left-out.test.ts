// A replay with a team or a problem left out.
import { expect, test } from "vitest";
import { render } from "../../src/index.ts";
import { board, facts } from "../support/boards.ts";
import { lines } from "../support/contests.ts";

const TABLE = lines(
  "Rank,Team,Solved,Penalty,A,B,C / 1,Owls,3,230,1/10,2/70,1/130 / 2,Foxes,2,100,1/40,1/60, / 3,Yaks,1,90,3/50,,",
);
const CLOCK = { duration: 300, times: "clock" };
const starsOn = (page) => page.match(/★\d+/g) ?? [];

test("a team's stars go with it", async () => {
  const page = await render(TABLE, { ...CLOCK, without: "Owls", format: "html" });
  expect(starsOn(page)).toEqual(["★60"]);
  expect(page).toContain("Left out: the row “<bdi>Owls</bdi>”.");
});

test("so they do on a site's own board", async () => {
  const pageOf = (without) => render(board("srk.json"), { without, format: "html" });
  const all = starsOn(await pageOf());
  const { rows } = await facts(board("srk.json"));
  const left = starsOn(await pageOf(/^[^:(]+/.exec(rows[0])[0]));
  expect(all).toEqual(expect.arrayContaining(left));
  expect(left.length).toBeLessThan(all.length);
});

test("a problem that is left out is still in the board's own score", async () => {
  const options = { ...CLOCK, problems: "A,C" };
  const { rows, codes } = await facts(TABLE, options);
  expect(rows.map((row) => row.split(",")[0])).toEqual(["Owls: 1 3 230", "Foxes: 2 2 100", "Yaks: 3 1 90"]);
  expect(codes).toEqual([]);
  expect(await render(TABLE, { ...options, format: "html" })).toContain(
    "Left out: the problem “<bdi>B</bdi>”.",
  );
});

test("a score that is wrong with all the problems is still told", async () => {
  expect((await facts(TABLE.replace("2,100", "2,400"), { ...CLOCK, problems: "A,C" })).codes).toEqual([
    "score_mismatch",
  ]);
});
