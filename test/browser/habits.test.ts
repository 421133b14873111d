// The page at / does what a browser's user expects: it answers the question that was asked, and says what is going on.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { render } from "../../src/index.ts";
import { eventually } from "../support/clock.ts";
import { judgeText, SAMPLE } from "../support/contests.ts";
import { accessibilityFaults, openPage, SCREENS } from "./chromium.ts";
import {
  boardOn,
  CROWD,
  chooseFile,
  download,
  expectInView,
  expectVerdict,
  fileNameOn,
  idle,
  PHONE,
  showing,
  submit,
  visit,
} from "./page-driver.ts";

const inBoard = (page, name) => boardOn(page).getByRole("button", { name, exact: true }).first();
const barOf = (page) => page.locator("#bar").innerText();
const problemsOn = async (page) => (await boardOn(page).locator(".problem bdi").allInnerTexts()).join();

/** Holds every reply back until the returned function is called. */
async function holdReplies(page) {
  const { promise, resolve } = Promise.withResolvers();
  await page.route("**/solve*", (route) => promise.then(() => route.continue()));
  return resolve;
}

test("leaving out C leaves out only C, whatever becomes of the table", async () => {
  const page = await visit();
  await inBoard(page, "Leave out C").click();
  await page.getByRole("button", { name: "Put back C" }).waitFor();
  await page.locator("textarea").fill("Duration,120\nTeam,A,B,C,D\nAda,9,9,9,9\nBo,5,5,5,-");
  await submit(page);
  await expectVerdict(page, "Ada takes place 1 of 2, with 3 problems");
  expect([await problemsOn(page), await barOf(page)]).toEqual([
    "A,B,D",
    expect.stringContaining("Put back C"),
  ]);

  await page.locator("textarea").fill("Duration,120\nTeam,A,B\nEve,9,9\nBo,5,5");
  await submit(page);
  await expectVerdict(page, "Eve takes");
  expect(await page.getByLabel("Problem columns").inputValue()).toBe("");
});

test("options in folded fields are shown beside the answer", async () => {
  const page = await visit(PHONE);
  await page.getByText("More options").click();
  await page.getByLabel("Problem columns").fill("A,B");
  await page.getByLabel("Ties").selectOption("last-solve");
  await page.getByText("More options").click();
  await submit(page);
  await idle(page);
  expect(await barOf(page)).toContain("Ties: last-solve · Problem columns: A,B");
  await expectInView(page, page.locator("#options"));
  expect(await accessibilityFaults(page)).toEqual([]);
});

test.each([
  ["whose name is a number", "101,1\n102,2\n103,3\n104,4", 3, "102"],
  ["that shares its name", "Ada,1\nBo,2\nCy,3\nCy,4", 4, "Bo"],
])("a team %s stays chosen while another goes and comes back", async (_kind, rows, index, other) => {
  const page = await showing(`Duration,9\nTeam,A\n${rows}`);
  await boardOn(page).locator(`[data-index="${index}"] .choose`).click();
  await expectVerdict(page, `place ${index} of 4`);
  await inBoard(page, `Leave out ${other}`).click();
  await expectVerdict(page, `place ${index - 1} of 3`);
  await page.getByRole("button", { name: `Put back ${other}` }).click();
  await expectVerdict(page, `place ${index} of 4`);
});

test("going back to all contests drops a participant whom only one has", async () => {
  const page = await showing(SAMPLE);
  await inBoard(page, "Open contest 1, place 2").click();
  await idle(page);
  await inBoard(page, "Participant 3").click();
  await expectVerdict(page, "Participant 3 takes place 1");
  await page.getByRole("button", { name: "Back to all contests" }).click();
  await boardOn(page).getByRole("heading", { name: "Contest 5" }).waitFor();
  await expectVerdict(page, "Rudolf takes place 2");
});

test("the text of a past scoreboard says what it is", async () => {
  const page = await showing(readFileSync("examples/scoreboard.csv", "utf8"));
  expect(await download(page, "text (estimate)")).toMatch(/^\d\n$/);
  expect(await barOf(page)).toContain("if every team took its best order");
});

test("a file may be dropped on the scoreboard", async () => {
  const page = await visit();
  const isTaken = await boardOn(page)
    .locator(".verdict")
    .evaluate((verdict) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(["Duration,9\nTeam,A\nZoë,1"], "one.csv"));
      const events = ["dragover", "drop"].map(
        (type) => new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }),
      );
      return events.map((event) => !verdict.dispatchEvent(event));
    });
  await expectVerdict(page, "Zoë takes place 1 of 1");
  expect([isTaken, await fileNameOn(page)]).toEqual([[true, true], "one.csv"]);
});

test("a reload keeps the text, the options and what can be undone", async () => {
  const page = await showing(CROWD);
  await inBoard(page, "Crew 7").click();
  await inBoard(page, "Leave out Crew 1").click();
  await expectVerdict(page, "of 59");
  await page.reload();
  await expectVerdict(page, "Crew 7 takes");
  expect(await page.locator("textarea").inputValue()).toBe(CROWD);
  await page.getByRole("button", { name: "Put back Crew 1" }).click();
  await expectVerdict(page, "of 60");
});

test("a reload says that a workbook is gone, and keeps its options for when it is chosen again", async () => {
  const page = await visit();
  await page.getByLabel("choose a file").setInputFiles("examples/teams.xlsx");
  await inBoard(page, "Off by One").click();
  await expectVerdict(page, "Off by One takes");
  await page.reload();
  expect(await page.getByRole("alert").innerText()).toContain("teams.xlsx could not be kept");
  await page.getByLabel("choose a file").setInputFiles("examples/teams.xlsx");
  await expectVerdict(page, "Off by One takes");
});

test("a file that is chosen again keeps its duration and its team", async () => {
  const page = await visit();
  await page.getByLabel("Duration").fill("60");
  await chooseFile(page, "Team,A\nAda,5\nBo,9");
  await inBoard(page, "Bo").click();
  await expectVerdict(page, "Bo takes place 2");
  await chooseFile(page, "Team,A\nAda,5\nBo,4");
  await expectVerdict(page, "Bo takes place 1");
});

test.each([PHONE, SCREENS[0]])("the page prints as its downloaded HTML does (%#)", async (screen) => {
  const printed = async (page) =>
    execFileSync("pdftotext", ["-layout", "-", "-"], { input: await page.pdf(), encoding: "utf8" });
  const saved = await openPage(screen);
  await saved.setContent(await render(CROWD, { format: "html" }));
  const expected = await printed(saved);
  expect(expected).toContain("Crew 59");
  const page = await showing(CROWD, screen);
  expect(await printed(page)).toBe(expected);
  expect(await page.locator("textarea").isVisible()).toBe(true);
});

test.each([
  ["Rows to leave out", "Amir", (page) => boardOn(page).locator(".verdict")],
  ["Trials", "50", (page) => page.getByRole("alert")],
])("with More options open, Enter in %j brings the result into view", async (label, value, resultOn) => {
  const page = await visit();
  await page.getByText("More options").click();
  await page.getByLabel(label).fill(value);
  await page.keyboard.press("Enter");
  await idle(page);
  await expectInView(page, resultOn(page));
});

test("a bad value in a folded field gets a message, and its field is unfolded", async () => {
  const page = await visit();
  await page.getByText("More options").click();
  await page.getByLabel("Trials").fill("50");
  await page.getByText("More options").click();
  await submit(page);
  expect(await page.getByRole("alert").innerText()).toContain("The field “Trials” cannot be");
  expect(await page.getByLabel("Trials").isVisible()).toBe(true);
});

test("while a new input's reply is awaited, the old board is greyed", async () => {
  const page = await visit();
  const release = await holdReplies(page);
  await page.getByRole("button", { name: "Team sheet" }).click();
  const filterOf = () => page.locator("#shown").evaluate((shown) => getComputedStyle(shown).filter);
  expect([await filterOf(), await barOf(page)]).toEqual([
    "grayscale(1)",
    expect.stringContaining("Working…"),
  ]);
  release();
  await expectVerdict(page, "of 7");
  expect(await filterOf()).toBe("none");
});

test("clicks that come while a reply is awaited all count, for what they were aimed at", async () => {
  const page = await showing(CROWD);
  const release = await holdReplies(page);
  for (const name of ["Leave out Crew 1", "Leave out Crew 2", "Leave out A", "Leave out B", "Crew 5"])
    await inBoard(page, name).click();
  release();
  await expectVerdict(page, "Crew 5 takes");
  expect([await problemsOn(page), await page.getByLabel("Rows to leave out").inputValue()]).toEqual([
    "C",
    "Crew 1,Crew 2",
  ]);
});

test("a thousand contests: the list explains itself and keeps its place, and the bar names its contest", async () => {
  const page = await showing(judgeText(Array(1000).fill({ duration: 60, rows: [[9], [5]] })), PHONE);
  const words = await boardOn(page).locator("main").innerText();
  expect(words).toContain("Scroll the list for more, and click a place to open that contest.");
  expect(words).not.toContain("left out");

  await inBoard(page, "Open contest 913, place 2").click();
  await page.getByRole("button", { name: "Back to all contests" }).click();
  await boardOn(page).getByRole("heading", { name: "Contest 25" }).waitFor();
  const tile = await inBoard(page, "Open contest 913, place 2").boundingBox();
  const list = await boardOn(page).locator(".places ol").boundingBox();
  expect([tile.y > list.y, tile.y < list.y + list.height]).toEqual([true, true]);
  await expectInView(page, inBoard(page, "Open contest 913, place 2"));

  await boardOn(page)
    .locator(".board")
    .nth(2)
    .evaluate((board) => board.scrollIntoView());
  await eventually(async () => expect(await barOf(page)).toContain("Contest 3 · Rudolf: 2nd of 2"));
});

test("a duration costs no second request, and an error in the bar is in the page's words", async () => {
  const page = await visit();
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.getByLabel("Duration").fill("60");
  await submit(page);
  await page.getByText("but the input says 120").waitFor();
  expect(requests).toHaveLength(1);

  await page.getByLabel("Participant").fill("Amirr");
  await page.getByRole("button", { name: "csv" }).click();
  await page.getByRole("status").getByRole("button", { name: "Choose Amir" }).waitFor();
  expect(await barOf(page)).not.toContain("participant=");
});
