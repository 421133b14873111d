import { closeSync, openSync, writeSync } from "node:fs";

export const JUDGE_TIMES = 200_000;

/** A kind of judge text. Each time is drawn evenly from 1 to `longest`. */
export interface Shape {
  name: string;
  duration: number;
  longest: number;
  /** Participants and problems of one contest, given how many times there are in all. */
  size(times: number): [number, number];
}

const square = (times: number): [number, number] => [Math.round(times ** 0.5), Math.round(times ** 0.5)];

const rowsOf =
  (problems: number): Shape["size"] =>
  (times) => [Math.floor(times / problems), problems];

export const SHAPES = {
  huge: { name: "10 huge rows, large times", duration: 1e6, longest: 1e6, size: (times) => [10, times / 10] },
  tiny: { name: "rows of 200,000 tiny times", duration: 1e6, longest: 10, size: rowsOf(JUDGE_TIMES) },
  one: { name: "one problem", duration: 1e6, longest: 1e6, size: rowsOf(1) },
  two: { name: "two problems", duration: 1e6, longest: 1e6, size: rowsOf(2) },
  square: { name: "square", duration: 1e6, longest: 1e6, size: square },
  hundred: { name: "100 problems, most solvable", duration: 1e6, longest: 25_000, size: rowsOf(100) },
  icpc: { name: "ICPC: 12 problems, 300 minutes", duration: 300, longest: 300, size: rowsOf(12) },
  small: { name: "contests of 20 × 5", duration: 120, longest: 100, size: () => [20, 5] },
  eight: { name: "8 problems, short times", duration: 120, longest: 9, size: rowsOf(8) },
  thirteen: { name: "13 problems, short times", duration: 300, longest: 40, size: rowsOf(13) },
  wide: { name: "200 problems, short times", duration: 1000, longest: 9, size: rowsOf(200) },
} satisfies Record<string, Shape>;

/** How the times within a row are arranged. */
export const ORDERS = {
  random: (row) => row,
  sorted: (row) => row.sort(),
  reversed: (row) => row.sort().reverse(),
  equal: (row) => row.fill(row[0]),
} satisfies Record<string, (row: Int32Array) => Int32Array>;

/** Seeded times from 1 to `longest`, by Marsaglia's xorshift32. */
export function randomTimes(longest: number): () => number {
  let state = 1846;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return 1 + ((state >>> 0) % longest);
  };
}

/** Writes `scale` times the 200,000 solve times that Codeforces allows, in a shape. The same call always gives the same file. */
export function writeInput(path: string, shape: Shape, scale: number, order = ORDERS.random): void {
  const times = JUDGE_TIMES * scale;
  const [participants, problems] = shape.size(times);
  const contests = Math.round(times / (participants * problems));
  const row = new Int32Array(problems);
  const file = openSync(path, "w");
  const next = randomTimes(shape.longest);
  let text = `${contests}\n`;

  for (let index = 0; index < contests * participants; index++) {
    if (index % participants === 0) text += `${participants} ${problems} ${shape.duration}\n`;
    for (let problem = 0; problem < problems; problem++) row[problem] = next();
    text += `${order(row).join(" ")}\n`;
    if (text.length < 65_536) continue;
    writeSync(file, text);
    text = "";
  }
  writeSync(file, text);
  closeSync(file);
}

/** A coach's table of twelve problems, under its header. */
export function teamTable(length: number): (string | number)[][] {
  const next = randomTimes(300);
  const problems = [..."ABCDEFGHIJKL"];
  const teams = Array.from({ length }, (_, index) => [`Team ${index + 1}`, ...problems.map(next)]);
  return [["Team", ...problems], ...teams];
}
