import { expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { alignedGrid } from "../../../src/input/table/aligned.ts";

const TOP = "Team        A    B    C\nOwls        20   15   110\nYaks        40   40   40\n";
const lastRow = (text) => {
  const grid = alignedGrid(text);
  return grid.cells(grid.rows - 1, 9);
};

test.each([
  ["lined up on a screen", "北京大学         30   40", ["北京大学", "", "30", "40"]],
  ["padded by its count of characters", "北京大学             30   40", ["北京大学", "", "30", "40"]],
  ["with a number in its name and a gap after it", "Apollo 11        30", ["Apollo 11", "", "30"]],
  ["with the duration in another language", "Dauer  120", ["Dauer", "120"]],
])("a short row %s is read", (_kind, row, cells) => expect(lastRow(TOP + row)).toEqual(cells));

test.each([
  ["Zoe 11      59   30", '"Zoe 11" may be a name and a time'],
  ["Zoe -       59   30", '"Zoe -" may be a name and a time'],
  ["北京大学队       30", "wide characters"],
])("%j is refused", (row, words) => expect(() => alignedGrid(TOP + row)).toThrow(words));

test("where all the names end in a number, a short row's may too", () => {
  const numbered = TOP.replace("Owls  ", "Team 1").replace("Yaks  ", "Team 2");
  expect(lastRow(`${numbered}Team 3      59   30`)).toEqual(["Team 3", "59", "30"]);
});

test("a row that goes on with 200,000 words is refused", async () => {
  const text = `${TOP}Elks        20${" a".repeat(200_000)}\nBees        5    6    7`;
  await expect(solve(text, { duration: 120 })).rejects.toMatchObject({ line: 4 });
});
