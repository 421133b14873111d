// CLICS event feeds.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { board, facts } from "../../support/boards.ts";
import { inChunks, settled } from "../../support/contests.ts";

const FEED = readFileSync("examples/event-feed.ndjson", "utf8");
const EVENTS = FEED.trim().split("\n").map(JSON.parse);
const RIGHT = [
  "Paper Tigers (North College): 2 3 301, 1 wrong, at best 1 170",
  "Night Herons (South College): 1 3 244, 0 wrong, at best 1 244",
  "Iron Snails (North College): 3 1 42, 0 wrong, at best 3 42",
];

const feedOf = (events) => events.map((event) => JSON.stringify(event)).join("\n");
const event = (type, data) => ({ type, id: data.id, data });
const after = (...events) => facts(feedOf([...EVENTS, ...events]));
const submit = (id, contest_time, ...verdicts) => [
  event("submissions", { id, team_id: "3", problem_id: "c", contest_time }),
  ...verdicts.map((judgement_type_id, at) =>
    event("judgements", { id: id + at, submission_id: id, judgement_type_id }),
  ),
];
const RUN = '{"type":"runs","id":"1","data":{"id":"1","judgement_id":"1"}}\n';

test.each(
  Object.entries({
    "lines with an id": FEED,
    "lines with an op": feedOf(
      EVENTS.map(({ type, data }, at) => ({
        type: type.replace(/^contest$/, "contests"),
        id: `e${at}`,
        op: "create",
        data,
      })),
    ),
    "lines with no id": feedOf(EVENTS.map(({ type, data }) => ({ data, type, token: "t" }))),
    "endpoints for types": feedOf(
      EVENTS.map(({ type, id, data }) => ({
        contest_id: "c",
        endpoint: type === "contest" ? undefined : type,
        id,
        data,
      })),
    ),
    "whole lists": feedOf(
      Object.entries(Object.groupBy(EVENTS, ({ type }) => type)).map(([type, all]) => ({
        type,
        id: null,
        data: all.map(({ data }) => data),
      })),
    ),
    "every event twice": FEED + FEED,
    "blank lines, test cases, CRLF and a BOM": `\ufeff${FEED.replaceAll("\n", `\r\n\r\n${RUN}`)}`,
    "CR alone": FEED.replaceAll("\n", "\r"),
    "a penalty written as a time": FEED.replace('"penalty_time":20', '"penalty_time":"0:20:00.000"'),
    gzip: gzipSync(FEED),
    "UTF-16": Buffer.from(`\ufeff${FEED}`, "utf16le"),
  }),
)("a feed with %s gives the board", async (_name, feed) => {
  expect(await facts(feed)).toMatchObject({ rows: RIGHT, codes: [] });
});

test("where chunks are cut does not matter", async () => {
  expect((await facts(inChunks(FEED.replaceAll("\n", `\n${RUN.repeat(50)}`), [7, 900]))).rows).toEqual(RIGHT);
});

test.each([
  ["the last judgement holds", submit("x", "1:00:00", "WA", "AC"), "2 102, 0 wrong"],
  ["so a solve can be taken back", submit("x", "1:00:00", "AC", "WA"), "1 42, 0 wrong"],
  ...["valid", "current"].map((field) => [
    `but not one with ${field}: false`,
    [
      ...submit("x", "1:00:00", "WA"),
      event("judgements", { id: "old", submission_id: "x", judgement_type_id: "AC", [field]: false }),
    ],
    "1 42, 0 wrong",
  ]),
  [
    "tries count in the order of time",
    [...submit("x", "1:00:00", "AC"), ...submit("y", "0:50:00", "WA"), ...submit("z", "1:10:00", "WA")],
    "2 122, 1 wrong",
  ],
  [
    "nothing counts before the start, or from the end on",
    [...submit("x", "-0:01:00", "AC"), ...submit("y", "5:00:00", "AC")],
    "1 42, 0 wrong",
  ],
  [
    "a submission can be deleted",
    [...submit("x", "1:00:00", "AC"), { type: "submissions", id: "x", data: null }],
    "1 42, 0 wrong",
  ],
  [
    "in the oldest shape too",
    [...submit("x", "1:00:00", "AC"), { type: "submissions", id: "e", op: "delete", data: { id: "x" } }],
    "1 42, 0 wrong",
  ],
])("%s", async (_name, events, score) => {
  expect((await after(...events)).rows[2]).toContain(`: 3 ${score}`);
});

test("the earlier last solve breaks a tie, even with ties=shared", async () => {
  const accepted = (team_id, problem_id, contest_time) => [
    event("submissions", { id: team_id + problem_id, team_id, problem_id, contest_time }),
    event("judgements", {
      id: team_id + problem_id,
      submission_id: team_id + problem_id,
      judgement_type_id: "AC",
    }),
  ];
  const feed = feedOf([
    ...EVENTS.filter(({ type }) => type !== "submissions" && type !== "judgements"),
    ...accepted("1", "a", "0:10:00"),
    ...accepted("1", "b", "0:50:00"),
    ...accepted("2", "a", "0:20:00"),
    ...accepted("2", "b", "0:40:00"),
  ]);
  const { rows } = await facts(feed, { ties: "shared" });
  expect(rows.slice(0, 2)).toEqual([
    expect.stringContaining(": 2 2 60,"),
    expect.stringContaining(": 1 2 60,"),
  ]);
});

test("hidden teams and groups are left out", async () => {
  const { rows } = await after(
    event("groups", { id: "jury", hidden: true }),
    event("teams", { id: "2", name: "Night Herons", group_ids: ["jury"] }),
    event("teams", { id: "3", name: "Iron Snails", hidden: true }),
  );
  expect(rows).toEqual([RIGHT[0].replace(": 2", ": 1")]);
});

test("a team goes by the name to display unless that is shared, and either name chooses it", async () => {
  const named = (id, name, display_name) => event("teams", { id, name, display_name });
  const feed = feedOf([
    ...EVENTS,
    named("1", "Tigers", "North"),
    named("2", "team2", "South"),
    named("3", "Snails", "North"),
  ]);
  expect((await facts(feed)).rows.map((row) => row.split(":")[0])).toEqual(["Tigers", "South", "Snails"]);
  expect(await solve(feed, { participant: "team2" })).toEqual([2]);
});

test("events about what the feed never names are warned of, but not those about what it deleted", async () => {
  const stray = event("submissions", { id: "x", team_id: "9", problem_id: "a", contest_time: "0:01:00" });
  expect((await after(stray)).told).toContain("1 event about a team");
  expect((await after({ type: "teams", id: "3", data: null })).codes).toEqual([]);
});

test("unjudged submissions are warned of, though the feed says that it is final", async () => {
  const { rows, told } = await after(
    ...submit("x", "4:30:00"),
    ...submit("y", "4:40:00", null),
    event("state", { ended: "2026", finalized: "2026" }),
  );
  expect([rows, told]).toEqual([RIGHT, expect.stringContaining("no verdict for 2 submissions")]);
});

test.each([
  [FEED.slice(0, -9), "bad_json", EVENTS.length, "cut short"],
  [FEED.replace("0:21:40", "soon"), "bad_scoreboard", 13, "contest_time must be a time"],
  [
    `${FEED}{"type":"teams","data":[${"{},".repeat(2e6)}1]}`,
    "too_large",
    EVENTS.length + 1,
    "2,000,000 objects",
  ],
  [feedOf(EVENTS.slice(1)), "no_duration", undefined, "option duration"],
  [feedOf(EVENTS.slice(0, 5)), "bad_scoreboard", undefined, "no teams"],
])("refusal %# says what to mend", async (feed, code, line, words) => {
  expect(await settled(solve(feed))).toMatchObject({ code, line, message: expect.stringContaining(words) });
});

test("a feed may be larger than any JSON", async () => {
  const runs = Buffer.from(RUN.replace("}}", `,"note":"${"x".repeat(4000)}"}}`).repeat(256));
  async function* large() {
    yield Buffer.from(FEED);
    for (let count = 0; count < 80; count++) yield runs;
  }
  expect((await facts(large())).rows).toEqual(RIGHT);
});

const [ANTS, BEES] = ["Ants: 1 1 30, 0 wrong", "Bees: 2 1 35, 1 wrong"];
const brief = ({ rows }) => rows.map((row) => row.replace(/, at best.*/, ""));

test.each([
  ["sortorder", [ANTS, BEES, "Company: null 2 3, 0 wrong"], ["doubtful_row"]],
  ["main-group", [ANTS, BEES, "Jury: null 2 3, 0 wrong"], ["doubtful_row"]],
  ["shape-2021-11", [ANTS, BEES], []],
  ["null-team", [ANTS, BEES], []],
  ["simplified-verdict", ["Ants: 2 1 30, 0 wrong", "Bees: 1 1 10, 0 wrong"], []],
  ["undeclared-verdict", ["Owls: 1 1 30, 0 wrong", "Foxes: 2 0 0, 0 wrong"], ["unfinished_board"]],
  ["points", [ANTS, "Bees: 2 1 10, 0 wrong"], ["other_rules"]],
  ["object-for-id", ["A: 1 0 0, 0 wrong"], []],
])("%s is read as the spec has it", async (name, rows, codes) => {
  const found = await facts(readFileSync(`test/fixtures/feeds/${name}.ndjson`));
  expect([brief(found), found.codes]).toEqual([rows, codes]);
});

test("by points, a team's best score counts, and only a full one is a solve", async () => {
  const scored = (id, team_id, contest_time, score) => [
    event("submissions", { id, team_id, problem_id: "a", contest_time }),
    event("judgements", { id, submission_id: id, judgement_type_id: "AC", score }),
  ];
  const feed = feedOf([
    ...EVENTS.filter(({ type }) => type !== "submissions" && type !== "judgements"),
    event("contest", { duration: "5:00:00", scoreboard_type: "score" }),
    event("problems", { id: "a", max_score: 50 }),
    ...[
      ["1", 30],
      ["2", 40],
      ["1", 50],
      ["3", 40],
      ["1", 10],
    ].flatMap(([team, score], at) => scored(`s${at}`, team, `0:1${at}:00`, score)),
  ]);
  expect((await facts(feed)).rows.map((row) => row.split(": ")[1])).toEqual([
    "1 1 12, 0 wrong",
    "2 0 0, 0 wrong",
    "3 0 0, 0 wrong",
  ]);
});

test("a judging error is no verdict", async () => {
  expect((await after(...submit("x", "1:00:00", "JE"))).told).toContain("no verdict for 1 submission");
});

test("a contest with guests has the same official results as a feed and as a page", async () => {
  const teams = [
    ["Moss & Co", "main"],
    ["Fern", "main"],
    ["Reed", "main"],
    ["Jury", "guests"],
  ];
  const tries = [
    [0, "a", 40, "WA"],
    [0, "a", 50, "AC"],
    [0, "b", 59, "CE"],
    [0, "b", 60, "AC"],
    [1, "a", 20, "AC"],
    [2, "a", 20.5, "AC"],
    [3, "a", 5, "AC"],
  ];
  const feed = feedOf([
    ...EVENTS.filter(({ type }) => /^(contest|judgement-types|problems)$/.test(type)),
    ...["main", "guests"].map((id, at) => event("groups", { id, sortorder: at + 3 })),
    event("groups", { id: "label", sortorder: null, hidden: true }),
    ...teams.map(([name, group], id) => event("teams", { id, name, group_ids: ["label", group] })),
    ...tries.flatMap(([team_id, problem_id, minute, verdict], id) => [
      event("submissions", {
        id,
        team_id,
        problem_id,
        contest_time: new Date(minute * 60_000).toJSON().slice(11, 19),
      }),
      event("judgements", { id, submission_id: id, judgement_type_id: verdict }),
    ]),
  ]);
  const [ours, page] = [await facts(feed), await facts(board("domjudge.html"), { duration: 300 })];
  expect(ours).toEqual({ ...page, rows: page.rows.map((row) => row.replace(" (North College)", "")) });
});
