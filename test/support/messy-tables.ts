import Papa from "papaparse";

const TEAMS = [
  "Owls",
  "Red Foxes",
  "Yaks, Then Elks",
  'The "Best"',
  "Zoë's",
  "Max",
  "Sum",
  "-1 Lives",
  "$HOME",
  "東京",
  "Min",
  "Bo",
];
const TITLES = ["Candy", "Maze", "Two Sum", "Sort, Then Count", "Robots", "Score", "Time Travel", "Dice"];
const sum = (values) => values.reduce((total, value) => total + (Number(value) || 0), 0);

/** A coach's table with some of the usual clutter and slips, as CSV. `roll` is a die. */
export function messyTable(roll) {
  const pick = (list) => list[roll(list.length)];
  const some = (list, most) => Array.from({ length: roll(most + 1) }, () => pick(list));
  const [width, isTitled, first] = [2 + roll(5), roll(2), roll(6)];
  const headings = Array.from({ length: width }, (_, at) =>
    isTitled ? TITLES[(first + at) % 8] : "ABCDEFG"[at],
  );
  const teams = Array.from({ length: 2 + roll(8) }, (_, at) => ({
    name: roll(15) ? TEAMS[(first + at) % 12] : pick(["Owls", ""]),
    times: headings.map(() =>
      roll(8) ? 5 + roll(110) : roll(12) ? pick(["", "-"]) : pick(["soon", 0, "1:15", 12.5]),
    ),
  }));
  const down = (of) =>
    headings.map((_, at) => of(teams.map(({ times }) => Number(times[at])).filter(Boolean)));
  const columns = [
    ["School", () => pick(["North", "South", "East"])],
    ["Last name", (_, at) => `Berg${"abcdefghi"[at]}`],
    [pick(["Total", "Yht", ""]), ({ times }) => sum(times)],
    [pick(["Rating", "Luku"]), () => 1200 + roll(900)],
    [pick(["Year", "Kurssi"]), () => 1 + roll(4)],
    [pick(["Rank", "Sija"]), (_, at) => at + 1],
    [pick(["Bonus", "Penalty", "Age"]), () => 10 + roll(90)],
    ["minutes", () => 120],
  ];
  const [before, after] = [some(columns, 1), some(columns, 2)];
  const cells = (extras, team, at) => extras.map(([, cell]) => (team.isExtra ? "" : cell(team, at)));
  const line = (team, at) => [
    ...cells(before, team, at),
    team.name,
    ...team.times,
    ...cells(after, team, at),
  ];
  const footers = some(
    [
      [pick(["Total", "Yhteensä"]), down(sum)],
      [pick(["Average", "Keskiarvo"]), down((times) => Math.round(sum(times) / times.length) || "")],
      [pick(["Max", "Slowest"]), down((times) => Math.max(1, ...times))],
      [pick(["Target", "Total"]), down(() => 5 + roll(60))],
      ["Pisteet", down(() => 100 * (1 + roll(9)))],
      [pick(["Made by the coach", "Division 2", ""]), down(() => "")],
      [pick(["Ceza", "Penalty"]), [20]],
    ],
    3,
  ).map(([name, times]) => line({ name, times, isExtra: true }));
  const above = [
    ...some([["Spring Cup"], ["Season", 2026], ["Base time", ...down(() => 5 + roll(60))]], 1),
    pick([
      ["Duration", 120],
      ["Duration", 180],
      ["Duration", "2 h"],
      ["Kilpailuaika", pick([120, 2, "2 h"])],
    ]),
  ];
  const header = [
    ...before.map(([name]) => name),
    pick(["Team", "Joukko", "Name"]),
    ...headings,
    ...after.map(([name]) => name),
  ];
  return Papa.unparse([...above, header, ...teams.map(line), ...footers]);
}
