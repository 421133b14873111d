// The command working out odds, as a whole process.
import type { Standings } from "../../src/index.ts";
import { LIMITS } from "../../src/limits.ts";
import { figure } from "../../src/messages/phrases.ts";
import {
  COMMAND,
  commands,
  compiled,
  medianMs,
  peakOf,
  run,
  scratch,
  sideBySide,
  TO_EARLIER,
  toEarlier,
} from "./measure.ts";
import { JUDGE_TIMES, SHAPES, type Shape, writeInput } from "./shapes.ts";
import { mb, ms, printTable, ratio } from "./table.ts";

const FINALS: Shape = { name: "141 × 12", duration: 300, longest: 120, size: () => [141, 12] };
const AT_THE_LIMIT: Shape[] = [
  SHAPES.one,
  SHAPES.two,
  SHAPES.thirteen,
  SHAPES.square,
  { ...SHAPES.tiny, name: "two rows of tiny times", size: (times) => [2, times / 2] },
  { ...SHAPES.small, name: "contests of 2 × 2", size: () => [2, 2] },
];
/** In places. Two sets of 10,000 trials of that board differ by up to about one. */
const NOISE = 2;

const flags = (uncertainty: number, trials: number): string[] => [
  "--format=json",
  `--uncertainty=${uncertainty}`,
  `--trials=${trials}`,
];

async function againstCpp(input: string): Promise<void> {
  writeInput(input, FINALS, (141 * 12) / JUDGE_TIMES);
  const simulation = [compiled("simulation"), "25", "10000"];
  const runs = await sideBySide(11, [() => run(simulation, input), ...commands(flags(25, 10_000), input)]);
  const [plain, own] = runs;
  const means = plain[0].output.trim().split("\n").map(Number);
  const { contests }: Standings = JSON.parse(own[0].output);
  const agrees = contests[0].standings.every(
    ({ index, odds }) => Math.abs(Number(odds?.meanPlace) - means[index - 1]) < NOISE,
  );
  if (!agrees) throw new Error("The mean places differ from the simulation's.");
  const peak = (trials: number): Promise<string> => peakOf([COMMAND, ...flags(25, trials)], input).then(mb);
  const [bare, ...times] = runs.map(medianMs);
  const cells = [ms(times[0]), ms(bare), ratio(times[0] / bare), await peak(10_000), await peak(100_000)];
  printTable(
    "Odds, in 10,000 trials",
    ["shape", "rudolf", "C++", "ratio", "memory", "at 100,000 trials", ...TO_EARLIER],
    [[FINALS.name, ...cells, ...toEarlier(times)]],
  );
}

async function atTheLimit(input: string): Promise<void> {
  const rows: string[][] = [];
  for (const shape of AT_THE_LIMIT) {
    writeInput(input, shape, 1);
    for (const uncertainty of [1, 300]) {
      const args = flags(uncertainty, LIMITS.oddsDraws / JUDGE_TIMES);
      const times = (await sideBySide(1, commands(args, input, scratch("output")))).map(medianMs);
      rows.push([`${shape.name}, uncertainty ${uncertainty}`, ms(times[0]), ...toEarlier(times)]);
    }
  }
  printTable("Odds, at the most draws", ["shape", "time", ...TO_EARLIER], rows);
}

/** With as many trials as the draws allow. */
async function inLargeFields(input: string): Promise<void> {
  const rows: string[][] = [];
  for (const [participants, problems] of [
    [30_000, 8],
    [LIMITS.standingsTimes, 1],
  ]) {
    const name = `${figure(participants)} × ${problems}`;
    writeInput(
      input,
      { ...FINALS, size: () => [participants, problems] },
      (participants * problems) / JUDGE_TIMES,
    );
    const command = [process.execPath, COMMAND, "--format=html", "--uncertainty=25"];
    rows.push([name, ms((await run(command, input)).ms)]);
  }
  printTable("Odds in a large field, to html", ["shape", "time"], rows);
}

export async function odds(): Promise<void> {
  await againstCpp(scratch("input"));
  await inLargeFields(scratch("input"));
  await atTheLimit(scratch("input"));
}
