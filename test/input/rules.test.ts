// Each rule of evidence with its own examples: tables where it speaks, and tables where it must not.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sheetIn } from "../../src/input/contests/from-sheet.ts";
import { delimitedGrid } from "../../src/input/grid/delimited.ts";
import { lines } from "../support/contests.ts";
import { HEADER_EXAMPLES, RULE_EXAMPLES } from "../support/rule-examples.ts";

const FOLDER = "src/input/sheet";
const sheetOf = (text, options) => sheetIn(delimitedGrid(lines(text)), { ties: "shared", ...options });

/** What a rule says of a table: whether each finding passes over or doubts, and its label. */
function said(rule, text, options) {
  const { findings, grid, heading } = sheetOf(text, options);
  return findings
    .filter((finding) => finding.rule === rule)
    .map(({ action, why, row, column }) => {
      const label = row === undefined ? heading(column) : grid.cell(row, column);
      return `${action === "keep" ? "doubt" : why ? "skip in doubt" : "skip"} ${label}`;
    });
}

describe.each(Object.entries(RULE_EXAMPLES))("%s", (rule, { speaks, silent, options }) => {
  test.each(speaks)("speaks of %j", (text, ...findings) => {
    if (findings[0] instanceof RegExp) expect(() => sheetOf(text)).toThrow(findings[0]);
    else expect(said(rule, text, options)).toEqual(findings);
  });
  test.each(silent)("is silent on %j", (text) => expect(said(rule, text, options)).toEqual([]));
});

describe.each(Object.entries(HEADER_EXAMPLES))("%s", (_rule, examples) => {
  test.each(examples)("finds the header of %j", (text, rows) => {
    const { header, seconds } = sheetOf(text);
    expect([header, ...seconds]).toEqual(rows);
  });
});

test("every rule is listed, documented and has examples, and there are at most 40", () => {
  const namesIn = (path, pattern) =>
    Array.from(readFileSync(path, "utf8").matchAll(pattern), ([, name]) => name);
  const written = readdirSync(FOLDER, { recursive: true })
    .filter((file) => file.endsWith("-rules.ts"))
    .flatMap((file) =>
      namesIn(`${FOLDER}/${file}`, /^export function (\w+)\([^)]*\): (?:Verdict|Finding|boolean)/gm),
    )
    .sort();
  const listed = namesIn(
    `${FOLDER}/3-rules/order.ts`,
    /\b(?:line|column|row|shape|summary)\.([a-z]\w+)[,)\]]/g,
  );
  expect([...Object.keys(HEADER_EXAMPLES), ...listed].sort()).toEqual(written);
  expect(namesIn("docs/sheets.md", /^\| `([a-z]\w+)` +\| (?:header|pass|doubt|refuse)/gm).sort()).toEqual(
    written,
  );
  expect(Object.keys({ ...HEADER_EXAMPLES, ...RULE_EXAMPLES }).sort()).toEqual(written);
  expect(written.length).toBeLessThanOrEqual(40);
});
