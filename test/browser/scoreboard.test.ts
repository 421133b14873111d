import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { render, standings } from "../../src/index.ts";
import { judgeText, SAMPLE } from "../support/contests.ts";
import { accessibilityFaults, openPage, SCREENS, scrollsSideways } from "./chromium.ts";

const TEAMS = readFileSync("examples/teams.csv");
const CROWD = judgeText([{ duration: 300, rows: Array(60).fill([50, 90]) }]);

async function show(input, options, screen) {
  const page = await openPage(screen);
  await page.setContent(await render(input, { format: "html", ...options }));
  return page;
}

test.each(SCREENS)("is accessible and fits when $name", async (screen) => {
  for (const input of [TEAMS, SAMPLE, readFileSync("examples/scoreboard.csv"), CROWD]) {
    const page = await show(input, { ties: "last-solve", uncertainty: 25, trials: 200 }, screen);
    expect(await accessibilityFaults(page)).toEqual([]);
    expect(await scrollsSideways(page)).toBe(false);
    const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(background === "rgb(255, 255, 255)").toBe(screen.colorScheme === "light");
  }
});

test("a replay of 13 problems with long names, guests and odds fits at 1,300 px", async () => {
  const statuses = Array.from({ length: 13 }, (_, at) => ({
    result: "FB",
    time: [280 + at, "min"],
    tries: 12,
  }));
  const user = {
    name: "The Unreasonably Effective Segment Trees",
    organization: "Northern Institute of Technology",
  };
  const rows = [true, false].map((official) => ({ user: { ...user, official }, statuses }));
  const input = JSON.stringify({ contest: { duration: [5, "h"] }, problems: statuses.map(() => ({})), rows });
  const page = await show(
    input,
    { uncertainty: 25, trials: 100 },
    { viewport: { width: 1300, height: 800 } },
  );
  expect(await page.locator(".board").evaluate((board) => board.scrollWidth - board.clientWidth)).toBe(0);
  expect(await accessibilityFaults(page)).toEqual([]);
});

test("highlights the chosen row, with its solves under their problems", async () => {
  const page = await show(TEAMS, { participant: "Sort, Then Think", ties: "last-solve" });
  expect((await page.locator("thead th").allInnerTexts()).join("|")).toBe(
    "Place|Participant|Solved|Penalty|Last solve|A|B|C|D|E|F|G|H",
  );
  expect((await page.locator("tr.chosen > *").allInnerTexts()).join("|")).toBe(
    "2|Sort, Then Think|6|637|266|28|★10|266|171||★106|★56|",
  );
});

test("draws a plan to the scale of the contest", async () => {
  const page = await show(TEAMS);
  const track = await page.locator("li.chosen .track").boundingBox();
  const last = await page.locator("li.chosen i").last().boundingBox();
  expect(((last.x + last.width - track.x) / track.width) * 300).toBeCloseTo(280, 0);
});

test("shows any name as text", async () => {
  const names = ["<b>bold</b> &amp;", '"quoted"', "فريق النجوم", "東京", "two\nlines"];
  const page = await show(
    JSON.stringify({ duration: 9, participants: names.map((name) => ({ name, times: [1] })) }),
  );
  expect(await page.locator("tbody bdi").allTextContents()).toEqual(names);
});

test.each(SCREENS)(
  "two long names that differ at the end can be read whole, and told apart, when $name",
  async (screen) => {
    const page = await show(readFileSync("test/fixtures/sheets/unknown-labels/long-names.csv"), {}, screen);
    expect(await page.locator("tbody th").allInnerTexts()).toEqual(
      ["Beta", "Alpha"].map((name) => `Northern Institute of Technology and Applied Sciences: Team ${name}`),
    );
    const labels = await page
      .locator(".plans li:not(.axis) > span")
      .evaluateAll((all) => all.map((it) => [it.textContent.slice(-4), it.scrollWidth <= it.clientWidth]));
    expect(labels).toEqual([
      ["Beta", true],
      ["lpha", true],
    ]);
  },
);

test("prints every column, dark on light", async () => {
  const input = judgeText([{ duration: 300, rows: [Array(26).fill(11), Array(26).fill(10)] }]);
  const page = await show(input, {}, { viewport: { width: 700, height: 1000 }, colorScheme: "dark" });
  await page.emulateMedia({ media: "print" });
  expect(await scrollsSideways(page)).toBe(false);
  expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe(
    "rgb(255, 255, 255)",
  );
});

test("draws the chances to scale", async () => {
  const page = await show(TEAMS, { uncertainty: 25 });
  const { places } = (await standings(TEAMS, { uncertainty: 25 })).contests[0].odds;
  const heights = await page.locator(".odds i").evaluateAll((bars) => bars.map((bar) => bar.offsetHeight));
  expect(heights).toHaveLength(places.length);
  for (const [at, { probability }] of places.entries())
    expect(heights[at] / heights[3]).toBeCloseTo(probability / places[3].probability, 1);
});

test.each(SCREENS)(
  "a replay's first screen has the chosen row and its neighbours when $name",
  async (screen) => {
    const rows = Array.from({ length: 60 }, (_, at) => ({
      user: { name: `Segment Trees ${at + 1}`, organization: "North College" },
      statuses: [100 + at, 108 + at].map((minute) => ({ result: "AC", time: [minute, "min"], tries: 2 })),
    }));
    const contest = { title: "Winter Cup", duration: [5, "h"] };
    const page = await show(
      JSON.stringify({ contest, problems: [{}, {}], rows }),
      { participant: 40 },
      screen,
    );
    for (const index of [39, 40, 41]) {
      const { y, height } = await page.locator(`tr[data-index="${index}"]`).first().boundingBox();
      expect(y + height).toBeLessThan(screen.viewport.height);
    }
    expect(await accessibilityFaults(page)).toEqual([]);
  },
);
