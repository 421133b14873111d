// HTML tables, as saved pages and as web exports.
import { readFileSync } from "node:fs";
import { Parser } from "parse5";
import { describe, expect, test } from "vitest";
import { render, standings } from "../../../src/index.ts";
import { TOKEN_FIELDS } from "../../../src/input/web-page/page-parser.ts";
import { facts } from "../../support/boards.ts";
import { settled } from "../../support/contests.ts";
import { BASE, read, TEAMS } from "../../support/sheets.ts";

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
  expect(found.message).toMatch(/^Sheet "Table 1", cell B2: .*"22(\\n| )1"/);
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
  [`<table><tr><td colspan=1000 rowspan=0>${"<tr>".repeat(1000)}`, "too_large", "1,000,000 cells"],
  ["<table>".repeat(70_000), "too_large", "1,000,000 cells"],
  [`<!doctype html>${"<ul>".repeat(100_001)}`, "too_large", "100,000 levels"],
  [`<!doctype html><p><b hidden><i><u><s><em><tt>${"<p>x".repeat(60_000)}`, "too_large", "too tangled"],
])("refusal %# names its cause", async (html, code, words) => {
  expect(await settled(read(html))).toMatchObject({ code, message: expect.stringContaining(words) });
});

test.each([
  ["unclosed tags", "<font size=2>line<br>".repeat(1500)],
  ["a reopened tag with a long style", `<p><b style="${";".repeat(100_000)}">${"<p>x".repeat(40_000)}`],
  ["reopened tags past the budget", `<p><b><i><u><s><em><tt>${"<p>x".repeat(60_000)}`],
  [
    "a great many hidden cells",
    `<table><tr>${"<td hidden>".repeat(9000)}<td><td>${"<tr><td>".repeat(9000)}</table>`,
  ],
  ["deeply nested tables", "<table><td>".repeat(400) + "</table>".repeat(400)],
])("a table after %s is read", async (_what, before) => {
  expect(await read(`<!doctype html>${before}${table()}`)).toMatchObject({ ...BASE, doubts: [] });
});

test("parse5 still has the fields and the methods that the parser reaches into", () => {
  const { tokenizer } = new Parser();
  tokenizer.write("<p title=unfinished", false);
  expect(Object.keys(tokenizer)).toEqual(expect.arrayContaining(TOKEN_FIELDS));
  expect(tokenizer).toMatchObject({
    currentToken: { tagName: "p", attrs: [{}] },
    currentAttr: { name: "title" },
  });
  expect(new Parser().pendingCharacterTokens).toEqual([]);
  for (const method of [
    "onStartTag",
    "onCharacter",
    "onWhitespaceCharacter",
    "_reconstructActiveFormattingElements",
  ])
    expect(Parser.prototype[method], method).toBeTypeOf("function");
});

test("a closed dialog is hidden, and an open one is not", async () => {
  const withDialog = (tag) => table().replace("<td></td>", `<td>${tag}5</dialog></td>`);
  expect(await read(withDialog("<dialog>"))).toMatchObject(BASE);
  expect((await read(withDialog("<dialog open>"))).rows).toContain("Green Yaks 3 95");
});

test("a page's only table is read though it is hidden, with a doubt", async () => {
  const html = `<html><body><div style="display:none">${table()}</div><table><tr><td>footer</table></body></html>`;
  expect(await read(html)).toMatchObject({ ...BASE, doubts: ["hidden_cells"] });
});

const saved = (name) => readFileSync(`test/fixtures/pages/${name}.html`, "utf8");
const [ANTS, BEES] = ["Ants 2 40", "Bees 2 100"];

test.each([
  ["missing-tr", ["Bees 2 16", ANTS, "Cats 2 100"], []],
  ["rowspan0", [ANTS, BEES, "Cats 2 115"], []],
  ["rowspan-group", [ANTS, BEES, "Cats 2 115"], []],
  ["nested", [ANTS, BEES], []],
  ["svg-title", [ANTS, BEES], []],
  ["hidden-span", [ANTS, BEES], []],
  ["hidden-table", [ANTS, BEES], []],
  ["hidden-column", ["Foxes 3 135", "Owls 3 220"], ["hidden_cells"]],
  ["cut", ["Cats 2 17", ANTS, BEES], ["doubtful_table"]],
])("%s is read as a browser shows it, or with a doubt", async (name, rows, doubts) => {
  expect(await read(saved(name), { duration: 300 })).toMatchObject({ rows, doubts });
});

test.each(["<tr hidden>", '<tbody style="display: none"><tr>'])(
  "a row after %s counts, with a doubt",
  async (tags) => {
    const html = `<table><tr><td>Team<td>A<tr><td>Ants<td>5${tags}<td>Bees<td>7</table>`;
    expect(await read(html, { duration: 9 })).toMatchObject({
      rows: ["Ants 1 5", "Bees 1 7"],
      doubts: ["hidden_cells"],
    });
  },
);

describe("a saved board", () => {
  const CLOCK = { duration: 300, times: "clock" };
  const OFFICIAL = ["Amber Otters 1 3 220", "Brass Herons 2 2 120", "Cedar Moles 3 1 65", "Dune Foxes 4 0 0"];

  test.each([
    ...["bare-minutes", "footer-counts", "footer-letters", "footer-totals", "team-spans-rank"].map((name) => [
      `board-${name}`,
      CLOCK,
    ]),
    ...["guests", "negative-minutes"].map((name) => [`domjudge-${name}`, { duration: 300 }]),
  ])("%s agrees with its own columns, with no doubt and one star a problem", async (name, options) => {
    const { contests, warnings = [] } = await standings(saved(name), options);
    const rows = contests[0].standings.filter(({ official }) => official.place);
    expect(rows.map(({ name, official }) => [name, ...Object.values(official)].join(" "))).toEqual(OFFICIAL);
    expect(warnings.filter(({ level }) => level === "doubt")).toEqual([]);
    const page = await render(saved(name), { ...options, format: "html" });
    expect(page.match(/★\d+/g)).toEqual(["★20", "★50", "★130"]);
  });

  test("a number over another is a doubt where no penalty confirms their order", async () => {
    const html = "<table><tr><th>Team<th>A<th>B<tr><td>Ants<td>22<br>1<td>40<br>2</table>";
    expect((await read(html, CLOCK)).doubts).toEqual(["doubtful_table"]);
  });

  test("a last team with a typo is no footer", async () => {
    const html = saved("board-footer-totals").replace(
      "<td>4</td><td>Dune Foxes</td><td>0</td><td>0</td><td>0/--",
      "<td></td><td>Dune Foxes</td><td>0</td><td>0</td><td>1/5O",
    );
    await expect(standings(html, CLOCK)).rejects.toThrow('found "1/5O"');
  });

  const seconds = saved("domjudge-seconds");
  const banner = (text) => seconds.replace("<body>", `<body><div class="alert">${text}</div>`);

  test.each([
    ["times in seconds", seconds, []],
    ["the oldest cells", seconds.replace(/0:50:10 \+ 0:20:00\s*<span>\s*2 tries/, "2 (50 + 20)<span>"), []],
    ["a frozen banner", saved("domjudge-frozen"), ["unfinished_board"]],
    ["a running clock", banner("started: 10:00 - ends: 15:00"), ["unfinished_board"]],
    [
      "a running clock with its date",
      banner("started: 2026-03-01 10:00 - ends: 15:00"),
      ["unfinished_board"],
    ],
    ["a team's own words", banner('<div class="modal fade">We started coding two years ago</div>'), []],
    ["the jury's banner", banner("The public scoreboard was frozen with 60 minutes remaining"), []],
    [
      "the jury's marks on what came after the freeze",
      banner("<a>The public scoreboard</a> was frozen").replace(
        "score_correct",
        "score_correct score_pending",
      ),
      [],
    ],
    ["a static page's clock", banner("started 1 hour and 35 minutes ago"), ["unfinished_board"]],
  ])("DOMjudge with %s", async (_name, html, codes) => {
    const { rows, ...rest } = await facts(html, { duration: 300 });
    expect([rows[0], rest.codes]).toEqual([expect.stringContaining("Ants (Uni): 1 2 130, 1 wrong"), codes]);
  });

  test.each([
    ["a filter", banner("<button>Filtered (affiliations)</button>"), ["partial_board"]],
    ["a filter that is not set", banner("<button>Filter</button>"), []],
    ["weights", seconds.replace(/>B</, ">B<br><span>[5 points]</span><"), ["other_rules"]],
    ["weights of one", seconds.replace(/>B</, ">B<br><span>[1 point]</span><"), []],
  ])("DOMjudge with %s is told apart from a whole ICPC board", async (_name, html, codes) => {
    const found = await facts(html, { duration: 300 });
    expect([found.codes, found.rows[0].includes("at best")]).toEqual([codes, codes.length === 0]);
  });

  test.each([
    [seconds.replace("0:50:10 + 0:20:00", "0.123 s"), "how long programs ran"],
    [seconds.replaceAll("scorett", "other"), "scored by points"],
    ['<table class="scoreboard"><col id="scoreteamname"><tr><th>rank</table>', "lists no teams"],
  ])("DOMjudge's refusal %# names a cause that saving again cannot mend", async (html, words) => {
    const { message } = await settled(standings(html, { duration: 300 }));
    expect(message).toContain(words);
    expect(message).not.toContain("again");
  });

  test.each([
    ['<div class="card-header"><div><span>Cup &amp; Co</span></div><span>final</span></div>', seconds, {}],
    ["<h1>Scoreboard Cup &amp; Co</h1>", seconds, {}],
    ["<title>Cup &amp; Co</title>", saved("board-bare-minutes"), CLOCK],
  ])("%s names the contest", async (name, html, options) => {
    const page = await render(html.replace("<table", `${name}<table`), {
      duration: 300,
      ...options,
      format: "html",
    });
    expect(page).toContain("<h2><bdi>Cup &#38; Co</bdi></h2>");
  });
});
