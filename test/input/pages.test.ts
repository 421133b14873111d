// HTML tables, as saved pages and as web exports.
import { expect, test } from "vitest";
import { settled } from "../support/contests.ts";
import { BASE, read, TEAMS } from "../support/sheets.ts";

const ROWS = [["Duration", 300], ["Team", "A", "B", "C"], ...TEAMS];
const table = (cell = (text) => `<td>${text}</td>`, end = "</tr>") =>
  `<table>${ROWS.map((row) => `<tr>${row.map((text) => cell(text ?? "")).join("")}${end}`).join("\n")}</table>`;

test.each([
  ["a bare table", table()],
  [
    "Excel's web export",
    `<html xmlns:x="urn:schemas-microsoft-com:office:excel"><body>${table()}</body></html>`,
  ],
  ["a saved page", `<!-- saved -->\n<!DOCTYPE html><script>"<table><tr><td>1"</script><p>a, b${table()}`],
  ["XHTML", `<?xml version="1.0"?>\n<html><body>${table()}</body></html>`],
  ["capitals and no closing tags", table((text) => `<TD><FONT>${text}`, "")],
  ["padding and styles in cells", table((text) => `<td>\n <style>b{}</style><b>${text}</b>&nbsp;</td>`)],
  ["a table inside one for layout", `<table><tr><td>Menu<td>${table()}</table>`],
  [
    "a caption",
    table().replace("<tr><td>Duration</td><td>300</td></tr>", "<caption>Duration: 5 h</caption>"),
  ],
])("%s is read quietly", async (_name, html) => {
  expect(await read(html)).toMatchObject({ ...BASE, codes: [] });
});

test("cells that span rows and columns keep the others in their columns", async () => {
  const header = "<tr><th rowspan=2>Team<th colspan=2>Problems<tr><th>A<th>B";
  const { rows } = await read(`<table>${header}<tr><td>Zo&euml; &#127880;<td>5<td>7</table>`, {
    duration: 20,
  });
  expect(rows).toEqual(["Zoë 🎈 2 17"]);
});

test.each(["22<br>1", "<div>22</div><div>1</div>", "22<span>1</span>"])("%s is not 221", async (cell) => {
  const found = await settled(
    read(`<table><tr><td>Team<td>A<tr><td>Zoë<td>${cell}</table>`, { duration: 300 }),
  );
  expect(found.message).toMatch(/^Sheet "Table 1", cell B2: .* found "22(\\n| )1"/);
});

test("a code page that the page declares is no guess", async () => {
  const html = '<meta charset="windows-1251"><table><tr><td>Team<td>A<tr><td>\xc0\xed\xff<td>5</table>';
  expect(await read(Buffer.from(html, "latin1"), { duration: 9 })).toMatchObject({
    rows: ["Аня 1 5"],
    codes: [],
  });
});

test("another table is mentioned, and can be chosen", async () => {
  const html = `${table()}<table><tr><td>Team<td>A<tr><td>Zoë<td>5</table>`;
  expect(await read(html)).toMatchObject({ ...BASE, codes: ["other_sheets"] });
  expect((await read(html, { sheet: 2, duration: 9 })).rows).toEqual(["Zoë 1 5"]);
});

test.each([
  ["<!DOCTYPE html><form>Password, please</form>", "unsupported_file", "sign-in or error page"],
  ['<?xml version="1.0"?><Workbook><Table></Table></Workbook>', "unsupported_file", "This is XML"],
  [`<table>${"<tr><td colspan=1000 rowspan=1000>".repeat(2)}`, "too_large", "1,000,000 cells"],
  ["<table>".repeat(70_000), "too_large", "1,000,000 cells"],
])("refusal %# names its cause", async (html, code, words) => {
  expect(await settled(read(html))).toMatchObject({ code, message: expect.stringContaining(words) });
});
