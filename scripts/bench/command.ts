// The `rudolf` command as a whole process.
import {
  baseline,
  COMMAND,
  checkAnswers,
  commands,
  emptyNode,
  medianMs,
  peakOf,
  run,
  scratch,
  sideBySide,
  TO_EARLIER,
} from "./measure.ts";
import { ORDERS, SHAPES, writeInput } from "./shapes.ts";
import { mb, ms, printTable, ratio } from "./table.ts";

const RUDOLF = [process.execPath, COMMAND];

function geometricMean(values: number[]): number {
  return values.reduce((product, value) => product * value) ** (1 / values.length);
}

export async function throughput(): Promise<void> {
  const others = [emptyNode(), baseline("usual"), baseline("buffered")];
  const input = scratch("input");
  const rows: string[][] = [];
  const ratios: number[][] = [];
  for (const shape of Object.values(SHAPES)) {
    writeInput(input, shape, 50);
    const runs = await sideBySide(15, [
      ...others.map((other) => () => run(other, input)),
      ...commands([], input),
    ]);
    checkAnswers(
      shape.name,
      runs
        .slice(1)
        .flat()
        .map(({ output }) => output),
    );
    const [empty, usual, buffered, rudolf, ...earlier] = runs.map(medianMs);
    const toOthers = [usual, buffered, ...earlier].map((other) => rudolf / other);
    ratios.push(toOthers);
    rows.push([shape.name, ms(rudolf), ms(rudolf - empty), ...toOthers.map(ratio)]);
  }
  const means = ratios[0].map((_, column) => ratio(geometricMean(ratios.map((row) => row[column]))));
  printTable(
    "Throughput at 50×",
    ["shape", "rudolf", "over an empty Node", "to usual", "to buffered", ...TO_EARLIER],
    [...rows, ["geometric mean", "", "", ...means]],
  );
}

/** The command's median time on each input, with its answers held against the C++. */
async function timesOn(inputs: string[], rounds: number, reference: string[]): Promise<number[]> {
  const runs = await sideBySide(
    rounds,
    inputs.map((input) => () => run(RUDOLF, input)),
  );
  for (const [index, input] of inputs.entries()) {
    checkAnswers(
      input,
      [await run(reference, input), ...runs[index]].map(({ output }) => output),
    );
  }
  return runs.map(medianMs);
}

export async function scale(): Promise<void> {
  const reference = baseline("buffered");
  const inputs = [scratch("input"), scratch("large")];
  const rows: string[][] = [];
  for (const shape of Object.values(SHAPES)) {
    writeInput(inputs[0], shape, 50);
    writeInput(inputs[1], shape, 500);
    const times = await timesOn(inputs, 3, reference);
    const peaks = [await peakOf([COMMAND], inputs[0]), await peakOf([COMMAND], inputs[1])];
    rows.push([shape.name, ...times.map(ms), ...peaks.map(mb)]);
  }
  printTable("From 50× to 500×", ["shape", "time at 50", "at 500", "memory at 50", "at 500"], rows);
}

export async function order(): Promise<void> {
  const reference = baseline("buffered");
  const inputs = Object.keys(ORDERS).map(scratch);
  const rows: string[][] = [];
  for (const shape of [SHAPES.huge, SHAPES.tiny, SHAPES.square, SHAPES.hundred, SHAPES.icpc]) {
    for (const [name, arrange] of Object.entries(ORDERS)) writeInput(scratch(name), shape, 50, arrange);
    const [random, ...others] = await timesOn(inputs, 9, reference);
    rows.push([shape.name, ...others.map((time) => ratio(time / random))]);
  }
  printTable("Rows in order, against random ones", ["shape", ...Object.keys(ORDERS).slice(1)], rows);
}
