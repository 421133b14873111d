import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { render } from "../../src/index.ts";
import { eventually } from "../support/clock.ts";
import { WIDE_CONTEST } from "../support/contests.ts";
import { scratchFile } from "../support/run.ts";
import { accessibilityFaults, openPage, SCREENS, scrollsSideways } from "./chromium.ts";
import {
  boardOn,
  CROWD,
  chooseFile,
  download,
  expectInView,
  expectVerdict,
  fileNameOn,
  focusOn,
  PHONE,
  stack,
  submit,
  visit,
} from "./page-driver.ts";

test.each(SCREENS)("opens on an example with its scoreboard, accessibly, when $name", async (screen) => {
  const page = await visit(screen);
  expect(await page.locator("textarea").inputValue()).toContain("Team,A,B,C");
  expect(await page.getByLabel("Encoding").isVisible()).toBe(false);
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await scrollsSideways(page)).toBe(false);
});

test("shows an error with its line, in place of the scoreboard", async () => {
  const page = await visit();
  await page.locator("textarea").fill("Duration,9\nTeam,A\n<b>Zoë</b>,soon");
  await submit(page);
  await page.getByRole("alert").waitFor();
  expect(await page.getByRole("alert").innerText()).toMatch(/Line 3, column 2.*3 \| <b>Zoë<\/b>,soon/s);
  expect(await page.locator("iframe").isVisible()).toBe(false);
  expect(await accessibilityFaults(page)).toEqual([]);
});

test("sends a chosen file as bytes, with the options, and downloads every format", async () => {
  const page = await visit();
  const buffer = gzipSync(readFileSync("examples/teams.csv"));
  await page.getByLabel("Participant").fill("Łódź Lambdas");
  await page.getByText("More options").click();
  await page.getByLabel("Ties").selectOption("last-solve");
  await page.getByLabel("Duration").fill("200");
  await page
    .getByLabel("choose a file")
    .setInputFiles({ name: "teams.gz", mimeType: "application/gzip", buffer });
  await expectVerdict(page, "Łódź Lambdas takes place");
  expect(await fileNameOn(page)).toBe("teams.gz");
  for (const format of ["text", "json", "csv", "html"]) {
    const options = { format, participant: "Łódź Lambdas", ties: "last-solve", duration: 200 };
    expect(await download(page, format)).toBe(await render(buffer, options));
  }
});

test("takes a dropped file, and shows its name until the text is edited", async () => {
  const page = await visit();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["Duration,9\nTeam,A\nZoë,1"], "one.csv"));
    return transfer;
  });
  await page.dispatchEvent("textarea", "drop", { dataTransfer });
  await expectVerdict(page, "Zoë takes place 1 of 1");
  expect(await fileNameOn(page)).toBe("one.csv");
  await page.locator("textarea").fill("edited");
  expect(await fileNameOn(page)).toBeUndefined();
});

test("downloads a result that is too large for a reply, from the link it is sent to", async () => {
  const page = await visit();
  await page.locator("textarea").fill(WIDE_CONTEST);
  expect(await download(page, "JSON")).toBe(await render(WIDE_CONTEST, { format: "json" }));
});

test.each([
  ["Team sheet", "teams.csv", "Rudolf takes place 4 of 7"],
  ["Past scoreboard", "scoreboard.csv", "Night Herons officially took place 1"],
  ["Judge sample", "sample.txt", "a penalty of 50"],
])("offers the example %s, with no options left over", async (name, file, words) => {
  const page = await visit();
  await page.getByLabel("Participant").fill("Amir");
  await page.getByRole("button", { name }).click();
  await expectVerdict(page, words);
  expect(await page.locator("textarea").inputValue()).toBe(readFileSync(`examples/${file}`, "utf8"));
});

test("a click on a team chooses it, and its odds follow", async () => {
  const page = await visit();
  await page.getByLabel("uncertainty").fill("25");
  await submit(page);
  await boardOn(page).getByText("most likely").waitFor();
  await boardOn(page).getByRole("button", { name: "Zoë", exact: true }).click();
  await expectVerdict(page, "Zoë takes place 3 of 3");
  expect(await page.getByLabel("Participant").inputValue()).toBe("Zoë");
  expect(await boardOn(page).locator("main").innerText()).toContain("Zoë is most likely 3rd");
});

test.each(["Night\nOwls", "Night Owls\u200b"])("clicks choose and leave out the name %j", async (name) => {
  const page = await visit();
  await page.locator("textarea").fill(`Duration,9\nTeam,A\nZoë,1\n"${name}",2`);
  await submit(page);
  await boardOn(page)
    .getByRole("button", { name: /^Night/ })
    .click();
  await expectVerdict(page, "takes place 2 of 2");
  await boardOn(page).getByRole("button", { name: "Leave out Night" }).click();
  await expectVerdict(page, "Zoë takes place 1 of 1");
});

test("so does a key, on a long name that is shared and stands below rows that are left out", async () => {
  const page = await visit();
  const rows = Array.from({ length: 300 }, (_, row) => `${"Long ".repeat(20)},${row + 1}\n`);
  await page.locator("textarea").fill(`Duration,300\nTeam,A\n${rows.join("")}`);
  await page.getByLabel("Participant").fill("250");
  await submit(page);
  await expectVerdict(page, "place 250 of 300");
  await boardOn(page).locator(".choose").nth(206).press("Enter");
  await expectVerdict(page, "place 253 of 300");
});

test("a team that is not in every contest cannot be chosen, and the page says so", async () => {
  const page = await visit();
  await page.getByRole("button", { name: "Judge sample" }).click();
  await boardOn(page).getByRole("button", { name: "Participant 3" }).first().click();
  await eventually(async () =>
    expect(await page.getByRole("status").innerText()).toContain("not in every contest"),
  );
});

test("one click leaves a team out by the option without, and one puts it back", async () => {
  const page = await visit();
  await boardOn(page).getByRole("button", { name: "Leave out Amir" }).click();
  await expectVerdict(page, "Rudolf takes place 1 of 2");
  await boardOn(page).getByRole("button", { name: "Leave out Rudolf" }).click();
  await expectVerdict(page, "Zoë takes place 1 of 1");
  expect(await page.getByLabel("Rows to leave out").inputValue()).toBe("Amir,Rudolf");
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByRole("button", { name: "Put back Amir" }).click();
  await expectVerdict(page, "Zoë takes place 2 of 2");
  expect(await page.getByLabel("Rows to leave out").inputValue()).toBe("Rudolf");
});

test("the same for a problem, by the option problems", async () => {
  const page = await visit();
  const lastColour = () => boardOn(page).locator(".problem").last().getAttribute("class");
  const colour = await lastColour();
  await boardOn(page).getByRole("button", { name: "Leave out B" }).click();
  await expectVerdict(page, "with 1 problem solved");
  expect(await lastColour()).toBe(colour);
  expect(await page.getByLabel("Problem columns").inputValue()).toBe("A,C");
  await page.getByRole("button", { name: "Put back B" }).click();
  await expectVerdict(page, "with 2 problems solved");
  expect(await page.getByLabel("Problem columns").inputValue()).toBe("");
});

test("a board offers to leave out only teams, and judge text nothing; another input forgets what was left out", async () => {
  const page = await visit();
  await boardOn(page).getByRole("button", { name: "Leave out Amir" }).click();
  await expectVerdict(page, "place 1 of 2");
  await page.getByLabel("choose a file").setInputFiles("test/fixtures/scoreboards/names.json");
  await expectVerdict(page, "Moss officially took place 1 of 3");
  expect(await page.getByRole("button", { name: "Put back" }).count()).toBe(0);
  await eventually(async () =>
    expect(await boardOn(page).getByRole("button", { name: "Leave out" }).count()).toBe(3),
  );
  await boardOn(page).getByRole("button", { name: "Leave out Fern" }).last().click();
  await page.getByRole("button", { name: "Put back Fern" }).waitFor();
  expect(await page.getByLabel("Rows to leave out").inputValue()).toBe("Fern (South College)");
  await page.getByRole("button", { name: "Judge sample" }).click();
  await boardOn(page).getByRole("button", { name: "Participant 3" }).first().waitFor();
  expect(await boardOn(page).getByRole("button", { name: "Leave out" }).count()).toBe(0);
});

test("on a phone the answer and the first rows are on the first screen, and come back into view", async () => {
  const page = await visit(PHONE);
  await expectInView(page, boardOn(page).locator(".verdict"));
  await expectInView(page, boardOn(page).locator("tbody tr").nth(2));
  await page.locator("textarea").fill(CROWD);
  await submit(page);
  await expectVerdict(page, "Crew 0 takes place");
  await eventually(() => expectInView(page, boardOn(page).locator(".verdict")));
  expect(
    await boardOn(page)
      .locator("html")
      .evaluate((it) => it.scrollHeight - it.clientHeight),
  ).toBe(0);
});

test.each([PHONE, SCREENS[0]])(
  "focus and scroll stay through a choice, a × and an undo (%#)",
  async (screen) => {
    const page = await visit(screen);
    await page.locator("textarea").fill(CROWD);
    await submit(page);
    await expectVerdict(page, "of 60");
    const row = boardOn(page).locator("tr[data-index]").nth(30);
    const [name, next] = [await row.locator("bdi").innerText(), await row.locator("+ tr bdi").innerText()];
    await row.locator(".choose").focus();
    const top = await page.evaluate(() => scrollY);
    async function expectAfterEnter(words, focus) {
      await page.keyboard.press("Enter");
      await expectVerdict(page, words);
      await eventually(async () => expect(await focusOn(page)).toBe(focus));
      expect(await page.evaluate(() => scrollY)).toBe(top);
    }
    await expectAfterEnter(`${name} `, name);
    await page.keyboard.press("Tab");
    await expectAfterEnter("of 59", `Leave out ${next}`);
    const undo = page.getByRole("button", { name: `Put back ${name}` });
    await expectInView(page, undo);
    await undo.evaluate((it) => it.focus({ preventScroll: true }));
    await expectAfterEnter("of 60", `Leave out ${name}`);
  },
);

test.each([
  [PHONE, "Leave out A"],
  [SCREENS[0], "Small table"],
])("Tab goes first to what is seen first (%#)", async (screen, first) => {
  const page = await visit(screen);
  const stops = [];
  for (let tabs = 0; tabs < 5; tabs++) stops.push(await page.keyboard.press("Tab").then(() => focusOn(page)));
  expect(stops.find((stop) => ["Leave out A", "Small table"].includes(stop))).toBe(first);
});

test.each([
  [
    "a doubt",
    "Duration,120\nTeam,A,B,Bonus\nZoë,15,40,33\nBo,20,31,52",
    "Leave out Bonus",
    "Problem columns",
    "A,B",
  ],
  [
    "an error",
    "Kilpailuaika,2\nTeam,A,B\nZoë,15,40\nBo,20,31",
    "Use 120 minutes",
    "Duration in minutes",
    "120",
  ],
])("a button says the deed that mends %s, and can be undone", async (kind, table, deed, label, value) => {
  const page = await visit();
  await page.locator("textarea").fill(table);
  await submit(page);
  const mend = (kind === "a doubt" ? boardOn(page) : page).getByRole("button", { name: deed }).first();
  await mend.click();
  await expectVerdict(page, "Zoë takes place 1 of 2, with 2 problems");
  expect(await page.getByLabel(label).inputValue()).toBe(value);
  expect(await boardOn(page).locator(".warnings").count()).toBe(0);
  await page.getByRole("button", { name: `Undo “${deed}”` }).click();
  await (kind === "a doubt" ? boardOn(page).locator(".warnings") : page.getByRole("alert")).waitFor();
  expect(await page.getByLabel(label).inputValue()).toBe("");
});

test("a missing duration marks its field, and what is typed there holds for one file", async () => {
  const page = await visit();
  const duration = page.getByLabel("Duration in minutes");
  await chooseFile(page, "Team,A,B\nZoë,15,40\nBo,20,31");
  await page.getByRole("alert").waitFor();
  expect(await page.getByRole("alert").innerText()).toContain("the field “Duration in minutes”");
  expect(await duration.evaluate((it) => [it.ariaInvalid, it === document.activeElement])).toEqual([
    "true",
    true,
  ]);
  await page.keyboard.type("300");
  await page.keyboard.press("Enter");
  await expectVerdict(page, "Zoë takes place 1 of 2, with 2 problems");

  await chooseFile(page, "Duration,30\nTeam,A,B\nAda,15,40\nBo,20,31", "second.csv");
  await expectVerdict(page, "Ada takes place 1 of 2, with 1 problem");
  expect(await duration.inputValue()).toBe("");
  await duration.fill("200");
  await chooseFile(page, "Duration,30\nTeam,A,B\nEve,15,40\nBo,20,31", "third.csv");
  await expectVerdict(page, "Eve takes place 1 of 2, with 2 problems");
});

test.each([PHONE, { viewport: { width: 1280, height: 800 } }])(
  "far down a board, the answer, the headings and the downloads are in sight (%#)",
  async (screen) => {
    const page = await visit(screen);
    await page.locator("textarea").fill(CROWD);
    await submit(page);
    await expectVerdict(page, "of 60");
    const choice = boardOn(page).locator(".choose").nth(45);
    const name = await choice.innerText();
    await choice.click();
    await eventually(async () =>
      expect(await page.locator("#answer").innerText()).toMatch(`${name}: 46th of 60`),
    );
    await expectInView(page, page.locator("#answer"));
    await expectInView(page, page.getByRole("button", { name: "csv" }));
    const { y } = await boardOn(page).locator("thead").boundingBox();
    expect(Math.abs(y)).toBeLessThan(2);
    expect(await boardOn(page).getByText("sideways").isVisible()).toBe(screen === PHONE);
  },
);

test("a download that is in doubt shows why", async () => {
  const page = await visit();
  await page.locator("textarea").fill("Duration,120\nTeam,A,B,Bonus\nZoë,15,40,33");
  await download(page, "csv");
  expect(await boardOn(page).locator(".warnings").innerText()).toContain("Bonus");
});

test("a file that has changed on disk must be chosen again", async () => {
  const page = await visit();
  const file = scratchFile("mine.csv", "Duration,9\nTeam,A\nZoë,1");
  await page.getByLabel("choose a file").setInputFiles(file);
  await expectVerdict(page, "Zoë takes place 1 of 1");
  writeFileSync(file, "Duration,9\nTeam,A\nZoë,2\nBo,1");
  await submit(page);
  expect(await page.getByRole("alert").innerText()).toContain(
    "mine.csv has changed or moved since it was chosen. Choose it again.",
  );
  await page.getByLabel("choose a file").setInputFiles([]);
  await page.getByLabel("choose a file").setInputFiles(file);
  await expectVerdict(page, "Zoë takes place 2 of 2");
});

test("the console stays clean", async () => {
  const page = await openPage();
  const said = [];
  page
    .on("console", (message) => said.push(message.text()))
    .on("pageerror", (error) => said.push(error.message));
  await page.goto(stack.apiUrl);
  await boardOn(page).getByRole("button", { name: "Leave out Amir" }).click();
  await expectVerdict(page, "place 1 of 2");
  await page.getByRole("button", { name: "Past scoreboard" }).click();
  await boardOn(page).getByRole("button", { name: "Iron Snails", exact: true }).click();
  await expectVerdict(page, "Iron Snails officially");
  await download(page, "csv");
  expect(said).toEqual([]);
});

test("a long replay shows its contest's name, and a click in either table chooses a team", async () => {
  const page = await visit();
  const rows = Array.from(
    { length: 9 },
    (_, at) => `${at + 1},Crew ${at + 1},1,${at + 20},0:${at + 20}:00,(-1)`,
  );
  await page
    .locator("textarea")
    .fill(`Winter Cup\nDuration,300\nRank,Team,Score,Penalty,A,B\n${rows.join("\n")}`);
  await submit(page);
  await boardOn(page).getByRole("heading", { name: "Winter Cup" }).waitFor();
  for (const [table, place] of [
    ["Official standings", 8],
    ["Neighbours", 6],
  ]) {
    const name = `Crew ${place}`;
    await boardOn(page)
      .getByRole("group", { name: table })
      .getByRole("button", { name, exact: true })
      .click();
    await expectVerdict(page, `${name} officially took place ${place}`);
    await eventually(async () => expect(await focusOn(page)).toBe(name));
  }
});
