import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { spawnStack } from "../../scripts/local/spawn.ts";
import { render } from "../../src/index.ts";
import { SAMPLE, WIDE_CONTEST } from "../support/contests.ts";
import { accessibilityFaults, openPage, SCREENS, scrollsSideways } from "./chromium.ts";

const stack = await spawnStack();
afterAll(() => stack.stop());

async function visit(screen) {
  const page = await openPage(screen);
  await page.goto(stack.apiUrl);
  return page;
}

const submit = (page) => page.getByRole("button", { name: "Show the scoreboard" }).click();
const verdictOn = (page) => page.frameLocator("iframe").locator(".verdict").first().innerText();

async function download(page, format) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: format }).click(),
  ]);
  return readFileSync(await file.path(), "utf8");
}

test.each(SCREENS)("solves the preloaded sample, accessibly, when $name", async (screen) => {
  const page = await visit(screen);
  expect(await page.locator("textarea").inputValue()).toBe(SAMPLE);
  await submit(page);
  expect(await verdictOn(page)).toContain("Rudolf takes place 2 of 3");
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await scrollsSideways(page)).toBe(false);
});

test("shows an error with its line, in place of the scoreboard", async () => {
  const page = await visit();
  await submit(page);
  await verdictOn(page);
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
  expect(await verdictOn(page)).toContain("Łódź Lambdas takes place");
  for (const format of ["text", "json", "csv", "html"]) {
    const options = { format, participant: "Łódź Lambdas", ties: "last-solve", duration: 200 };
    expect(await download(page, format)).toBe(await render(buffer, options));
  }
});

test("takes a dropped file", async () => {
  const page = await visit();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["Duration,9\nTeam,A\nZoë,1"], "one.csv"));
    return transfer;
  });
  await page.dispatchEvent("textarea", "drop", { dataTransfer });
  expect(await verdictOn(page)).toContain("Zoë takes place 1 of 1");
});

test("downloads a result that is too large for a reply, from the link it is sent to", async () => {
  const page = await visit();
  await page.locator("textarea").fill(WIDE_CONTEST);
  expect(await download(page, "JSON")).toBe(await render(WIDE_CONTEST, { format: "json" }));
});
