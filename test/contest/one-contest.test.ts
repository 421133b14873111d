import { expect, test } from "vitest";
import { render, solve, standings } from "../../src/index.ts";
import { optionsIn } from "../../src/upload/metadata.ts";
import { inChunks, lines, SAMPLE, settled } from "../support/contests.ts";
import { node, onTerminal } from "../support/run.ts";

test.each([1, 2, 3, 4, 5])(
  "contest %i alone is as it is among the others, under its own number",
  async (contest) => {
    const all = (await standings(SAMPLE)).contests;
    const expected = { contests: [all[contest - 1]], contest };
    expect(await standings(SAMPLE, { contest })).toEqual(expected);
    expect(JSON.parse(await render(SAMPLE, { contest, format: "json" }))).toEqual(expected);
    expect(await solve(SAMPLE, { contest })).toEqual([all[contest - 1].place]);
    expect(await render(SAMPLE, { contest, format: "csv" })).toMatch(
      new RegExp(`order(\r\n${contest},.*)+\r\n$`),
    );
    expect((await render(SAMPLE, { contest, format: "html" })).match(/<h2>.*/g)).toEqual([
      `<h2>Contest ${contest}</h2>`,
    ]);
  },
);

test.each([
  [SAMPLE, { contest: 6 }, { code: "bad_option", message: expect.stringContaining("has 5 contests") }],
  [SAMPLE.replace("1 9 8", "1 9 x"), { contest: 1 }, { code: "not_a_number", line: 18 }],
  [
    SAMPLE,
    { contest: 3, participant: 2 },
    { message: expect.stringContaining("Contest 3 has 1 participant") },
  ],
])(
  "the whole input is checked, and errors have the contest's own number (%#)",
  async (input, options, error) => {
    expect(await settled(solve(input, options))).toMatchObject(error);
  },
);

test("the other contests need not have the participant, and do not count against the limit", async () => {
  const input = `2\n1 2000001 9\n${"1 ".repeat(2_000_001)}\n2 1 9\n5\n3\n`;
  const { contests } = await standings(inChunks(input, [60_000]), { contest: 2, participant: 2 });
  expect(contests).toMatchObject([{ participant: "Participant 2", place: 1 }]);
  expect(await render(input, { contest: 2, format: "html" })).toContain("from line 4");
});

test("a terminal shows its scoreboard, and the line on which it starts", async () => {
  const input = lines(`Input / ${SAMPLE}`);
  const { stdout, stderr } = await node([...onTerminal(), "dist/cli.cjs", "--contest", "4"], { input });
  expect([stdout, stderr]).toEqual([
    "2\n",
    expect.stringMatching(/^Contest 4 starts on line 12\.\n.*> 2 {2}Rudolf/s),
  ]);
});

test("it is not read from S3 metadata", () => {
  expect(optionsIn({ contest: "Spring Cup", ties: "shared" })).toEqual([["ties", "shared"]]);
});

test("the page of several contests opens with their places", async () => {
  const page = await render(SAMPLE, { format: "html" });
  const [line] = /<div class="places">.*?<\/div>/.exec(page);
  expect(line.replace(/<small>.*?<\/small>|<p.*<\/p>|<[^>]*>/g, "")).toBe(" 2 1 1 2 1");
  expect(page.indexOf(line)).toBeLessThan(page.indexOf("<section"));
});
