// Each rule of evidence with its own examples: tables where it speaks, and tables where it must not.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { levelOf } from "../../../../src/extras/sheet/level.ts";
import { delimitedGrid } from "../../../../src/input/table/delimited.ts";
import { sheetIn } from "../../../../src/input/table/send-sheet.ts";
import { lines } from "../../../support/contests.ts";
import { HEADER_EXAMPLES, RULE_EXAMPLES } from "../../../support/rule-examples.ts";

const FOLDER = "src/extras/sheet";
const sheetOf = (text, options) => sheetIn(delimitedGrid(lines(text)), { ties: "shared", ...options });

/** What a rule says of a table, in the words of the examples. */
function findingsOf(rule, text, options) {
  const sheet = sheetOf(text, options);
  return sheet.findings
    .filter((finding) => finding.rule === rule)
    .map((finding) => {
      const { action, row, column } = finding;
      const label = row === undefined ? sheet.heading(column) : sheet.grid.cell(row, column);
      if (action === "count") return `doubt ${label}`;
      return `${levelOf(finding, sheet) === "note" ? "note" : "skip in doubt"} ${label}`;
    });
}

describe.each(Object.entries(RULE_EXAMPLES))("%s", (rule, { speaks, silent, options }) => {
  test.each(speaks)("speaks of %j", (text, ...findings) => {
    if (findings[0] instanceof RegExp) expect(() => sheetOf(text)).toThrow(findings[0]);
    else expect(findingsOf(rule, text, options)).toEqual(findings);
  });
  test.each(silent)("is silent on %j", (text) => expect(findingsOf(rule, text, options)).toEqual([]));
});

describe.each(Object.entries(HEADER_EXAMPLES))("%s", (_rule, examples) => {
  test.each(examples)("finds the header of %j", (text, row) => expect(sheetOf(text).header).toBe(row));
});

test("every rule is listed, documented and has examples", () => {
  const namesIn = (path, pattern) =>
    Array.from(readFileSync(path, "utf8").matchAll(pattern), ([, name]) => name);
  const written = readdirSync(FOLDER, { recursive: true })
    .filter((file) => file.endsWith("-rules.ts"))
    .flatMap((file) =>
      namesIn(`${FOLDER}/${file}`, /^export function (\w+)\([^)]*\): (?:Verdict|Finding|boolean)/gm),
    )
    .sort();
  const listed = ["1-header/find-header.ts", "3-rules/order.ts"].flatMap((file) =>
    namesIn(
      `${FOLDER}/${file}`,
      /\b(?:rules|line|shape|heading|footer|label|number|summary|outlier|board)\.([a-z]\w+)[,)\]]/g,
    ),
  );
  expect(listed.sort()).toEqual(written);
  expect(namesIn("docs/sheet-rules.md", /^\| `([a-z]\w+)` +\|/gm).sort()).toEqual(written);
  expect(Object.keys({ ...HEADER_EXAMPLES, ...RULE_EXAMPLES }).sort()).toEqual(written);
});
