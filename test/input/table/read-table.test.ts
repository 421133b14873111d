import { expect, test } from "vitest";
import { solve, standings } from "../../../src/index.ts";
import { lines, settled } from "../../support/contests.ts";

const expected = await standings(
  JSON.stringify({
    duration: 120,
    participants: [
      { name: "Rudolf", times: [20, 15, 110] },
      { name: "Zoë", times: [90, 25, null] },
    ],
  }),
);

test.each([
  ["commas", "Duration,120 / Team,A,B,C / Rudolf,20,15,110 / Zoë,90,25,"],
  ["tabs", "Duration\t120 / Team\tA\tB\tC / Rudolf\t20\t15\t110 / Zoë\t90\t25\t-"],
  ["semicolons and decimal commas", "Duration;120,0 / Team;A;B;C / Rudolf;20,0;15,00;110 / Zoë;90,0;25,0;–"],
  ["a sep= line", "sep=| / Duration|120 / Team|A|B|C / Rudolf|20|15|110 / Zoë|90|25|"],
  [
    "titles and empty rows",
    "Spring Cup, 2026 /  / Estimates,,, / Duration,120,, / ,,, / Team,A,B,C / Rudolf,20,15,110 / ,,, / Zoë,90,25,",
  ],
  ["a year for a title", "2026 / Duration,120 / Team,A,B,C / Rudolf,20,15,110 / Zoë,90,25,"],
  [
    "a note as wide as the header",
    "Made,by,the,coach / Duration,120 / Team,A,B,C / Rudolf,20,15,110 / Zoë,90,25,",
  ],
  ["padding cells", ",Duration,120,,, / ,Team,A,,B,C,, / ,Rudolf,20,,15,110,, / ,Zoë,90,,25,,,,"],
  [
    "spaces and quotes",
    '"Duration", "120" / "Team", "A", "B", "C" /  Rudolf , 20 , 15, 110 / "Zoë","90","25",""',
  ],
  ["an empty corner", "Duration,120 / ,A,B,C / Rudolf,20,15,110 / Zoë,90,25,"],
  ["any letter case", "DURATION,120 / team,A,B,C / Rudolf,20,15,110 / Zoë,90,25,"],
  ["40.0", "Duration,120.0 / Team,A,B,C / Rudolf,20.0,15.00,110 / Zoë,90,25,"],
  ["scientific notation", "Duration,120 / Team,A,B,C / Rudolf,2.0E+01,1.500000e+01,110 / Zoë,90,25,"],
  ["a row of dashes", "Duration,120 / Team,A,B,C / -,-,-,- / Rudolf,20,15,110 / Zoë,90,25,"],
  ["a short row", "Duration,120 / Team,A,B,C / Rudolf,20,15,110 / Zoë,90,25"],
  ["a duration with its unit", "Duration (minutes):,120 min / Team,A,B,C / Rudolf,20,15,110 / Zoë,90,25,"],
  ["a duration in one cell", "Duration: 120 / Team,A,B,C / Rudolf,20,15,110 / Zoë,90,25,"],
  ["a duration in hours", "Duration,2,hours / Team,A,B,C / Rudolf,20,15,110 / Zoë,90,25,"],
  ["Ctrl-Z at its end", "Duration,120 / Team,A,B,C / Rudolf,20,15,110 / Zoë,90,25, / \x1a"],
  ["a duration column", "Team,A,duration,B,C / Rudolf,20,120,15,110 / Zoë,90,,25,"],
])("a table with %s", async (_name, table) => {
  expect((await standings(lines(table))).contests).toEqual(expected.contests);
});

test("the duration option stands in for a missing or unreadable one", async () => {
  const table = lines("Team,A,B,C / Rudolf,20,15,110 / Zoë,90,25,");
  expect(await standings(table, { duration: 120 })).toEqual(expected);
  expect(await standings(`Duration,2:00\n${table}`, { duration: 120 })).toEqual(expected);
});

test.each(["Team,1,2 / Rudolf,3,4", "\t1\t2 / Rudolf\t3\t4"])(
  "problems may be numbered: %j",
  async (table) => {
    expect((await standings(lines(table), { duration: 9 })).contests[0].problems).toEqual(["1", "2"]);
  },
);

test("quoted names keep their commas, quotes and line breaks", async () => {
  const { contests } = await standings(
    'Duration,9\nTeam,A\n"a, b; c",1\n"say ""hi""",2\n"x\r\ny",3\n5" disk,4',
  );
  expect(contests[0].standings.map(({ name }) => name)).toEqual(["a, b; c", 'say "hi"', "x\ny", '5" disk']);
});

test.each([
  ["Duration,9 / Team,A,B / Zoë,1.000,1", "not_whole", 3, 2, "thousands or a decimal"],
  ["Duration,9 / Team,A,B / Zoë,0,1", "out_of_range", 3, 2, '"-"'],
  ["Duration,9 / Team,A,B / Zoë,x,y / Bo,1,2", "not_a_number", 3, 3, '"Zoë" needs for the problem "B"'],
  ['Duration,9 / Team,A / "a / b",1 /  / Zoë,soon', "not_a_number", 6, 2, '"soon"'],
  ["Duration,2.5 / Team,A / Zoë,1", "not_whole", 1, 2, "duration"],
  ["Duration,2,weeks / Team,A / Zoë,1", "not_a_number", 1, 2, '"2 weeks"'],
  ["Duration,9 / Team,A,B / Zoë,1,2 / Team,C,D / Bo,1,2", "bad_table", 4, 1, "second table"],
  ["Duration,9 / Team,A,B / Zoë,1,2,3", "bad_table", 3, 4, "longer than the header"],
  ["Duration,9 / Team,A,B / Doe, Jo,1,2", "bad_table", 3, 4, "quote a name"],
  ["Duration,9 / Team,A,,B / Zoë,1,2,3", "bad_table", 3, 3, "no heading"],
  ["Duration,9 / Team,A,B / Bo,1,2 / Zoë;1;2", "bad_table", 4, 1, "alone on its line"],
  ['Duration,9 / Team,A / "Zoë,1 / Bo,2', "bad_table", 3, 1, "not closed"],
  ["Duration,9 / Team,A / Zoë,1 / Total,1", "bad_table", 4, 1, "summary"],
  ["Duration,9 / A,B,C / 20,15,110", "bad_table", 3, 1, "must hold the names"],
  ["Duration,9 / Team,A,B", "bad_table", 2, 1, "no participants"],
  ["Duration,9 / Rudolf,1,2,3 / Zoë,4,5,6", "no_header", 2, 1, '"Team,A,B,C"'],
  ["Duration,9 / Rudolf,-,- / Zoë,4,5", "no_header", 2, 1, "no header"],
  ["20,15 / 90,90", "no_header", 1, 1, "no header"],
  ["Duration,9", "no_header", 1, 1, "no header"],
  ["Team,A / Zoë,1", "no_duration", 1, 1, '"Duration,120"'],
  ["Team,A,Duration / Zoë,1,60 / Bo,1,90", "conflicting_duration", 3, 3, "90 here, but 60 on line 2"],
])("%j is %s", async (table, code, line, column, words) => {
  expect(await settled(solve(lines(table)))).toMatchObject({
    code,
    line,
    column,
    message: expect.stringContaining(words),
  });
});

test("a first participant who can solve nothing is not taken for a title", async () => {
  expect(await solve(lines("Duration,9 / Équipe,A,B / Zoë,, / Bo,1,2"))).toEqual([2]);
});
