// The options `names` and `without`.
import { expect, test } from "vitest";
import { solve, standings } from "../../../src/index.ts";
import { board, facts } from "../../support/boards.ts";
import { lines, SAMPLE, settled } from "../../support/contests.ts";
import { read } from "../../support/sheets.ts";

const table = (...rows) =>
  lines(
    [
      "Duration,120",
      "Team,Captain,A,B,C",
      "Owls,Ida,15,40,62",
      ...rows,
      "Foxes,Ole,20,33,95",
      "Yaks,Bo,28,31,70",
    ].join(" / "),
  );
const CONTEST = ["Owls 3 187", "Foxes 2 73", "Yaks 2 87"];

test("names chooses the column of names, in any letter case", async () => {
  expect((await read(table(), { names: "captain" })).rows).toEqual(["Ida 3 187", "Ole 2 73", "Bo 2 87"]);
});

test.each([["Captain,Team"], [["Captain", "Team"]]])("names joins the columns %j", async (names) => {
  expect((await read(table(), { names })).rows[0]).toBe("Ida Owls 3 187");
});

test("names may choose numbers, under a header that nothing else marks", async () => {
  expect((await read(lines("Nro,1,2 / 7,15,40 / 9,20,33"), { names: "Nro", duration: 60 })).rows).toEqual([
    "7 2 70",
    "9 2 73",
  ]);
});

test.each([
  ["every row of a name, before its cells are read", ["Elks,Al,soon,#REF!,0", "elks,Cy,1,2,3,4"], "Elks"],
  ["names that hold commas, and not their parts", ['"Yaks, Then Elks",Al,1,2,3'], "yaks, then elks"],
  ["a line that would be refused", ["Elks;1;2;3"], "Elks;1;2;3"],
  ["several, as a list", ["Elks,Al,1,2,3", "Emus,Cy,1,2,3"], ["Emus", "Elks"]],
])("without leaves out %s", async (_name, rows, without) => {
  expect(await read(table(...rows), { without, problems: "A,B,C" })).toMatchObject({
    rows: CONTEST,
    codes: [],
  });
});

test("participant and index count the rows that remain", async () => {
  const [contest] = (await standings(table(), { without: "Owls", participant: 2 })).contests;
  expect([contest.participant, contest.standings.map(({ index }) => index)]).toEqual(["Yaks", [1, 2]]);
});

test.each([
  [{ without: "Owls" }, 2],
  [{ problems: "A" }, 3],
])("a summary stays passed over with %j, though it no longer shows", async (options, teams) => {
  for (const summary of ["Total,,63,104,227", "Paras,,15,31,62"])
    expect((await read(`${table()}${summary}`, options)).rows).toHaveLength(teams);
});

test("a past scoreboard leaves rows out by any of their names, and is no part for that", async () => {
  const { rows } = await facts(board("names.json"), { without: "苔藓,Fern (South College)" });
  expect(rows).toEqual(["Fern (North College): 2 1 20, 0 wrong, at best 2 20"]);
  for (const [name, options] of [
    ["codeforces.json", {}],
    ["vjudge.csv", { duration: 300 }],
  ]) {
    const found = await facts(board(name), { ...options, without: "Blue Owls" });
    expect(found.rows[0]).toMatch(/^Gold Newts: 2 3 /);
    expect(found.codes).not.toContain("partial_board");
  }
});

test.each([
  [table(), { without: "Owls,Bats" }, 'lists "Bats", but the rows are "Owls", "Foxes"'],
  [table(), { without: "Owls,Foxes,Yaks" }, "everybody"],
  [table(), { names: "Crew" }, 'headings are "Team", "Captain"'],
  [table(), { names: "A", problems: "A,B" }, "both the names and a problem"],
  [board("srk.json"), { without: "Bats" }, 'lists "Bats"'],
  [board("srk.json"), { names: "Team" }, "no columns"],
  [SAMPLE, { without: "Rudolf" }, "no rows to leave out"],
])("refusal %# is a bad option", async (input, options, words) => {
  expect(await settled(solve(input, options))).toMatchObject({
    code: "bad_option",
    message: expect.stringContaining(words),
  });
});

test.each([
  [table("Share,Al,80%,60%,5%"), /To leave out "Share", set without=Share/],
  [table("Elks,Al,soon,2,3"), /set unsolved=soon/],
  [`${table()}Total,,1,2,3`, /without=Total/],
  [table("Elks 1 2 3"), /without="Elks 1 2 3"/],
  [lines("Duration,9 / Nro,Candy / 7,5"), /names=Nro/],
])("refusal %# gives the option that mends it, with its value", async (input, advice) => {
  await expect(solve(input)).rejects.toThrow(advice);
});

test.each([
  "Foxes\u200b",
  "\u200fFoxes",
  "Fo\u00adxes",
  "\u202bFoxes\u202c",
  "Red\nFoxes",
  "Red \u2060\n Foxes",
])("%j is chosen and left out by what is seen of it", async (name) => {
  const [input, seen] = [table().replace("Foxes", `"${name}"`), name.includes("Red") ? "Red Foxes" : "Foxes"];
  expect(await solve(input, { participant: seen })).toEqual([2]);
  expect((await read(input, { without: seen })).rows).toEqual(["Owls 3 187", "Yaks 2 87"]);
});
