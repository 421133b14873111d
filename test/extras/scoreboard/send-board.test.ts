import * as fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { render, solve, standings } from "../../../src/index.ts";
import { board, edited } from "../../support/boards.ts";
import { settled } from "../../support/contests.ts";
import { read, workbook } from "../../support/sheets.ts";

const brief = ({ name, place, solved, penalty, asPlayed }) =>
  `${name}: ${place} ${solved} ${penalty}, played ${asPlayed.place} ${asPlayed.penalty}`;

const RIGHT = [
  "Blue Owls: 1 3 185, played 1 185",
  "Red Foxes: 2 3 240, played 3 420",
  "Gold Newts: 3 3 305, played 2 310",
  "Green Yaks: 4 2 80, played 4 80",
];

const vjudgeCells = Papa.parse(board("vjudge.csv").trim()).data;

test.each([
  ["a table of minutes", board("minutes.csv"), { times: "clock" }],
  ["vjudge's CSV", board("vjudge.csv"), { duration: 300 }],
  ["vjudge's xlsx", workbook({ Rank: vjudgeCells }), { duration: 300 }],
  ["a Codeforces reply", board("codeforces.json"), {}],
  ["its result alone", JSON.stringify(JSON.parse(board("codeforces.json")).result), {}],
  ["a Standard Ranklist", board("srk.json"), {}],
])("%s is replayed", async (_name, input, options) => {
  const [contest] = (await standings(input, options)).contests;
  expect([contest.problems, contest.standings.map(brief)]).toEqual([["A", "B", "C"], RIGHT]);
  expect(await solve(input, { ...options, participant: "Red Foxes" })).toEqual([2]);
});

test("csv tells what the order cost", async () => {
  const { data } = Papa.parse(await render(board("srk.json"), { format: "csv" }), { header: true });
  expect(data[1]).toMatchObject({ place: "2", as_played_place: "3", as_played_penalty: "420" });
});

describe("a row of acceptance times in 10 minutes", () => {
  const rowOf = async (cells) => {
    const { contests, warnings = [] } = await standings(`Duration,10\nTeam,A,B,C\nZoë,${cells}`, {
      times: "clock",
    });
    const [{ solved, penalty, asPlayed }] = contests[0].standings;
    return [solved, penalty, asPlayed.penalty, ...warnings.map(({ code }) => code)];
  };

  test.each([
    ["is rounded down", "0:04:59,,", [1, 4, 4]],
    ["starts at minute 1", "0:00:20,,", [1, 1, 1]],
    ["has its gaps put in the best order", "9,7,", [2, 11, 16]],
    ["is spread where it shares a minute", "0:03:10,0:03:20,0:03:30", [3, 8, 12]],
    ["is spread backward at the end", "10,10,10", [3, 13, 27]],
    ["loses a solve after the end, if only by a second", "0:10:00,0:10:01,", [1, 10, 10, "late_solves"]],
    ["may hold wrong tries", "0:02:00 (-4),(-2),-1", [1, 2, 2]],
    ["is doubted where it holds 0", "0,,", [1, 1, 1, "rounded"]],
  ])("%s", async (_name, cells, expected) => {
    expect(await rowOf(cells)).toEqual(expected);
  });
});

const ranklist = (duration, rows) =>
  JSON.stringify({
    contest: { duration: [duration, "min"] },
    problems: rows[0].map(() => ({})),
    rows: rows.map((row, index) => ({
      user: { name: `Team ${index}` },
      statuses: row.map((second) =>
        second === null ? { result: null } : { result: "AC", time: [second, "s"] },
      ),
    })),
  });

test("everyone keeps their count, the best order is never worse, and places as played follow the rules", () => {
  const row = fc.array(fc.option(fc.nat(800)), { minLength: 6, maxLength: 6 });
  return fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 6, max: 12 }),
      fc.array(row, { minLength: 1 }),
      async (duration, rows) => {
        const [{ standings: all }] = (await standings(ranklist(duration, rows), { duration })).contests;
        for (const { index, solved, penalty, asPlayed } of all) {
          expect(solved).toBe(
            rows[index - 1].filter((second) => second !== null && second <= duration * 60).length,
          );
          expect(penalty).toBeLessThanOrEqual(asPlayed.penalty);
          const ahead = all.filter(
            (other) => (other.solved - solved || asPlayed.penalty - other.asPlayed.penalty) > 0,
          );
          expect(asPlayed.place).toBe(ahead.length + 1);
        }
      },
    ),
  );
});

test("ties=last-solve holds as played too", async () => {
  const input = "Duration,99\nTeam,A,B\nLate,10,50\nEarly,20,40";
  const played = async (ties) =>
    Object.fromEntries(
      (await standings(input, { times: "clock", ties })).contests[0].standings.map((row) => [
        row.name,
        row.asPlayed.place,
      ]),
    );
  expect(await played("shared")).toEqual({ Late: 1, Early: 1 });
  expect(await played("last-solve")).toEqual({ Late: 2, Early: 1 });
});

test("a Ranklist's times come in every unit, and its texts in translations", async () => {
  const input = edited("srk.json", ({ contest, rows: [{ user, statuses }] }) => {
    contest.duration = [5 / 24, "d"];
    user.name = { "zh-CN": "蓝", fallback: "Blue Owls" };
    statuses[0].time = [3_310_000, "ms"];
    statuses[1].time = [0.25, "h"];
    statuses[2].time = [115.9, "min"];
  });
  expect((await standings(input)).contests[0].standings.map(brief)).toEqual(RIGHT);
});

test("a Codeforces reply of 30,000 rows loses only its practice rows, and names a party by its handles", async () => {
  const input = edited("codeforces.json", (result) => {
    result.rows = Array.from({ length: 30_000 }, (_, index) => ({
      party: {
        members: [{ handle: `a${index}` }, { handle: "b" }],
        participantType: index % 3 === 2 ? "PRACTICE" : "CONTESTANT",
      },
      problemResults: [
        { points: 1, bestSubmissionTimeSeconds: 60 * (1 + (index % 3)) },
        { points: 0 },
        { points: 0 },
      ],
    }));
  });
  const { rows, place, codes } = await read(input, { participant: "a1, b" });
  expect([rows.length, place, codes]).toEqual([20_000, 10_001, ["skipped_row"]]);
});

test("partial marks are no solve", async () => {
  const input = edited("codeforces.json", ({ contest, rows }) => {
    contest.type = "IOI";
    rows[0].problemResults[0].points = 100;
  });
  expect((await read(input)).rows.slice(0, 2)).toEqual(["Blue Owls 1 55", "Gold Newts 0 0"]);
});

test.each([
  [
    "codeforces.json",
    "unfinished_board",
    "CODING",
    ({ contest }) => Object.assign(contest, { phase: "CODING" }),
  ],
  [
    "codeforces.json",
    "unfinished_board",
    "frozen",
    ({ contest }) => Object.assign(contest, { frozen: true }),
  ],
  ["codeforces.json", "other_rules", "CF", ({ contest }) => Object.assign(contest, { type: "CF" })],
  [
    "srk.json",
    "unfinished_board",
    "frozen",
    ({ rows }) => Object.assign(rows[0].statuses[0], { result: "?" }),
  ],
  ["srk.json", "other_rules", "score", (root) => Object.assign(root, { sorter: { algorithm: "score" } })],
  ["srk.json", "late_solves", "166 minutes", ({ contest }) => Object.assign(contest, { duration: [2, "h"] })],
  [
    "srk.json",
    "unfinished_board",
    "still running",
    (root) => {
      root.contest.startAt = "2020-01-01T10:00:00Z";
      root._now = "2020-01-01T14:00:00Z";
    },
  ],
])("%s warns with %s of %s", async (name, code, words, edit) => {
  const { codes, told } = await read(edited(name, edit));
  expect(codes).toContain(code);
  expect(told).toContain(words);
});

test.each([
  ['{"status":"FAILED","comment":"contestId: no such contest"}', {}, "bad_scoreboard", "no such contest"],
  ['{"status":"OK","result":[]}', {}, "bad_scoreboard", "contest.standings"],
  [
    edited("codeforces.json", (result) => Object.assign(result, { rows: [] })),
    {},
    "bad_scoreboard",
    "nobody",
  ],
  [edited("srk.json", ({ rows }) => rows[1].statuses.pop()), {}, "bad_scoreboard", "rows[1].statuses"],
  [
    edited("srk.json", ({ rows }) => Object.assign(rows[0].statuses[0], { time: [3, "weeks"] })),
    {},
    "bad_scoreboard",
    "units",
  ],
  [edited("srk.json", ({ contest }) => delete contest.duration), {}, "no_duration", "set duration=300"],
  [board("vjudge.csv"), {}, "no_duration", "duration"],
  ["Duration,2\nTeam,A,B,C\nZoë,1,1,2", { times: "clock" }, "bad_scoreboard", "3 solves in 2 minutes"],
  [board("srk.json"), { times: "solve" }, "bad_option", "times"],
  ["1\n1 1 9\n3\n", { times: "clock" }, "bad_option", "times"],
])("refusal %# says what to mend", async (input, options, code, words) => {
  expect(await settled(solve(input, options))).toMatchObject({
    code,
    message: expect.stringContaining(words),
  });
});
