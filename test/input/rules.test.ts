// Each rule of evidence with its own examples: tables where it speaks, and tables where it must not.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sheetIn } from "../../src/input/contests/from-sheet.ts";
import { delimitedGrid } from "../../src/input/grid/delimited.ts";
import { HEADER_RULES, SECOND_HEADER_RULES } from "../../src/input/sheet/rules/order.ts";
import { lines } from "../support/contests.ts";
import { HEADER_EXAMPLES, RULE_EXAMPLES } from "../support/rule-examples.ts";

const FOLDER = "src/input/sheet/rules";
const sheetOf = (text, options) => sheetIn(delimitedGrid(lines(text)), { ties: "shared", ...options });

/** What a rule says of a table: each finding's action and label. */
function said(rule, text, options) {
  const { findings, grid, heading } = sheetOf(text, options);
  return findings
    .filter((finding) => finding.rule === rule)
    .map(
      ({ action, row, column }) =>
        `${action} ${row === undefined ? heading(column) : grid.cell(row, column)}`,
    );
}

describe.each(Object.entries(RULE_EXAMPLES))("%s", (rule, { speaks, silent, options }) => {
  test.each(speaks)("speaks of %j", (text, ...findings) => {
    if (findings[0] instanceof RegExp) expect(() => sheetOf(text)).toThrow(findings[0]);
    else expect(said(rule, text, options)).toEqual(findings);
  });
  test.each(silent)("is silent on %j", (text) => expect(said(rule, text, options)).toEqual([]));
});

test.each(Object.entries(HEADER_EXAMPLES))("only with %s is the header found", (name, [text, rows]) => {
  function headerRows() {
    try {
      const { header, seconds } = sheetOf(text);
      return [header, ...seconds];
    } catch {
      return [];
    }
  }
  expect(headerRows()).toEqual(rows);
  const list = [HEADER_RULES, SECOND_HEADER_RULES].find((rules) => rules.some((rule) => rule.name === name));
  const at = list.findIndex((rule) => rule.name === name);
  const [rule] = list.splice(at, 1);
  const without = headerRows();
  list.splice(at, 0, rule);
  expect(without).not.toEqual(rows);
});

test("every rule is listed, documented and has examples", () => {
  const namesIn = (path, pattern) =>
    Array.from(readFileSync(path, "utf8").matchAll(pattern), ([, name]) => name);
  const written = readdirSync(FOLDER)
    .filter((file) => file.endsWith("-rules.ts"))
    .flatMap((file) => namesIn(`${FOLDER}/${file}`, /^export function (\w+)/gm))
    .sort();
  const listed = namesIn(
    `${FOLDER}/order.ts`,
    /\b(?:header|line|column|row|shape|summary|oddRow|oddColumn)\.([a-z]\w+)[,)\]]/g,
  );
  expect([...new Set(listed)].sort()).toEqual(written);
  expect(namesIn("docs/sheets.md", /^\| `([a-z]\w+)` +\| (?:header|pass|doubt|refuse)/gm).sort()).toEqual(
    written,
  );
  expect(Object.keys({ ...HEADER_EXAMPLES, ...RULE_EXAMPLES }).sort()).toEqual(written);
});
