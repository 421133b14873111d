// A board's own ranks and scores, found by their arithmetic.
import { expect, test } from "vitest";
import { render, solve, standings } from "../../../src/index.ts";
import { facts } from "../../support/boards.ts";
import { lines } from "../../support/contests.ts";

const CLOCK = { duration: 300, times: "clock" };

/** A page from rows as `lines` takes them. A "|" parts the lines of a cell. */
function page(text) {
  const rows = text
    .split(" / ")
    .map((row) => `<tr><td>${row.replaceAll(",", "<td>").replaceAll("|", "<br>")}`);
  return `<!doctype html><table>${rows.join("")}</table>`;
}

async function officialOf(input, options = CLOCK) {
  const { rows, codes } = await facts(input, options);
  return [rows.map((row) => /: (.*) wrong/.exec(row)[1]), codes];
}

const UNHEADED = page(
  "#,,,A,B,C,D / 1,Hares|North U,4|1k,200 (+2),240 (+1),270,290 / *,Guests|Old U,3|260,30,80,150, / 2,Owls|South U,2|110,25,65 (+1),, / 3,Yaks|East U,2|150,40,,110, / 4,Elks|West U,1|45,45,,,",
);

test("a rank under # and a score under no heading are the board's own", async () => {
  expect(await officialOf(UNHEADED)).toEqual([
    ["1 4 1060, 3", "null 3 260, 0", "2 2 110, 1", "3 2 150, 0", "4 1 45, 0"],
    [],
  ]);
});

test("the first line of a name chooses its team", async () => {
  const { contests } = await standings(UNHEADED, { ...CLOCK, participant: "Owls" });
  expect(contests[0].participant).toBe("Owls\nSouth U");
});

test.each([
  [
    "a score over its penalty, which the jury changed",
    page("#,,,A,B / 1,Owls,2|70 *,20,60 (+1) / 2,Foxes,2|90,25,65 / 3,Yaks,1|40,40, / 4,Elks,1|45,45,"),
    ["1 2 70, 1", "2 2 90, 0", "3 1 40, 0", "4 1 45, 0"],
    ["score_mismatch"],
  ],
  [
    "a total of attempts and solves",
    page(
      "Name,A,B,Total att/solv / Owls,1/20,3/70,4/2 / Foxes,1/35,1/110,2/2 / Yaks,2/40,4/--,6/1 / All,4/20/3,8/70/2,12/5",
    ),
    ["1 2 130, 2", "2 2 145, 0", "3 1 60, 1"],
    ["skipped_row"],
  ],
  [
    "ten minutes a try",
    lines("Rank,Team,Solved,Penalty,A,B / 1,Owls,2,170,0:50:00 (-2),1:40:00 / 2,Yaks,1,80,1:20:00,(-1)"),
    ["1 2 170, 2", "2 1 80, 0"],
    [],
  ],
  [
    "namesakes",
    lines("Rank,Team,Solved,Penalty,A / 1,Owls,1,20,1/20 / 2,spare,0,0, / 3,spare,0,0, / 4,Yaks,0,0,2/-"),
    ["1 1 20, 0", "2 0 0, 0", "3 0 0, 0", "4 0 0, 0"],
    [],
  ],
  [
    "ranks after the problems, which break a tie",
    lines("Team,A,B,Sija / Owls,1/20,1/50,1 / Foxes,1/30,,2 / Yaks,,1/30,3"),
    ["1 2 70, 0", "2 1 30, 0", "3 1 30, 0"],
    [],
  ],
  [
    "ranks that go against the scores",
    lines("Rank,Team,Solved,Penalty,A,B / 1,Fern,1,20,20, / 2,Moss,2,110,50,60"),
    ["2 1 20, 0", "1 2 110, 0"],
    ["score_mismatch", "skipped_column"],
  ],
])("a board with %s", async (_kind, input, rows, codes) => {
  expect(await officialOf(input)).toEqual([rows, codes]);
});

test.each([
  ["is a doubt in a small board", 290, ["doubtful_table"]],
  ["is proven by a number past the end", 310, []],
])("a penalty within each cell %s", async (_kind, number, codes) => {
  const input = page(
    `#,Name,,A,B / 1,Owls,2|(${10 + number}),1 (10),3 (${number}) / 2,Yaks,1|(80),3 (80),2 / 3,Elks,1|(95),,2 (95)`,
  );
  const { contests, warnings = [] } = await standings(input, CLOCK);
  const owls = contests[0].standings[0];
  expect([owls.asPlayed.penalty, owls.wrongTries]).toEqual([10 + number - 40, 2]);
  expect(warnings.map(({ code }) => code)).toEqual(codes);
});

test("in a ranklist, a score with no time has a time of 0", async () => {
  const row = (name) => ({ user: { name }, score: { value: 0 }, statuses: [{ result: null }] });
  const board = { contest: { duration: [5, "h"] }, problems: [{}], series: [{}], rows: ["a", "b"].map(row) };
  expect((await officialOf(JSON.stringify(board), {}))[0]).toEqual(["1 0 0, 0", "1 0 0, 0"]);
});

test.each([
  ["Owls", [2], /answer, 2nd, is an estimate.*official place is 1st/],
  ["Guests", [4], /answer, 4th, is an estimate.*unofficial/],
  ["Yaks", [3], /^$/],
])("the bare place of %s says so if it is not the official one", async (participant, places, note) => {
  const board = lines(
    "Rank,Team,Solved,Penalty,A,B / 1,Owls,2,150,1/50,1/100 / 2,Foxes,2,190,1/90,1/100 / 3,Yaks,1,10,1/10, / -,Guests,1,20,1/20,",
  );
  const told = [];
  const options = {
    ...CLOCK,
    participant,
    onWarning: ({ code, message }) => told.push(`${code} ${message}`),
  };
  expect(await solve(board, options)).toEqual(places);
  expect(told.splice(0).join()).toMatch(note);
  await render(board, { ...options, format: "html" });
  expect(told).toEqual([]);
});
