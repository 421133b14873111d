// What an input holds never sends it to another format's reader.
import { readFileSync } from "node:fs";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { solve } from "../../src/index.ts";

const CONTEST = { duration: 120, participants: [{ times: [20, 15, 110] }, { times: [40, 40, 40] }] };
const EVENT = { type: "teams", id: "1", data: { name: "Owls" } };

test.each([
  ["on one line", JSON.stringify({ ...EVENT, ...CONTEST })],
  ["with a break after an object", JSON.stringify({ ...EVENT, ...CONTEST }).replace("},", "}\n,")],
  ["with a break before one", JSON.stringify({ ...EVENT, ...CONTEST }).replace("},{", "},\n{")],
  ["far before the contest", JSON.stringify({ ...EVENT, note: "x".repeat(200_000), ...CONTEST })],
])("JSON with an event's keys %s is no feed", async (_name, json) => {
  expect(await solve(json)).toEqual([2]);
});

test("a feed is one, however long its first line", async () => {
  const first = JSON.stringify({ type: "languages", data: { note: "x".repeat(200_000) } });
  const feed = readFileSync("examples/event-feed.ndjson", "utf8");
  expect(await solve(`${first}\n${feed}`)).toEqual(await solve(feed));
});

test("a table is one, whatever its title, corner and names look like", () => {
  const tags = ["<team>", "<body>", "<head>", "<b>Team</b>", "<tr>"];
  const name = fc.constantFrom(...tags, "<table>", "<html>", "<svg>", "~~~Waves~~~", "``` x", "{x}", "[[x]]");
  const title = fc.constantFrom("", "@contest spring\n", "~~~ Cup ~~~\n", "# Cup\n", "<cup> 2026\n");
  return fc.assert(
    fc.asyncProperty(title, fc.constantFrom(...tags), name, name, async (above, corner, one, other) => {
      const table = `${above}${corner},A,B,C\n${one},20,15,110\n${other},40,40,40\n`;
      expect(await solve(table, { duration: 120 })).toEqual([2]);
    }),
  );
});
