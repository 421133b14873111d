// Seeded sheets and scoreboards as people keep them, each with what a right reading gives.
import { sortedScore } from "./naive.ts";

const LETTERS = [..."ABCDEFGHIJKLM"];
const TITLES =
  "Anagram Boats Castle Dominoes Elevator Flags Garden Harbour Igloo Jigsaw Kites Ladder Mosaic".split(" ");
const HEADINGS = [
  LETTERS,
  LETTERS.map((it) => `Problem ${it}`),
  LETTERS.map((_, at) => `Q${at + 1}`),
  TITLES,
];
const CREWS = [
  "Ants Bees Cods Does Eels Fawns Geese Hens Ibises Jays".split(" "),
  "Ada Ben Cleo Dov Eva Finn Kara Max Ola Tim".split(" "),
  LETTERS.map((_, at) => `Squad ${at + 1}`),
];
const REMARKS = [["Penalty", 20], ["Room", 112], ["Seat", 35], ["Coach", "Ms Roy"], ["Guesses only"]];

const clock = (minutes) => `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

function written(rows, pick) {
  const separator = pick([",", ";", "\t", undefined]);
  if (separator) return `${rows.map((cells) => cells.join(separator)).join("\n")}\n`;
  const cellsOf = (cells) => cells.map((cell) => `<td>${cell}`).join("");
  return `<!doctype html><h2>Week 6</h2><table>${rows.map((cells) => `<tr>${cellsOf(cells)}`).join("")}</table>`;
}

export function ordinarySheet(roll) {
  const pick = (items) => items[roll(items.length)];
  const duration = 60 * (2 + roll(4));
  const problems = pick(HEADINGS).slice(0, 2 + roll(12));
  const difficulties = problems.map(() => 12 + roll(duration / 3));
  const gapsInTen = pick([0, 2, 6]);
  const teams = pick(CREWS)
    .slice(0, 3 + roll(8))
    .map((name) => {
      const times = difficulties.map((usual) => (roll(10) < gapsInTen ? 0 : usual - 4 + roll(usual)));
      return { name, times, ...sortedScore(times.filter(Boolean), duration) };
    });

  const mark = pick(["", "-", "x"]);
  const timeText = pick([String, String, clock, (time) => `${time} min`]);
  const last = pick([[], [], ["Total", ({ times }) => sum(times)], ["School", () => pick(["East", "West"])]]);
  const header = ["Team", ...problems, ...last.slice(0, 1)];
  const below = pick([[], [], [], [["", ...problems.map(() => "min")]]]);
  const body = teams.map((team) => [
    team.name,
    ...team.times.map((time) => (time ? timeText(time) : mark)),
    ...last.slice(1).map((cellOf) => cellOf(team)),
  ]);
  const rows = [header, ...below, ...body];
  if (roll(3) === 0) rows.push(pick(REMARKS));
  const stated = [pick(["Duration", "Time limit"]), pick([duration, `${duration / 60} hours`])];
  return {
    text: written(roll(3) ? [stated, ...rows] : [...rows, [], stated], pick),
    options: {},
    right: [problems, teams.map(({ name, solved, penalty }) => [name, solved, penalty])],
    readingOf: (contest, inOrder) => [
      contest.problems,
      inOrder.map((it) => [it.name, it.solved, it.penalty]),
    ],
  };
}

/** How a solve is written, and how failed tries are. */
const CELLS = [
  [(minute, wrong) => `${wrong + 1}/${minute}`, (wrong) => `${wrong}/-`],
  [
    (minute, wrong) => `${clock(minute)}:00${wrong ? ` (-${wrong})` : ""}`,
    (wrong) => (wrong ? `(-${wrong})` : ""),
  ],
  [(minute, wrong) => `${minute}${wrong ? ` (+${wrong})` : ""}`, () => ""],
];

export function ordinaryBoard(roll) {
  const pick = (items) => items[roll(items.length)];
  const problems = LETTERS.slice(0, 2 + roll(9));
  const cost = pick([20, 20, 10]);
  const [solveText, failureText] = pick(CELLS);
  const teams = pick(CREWS)
    .slice(0, 3 + roll(8))
    .map((name) => {
      const results = problems.map(() => ({
        minute: roll(5) < 3 ? 1 + roll(299) : 0,
        wrong: pick([0, 0, 1, 2, 4]),
      }));
      const solves = results.filter(({ minute }) => minute);
      const wrongTries = sum(solves.map(({ wrong }) => wrong));
      const penalty = sum(solves.map(({ minute }) => minute)) + cost * wrongTries;
      const cells = results.map(({ minute, wrong }) =>
        minute ? solveText(minute, wrong) : failureText(wrong),
      );
      return { name, cells, solved: solves.length, penalty, wrongTries };
    })
    .sort((a, b) => b.solved - a.solved || a.penalty - b.penalty);
  const placeOf = (team) =>
    1 + teams.findIndex((it) => it.solved === team.solved && it.penalty === team.penalty);

  const header = [
    pick(["Rank", "#", ""]),
    "Team",
    ...pick([
      ["Solved", "Penalty"],
      ["=", "Time"],
    ]),
    ...problems,
  ];
  const body = teams.map((team) => [placeOf(team), team.name, team.solved, team.penalty, ...team.cells]);
  return {
    text: written([header, ...body], pick),
    options: { duration: 300, times: "clock" },
    right: teams.map((team) => [team.name, placeOf(team), team.solved, team.penalty, team.wrongTries]),
    readingOf: (_, inOrder) => inOrder.map((it) => [it.name, ...Object.values(it.official), it.wrongTries]),
  };
}
