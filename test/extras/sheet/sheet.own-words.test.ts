// Sheets in people's own words and layouts, which are answered with no edit to the file.
import { describe, expect, test } from "vitest";
import { standings } from "../../../src/index.ts";
import { lines, SAMPLE, settled } from "../../support/contests.ts";
import { read, sheet } from "../../support/sheets.ts";

const table = (rows) => lines(`Duration,100 / Team,A,B,C / ${rows}`);

describe("the option unsolved", () => {
  const OWN = table('Owls,20,nope,45 / Foxes,15,30,Too Hard / Yaks,NOPE,25,"no, sorry"');

  test("is the mend of one error, which lists each word once", async () => {
    const error = await settled(read(OWN));
    expect(error).toMatchObject({ line: 3, column: 3, mend: { unsolved: "nope,Too Hard,no, sorry" } });
    expect(error.message).toContain('If "nope", "Too Hard" and "no, sorry" mean "cannot solve it"');
    expect(await read(OWN, error.mend)).toMatchObject({
      rows: ["Foxes 2 60", "Owls 2 85", "Yaks 1 25"],
      codes: [],
    });
  });

  test("keeps the words that it has, and may list some that no cell holds", async () => {
    expect((await settled(read(OWN, { unsolved: ["nope", "never mind"] }))).mend).toEqual({
      unsolved: "nope,never mind,Too Hard,no, sorry",
    });
  });

  test("takes 0, which is no time", async () => {
    const zeros = table("Owls,20,0,45 / Foxes,15,30,0");
    expect((await read(zeros, (await settled(read(zeros))).mend)).rows).toEqual(["Foxes 2 60", "Owls 2 85"]);
  });

  test.each([
    [OWN, "nope,45"],
    [OWN, "1:30"],
    [SAMPLE, "nope"],
  ])("is refused for a time, or for what is no table (%#)", async (input, unsolved) => {
    expect((await settled(read(input, { unsolved }))).code).toBe("bad_option");
  });
});

describe("hedged times", () => {
  test.each([
    ["~20", 20, "note"],
    ["≈ 20 min", 20, "note"],
    ["20?", 20, "note"],
    ["30-40", 35, "doubt"],
    ["30–45", 38, "doubt"],
    ["1-2 h", 90, "doubt"],
  ])("%s is %i minutes, with a %s", async (cell, penalty, level) => {
    expect(await standings(table(`Owls,${cell},-,-`))).toMatchObject({
      contests: [{ standings: [{ penalty }] }],
      warnings: [{ code: "rounded", level }],
    });
  });

  test.each([
    ["40-30", {}],
    ["30-40", { times: "clock" }],
  ])("%s is no range with %j", async (cell, options) => {
    expect((await settled(read(table(`Owls,${cell},5,6`), options))).code).toBe("not_a_number");
  });
});

describe("bad cells", () => {
  test("are named together, and a typo is no reason to drop a team", async () => {
    const error = await settled(read(table("Owls,2o,30,45 / Foxes,15,3O,40 / Yaks,10,25,4 5")));
    expect(error).toMatchObject({ line: 3, column: 2, mend: undefined });
    expect(error.message).toMatch(/"2o".*"3O" \(line 4, column 3\), "4 5" \(line 5, column 4\)/);
    expect((await settled(read(table("Owls,2o,30,45 / Foxes,15,30,40")))).mend).toBeUndefined();
  });

  test("up to ten", async () => {
    const rows = Array.from({ length: 14 }, (_, at) => `Crew ${at},${at}o,5,6`).join(" / ");
    const { message } = await settled(read(table(rows)));
    expect(message.match(/"\d+o"/g)).toHaveLength(10);
    expect(message).toContain("13 more cells");
  });
});

describe("columns that are lined up", () => {
  const RIGHT = { place: 2, rows: ["Group 7 3 145", "The Night Owls 2 85", "Yaks 1 25"], codes: [] };
  test.each([
    "Club night / Duration 100 /  / Team             A     B     C / The Night Owls   20    -     45 / Group 7          15    30    40 / Yaks             -     25    -",
    "Duration  100 / Team           A     B     C / The Night Owls 20          45 / Group 7        15    30    40 / Yaks                 25",
    "Duration: 100 /                    A    B    C / The Night Owls    20        45 / Group 7           15   30   40 / Yaks                   25",
    "Duration\t100 / \t\tA\tB\tC / The Night Owls\t20\t-\t45 / Group 7\t\t15\t30\t40 / Yaks\t\t-\t25\t-",
    "Duration\t100 / Team\t\tA\tB\tC / The Night Owls\t20\t-\t45 / Group 7\t\t15\t30\t40 / Yaks\t\t\t25",
    "Duration\t100 / Team\tA\tB\tC / The Night Owls\t20\t\t45 / Group 7\t15\t30\t40 / Yaks\t\t25",
  ])("are read with their names whole (%#)", async (text) => {
    expect(await read(lines(text))).toMatchObject(RIGHT);
  });

  test("a short row whose cell stands under no heading is refused", async () => {
    const text = lines("Duration 100 / Team    A     B     C / Owls    20    30    45 / Yaks      25");
    expect(await settled(read(text))).toMatchObject({ code: "bad_table", line: 4 });
  });
});

describe("the duration", () => {
  const ROWS = "Team,A,B / Owls,20,45";
  const page = (above) =>
    `<!doctype html>${above}<div><table><tr><th>Team<th>A<th>B<tr><td>Owls<td>20<td>45</table></div>`;
  const durationOf = async (input) => (await standings(input)).contests[0].duration;

  test.each([
    [lines(`Duration: 120 minutes (2 hours) / ${ROWS}`), 120],
    [lines(`Duration,2 h = 120 min / ${ROWS}`), 120],
    [lines(`Duration,120 (2 hours) / ${ROWS}`), 120],
    [page("<h1>Cup</h1><p><b>Duration:</b> 1 hour 40 minutes</p>"), 100],
  ])("is found in %j", async (input, minutes) => expect(await durationOf(input)).toBe(minutes));

  test("is refused if it is said twice and differs", async () => {
    await expect(durationOf(lines(`Duration: 120 minutes (3 hours) / ${ROWS}`))).rejects.toThrow("(3 hours)");
  });

  test("is offered from a page's prose", async () => {
    expect((await settled(durationOf(page("<p>We met for 3 hours.</p>")))).mend).toEqual({ duration: "180" });
  });

  test("that was given in hours gets a mend that the option takes", async () => {
    const { warnings } = await standings(lines(ROWS), { duration: 3 });
    expect(warnings).toMatchObject([{ code: "nobody_solves", mend: { duration: "180" } }]);
  });
});

test.each([
  ["Team,A (est. hours),B (est. hours) / Owls,1,2", "Owls 2 240", []],
  ["Team,Maze (est. hours),Candy / Owls,1,20", "Owls 2 22", ["time_unit"]],
  ["Team,Code Jam,Candy / Owls,40,20", "Owls 2 80", []],
])("a unit in a heading is read, or is a doubt: %s", async (text, row, doubts) => {
  expect(await read(lines(text), { duration: 300 })).toMatchObject({ rows: [row], doubts });
});

test.each([
  ["Escola,Time,A,B / Colégio X,Capivaras,15,40 / Colégio Y,Coxinha,20,35", {}, "Capivaras 2 70"],
  ["Team,Problems / ,A / Owls,15 / Foxes,20", {}, "Owls 1 15"],
  ["Team,Problems / ,A / Owls,15 / Foxes,20", { problems: "A" }, "Owls 1 15"],
])("%s is read with %j", async (text, options, first) => {
  const { rows, doubts } = await read(lines(text), { duration: 120, ...options });
  expect([rows[0], doubts]).toEqual([first, []]);
});

test("a team's one time is never taken for the hours of the duration", async () => {
  const { told, doubts } = await read(
    lines("Duration,300 / Team,A,B,C / Bo,50,, / Ann,20,15,40 / Al,40,40,40 /  / Zed,5,,"),
  );
  expect([doubts, told]).toEqual([["skipped_row"], expect.stringContaining('Row 7 ("Zed")')]);
});

test.each(["arrow-in-cell.ods", "callout.ods"])("a drawing's text is no cell's in %s", async (name) => {
  expect(await read(sheet(`drawings/${name}`))).toMatchObject({
    rows: ["Bees 3 240", "Ants 2 50"],
    codes: [],
  });
});

test("Excel's own page keeps the ends of names that it clips", async () => {
  const page = `<html xmlns:x="urn:schemas-microsoft-com:office:excel"><body><table><tr><td>Team<td>A
<tr><td>Night He<span style='display:none'>rons</span><td>15</table></body></html>`;
  expect((await read(page, { duration: 120 })).rows).toEqual(["Night Herons 1 15"]);
});
