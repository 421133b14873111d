// An event feed that is mostly test cases, as real ones are, through the command.
import { appendFileSync, copyFileSync, statSync } from "node:fs";
import {
  COMMAND,
  checkAnswers,
  commands,
  medianMs,
  peakOf,
  run,
  scratch,
  sideBySide,
  TO_EARLIER,
  toEarlier,
} from "./measure.ts";
import { mb, ms, printTable } from "./table.ts";

const EXAMPLE = "examples/event-feed.ndjson";

function testCases(from: number, count: number): string {
  return Array.from({ length: count }, (_, at) => {
    const id = String(from + at);
    const data = { id, judgement_id: "1", ordinal: at, judgement_type_id: "AC", contest_time: "1:20:00.000" };
    return `${JSON.stringify({ type: "runs", id, data, token: id })}\n`;
  }).join("");
}

export async function feed(): Promise<void> {
  const input = scratch("input");
  const args = [COMMAND, "--format=json"];
  const command = [process.execPath, ...args];
  const rows: string[][] = [];
  copyFileSync(EXAMPLE, input);
  let lines = 0;
  for (const bytes of [1e8, 2 ** 30]) {
    for (; statSync(input).size < bytes; lines += 10_000) appendFileSync(input, testCases(lines, 10_000));
    const runs = await sideBySide(5, commands(args.slice(1), input));
    const times = runs.map(medianMs);
    checkAnswers(
      "the feed",
      [await run(command, EXAMPLE), ...runs[0]].map(({ output }) => output),
    );
    rows.push([
      mb(statSync(input).size / 1e6),
      ms(times[0]),
      mb(await peakOf(args, input)),
      ...toEarlier(times),
    ]);
  }
  printTable("An event feed to json", ["size", "time", "memory", ...TO_EARLIER], rows);
}
