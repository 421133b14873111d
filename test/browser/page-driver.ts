// The page at / on a local stack, and what a user does there.
import { readFileSync } from "node:fs";
import { afterAll, expect } from "vitest";
import { spawnStack } from "../../scripts/local/spawn.ts";
import { eventually } from "../support/clock.ts";
import { openPage } from "./chromium.ts";

export const stack = await spawnStack();
afterAll(() => stack.stop());

export async function visit(screen) {
  const page = await openPage(screen);
  await page.goto(stack.apiUrl);
  await expectVerdict(page, "Rudolf takes place 2 of 3");
  return page;
}

export const submit = (page) => page.getByRole("button", { name: "Show the scoreboard" }).click();
export const boardOn = (page) => page.frameLocator("iframe");
export const expectVerdict = (page, words) =>
  eventually(async () =>
    expect(await boardOn(page).locator(".verdict").first().innerText()).toContain(words),
  );
export const fileNameOn = (page) => page.getByLabel("choose a file").evaluate(({ files }) => files[0]?.name);

export async function download(page, format) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: format }).click(),
  ]);
  return readFileSync(await file.path(), "utf8");
}

export const PHONE = { viewport: { width: 390, height: 700 }, colorScheme: "light" };

export const CROWD = `Duration,300\nTeam,A,B,C\n${Array.from({ length: 60 }, (_, row) => `Crew ${row},${10 + row},${((row * 7) % 50) + 9},${90 - ((row * 11) % 70)}\n`).join("")}`;

export const focusOn = (page) =>
  page.evaluate(() => {
    const { activeElement } = document.activeElement.contentDocument ?? document;
    return activeElement.ariaLabel ?? activeElement.textContent;
  });

export const chooseFile = (page, text, name = "t.csv") =>
  page.getByLabel("choose a file").setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text) });

export async function expectInView(page, locator) {
  const { y, height } = await locator.boundingBox();
  expect([y >= 0, y + height <= page.viewportSize().height]).toEqual([true, true]);
}

export const idle = (page) => page.locator("#shown:not([aria-busy])").waitFor({ state: "attached" });

export async function showing(input, screen) {
  const page = await visit(screen);
  // Chromium takes many seconds to insert thousands of lines as Playwright's `fill` does it.
  await page.locator("textarea").evaluate((textarea, value) => {
    textarea.value = value;
    textarea.dispatchEvent(new Event("input", { bubbles: true }));
  }, input);
  await submit(page);
  await idle(page);
  return page;
}
