// A Codeforces round of 30,000 rows, written without spaces, through the command, against a bare JSON.parse.
import { statSync, writeFileSync } from "node:fs";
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
import { randomTimes } from "./shapes.ts";
import { mb, ms, printTable, ratio } from "./table.ts";

const ROWS = 30_000;
const PROBLEMS = "ABCDEFGH";
const SECONDS = 8100;
const PARSE = 'JSON.parse(require("node:fs").readFileSync(0, "utf8"))';

export function round(): object {
  const next = randomTimes(SECONDS);
  const rows = Array.from({ length: ROWS }, (_, index) => {
    const problemResults = Array.from(PROBLEMS, (_, problem) => {
      const isSolved = next() % PROBLEMS.length > problem;
      const result = { points: Number(isSolved), rejectedAttemptCount: next() % 3, type: "FINAL" };
      return { ...result, bestSubmissionTimeSeconds: isSolved ? next() : undefined };
    });
    const minutes = problemResults.flatMap(({ rejectedAttemptCount, bestSubmissionTimeSeconds: seconds }) =>
      seconds ? Math.floor(seconds / 60) + 10 * rejectedAttemptCount : [],
    );
    const members = [{ handle: `user${index}` }];
    const party = {
      contestId: 1846,
      members,
      participantType: "CONTESTANT",
      ghost: false,
      startTimeSeconds: 1688740500,
    };
    const score = { points: minutes.length, penalty: minutes.reduce((sum, each) => sum + each, 0) };
    return { party, ...score, successfulHackCount: 0, unsuccessfulHackCount: 0, problemResults };
  }).sort((a, b) => b.points - a.points || a.penalty - b.penalty);
  return {
    contest: { type: "ICPC", phase: "FINISHED", durationSeconds: SECONDS },
    problems: Array.from(PROBLEMS, (index) => ({ index })),
    rows: rows.map((row, index) => ({ rank: index + 1, ...row })),
  };
}

export async function boards(): Promise<void> {
  const input = scratch("input");
  writeFileSync(input, JSON.stringify({ status: "OK", result: round() }));
  const args = ["--format=html"];
  const parse = [process.execPath, "-e", PARSE];
  const runs = await sideBySide(11, [() => run(parse, input), ...commands(args, input)]);
  checkAnswers("the round", [
    "30,000",
    ...runs[1].map(({ output }) => /([\d,]+) participants ·/.exec(output)?.[1]),
  ]);
  const [bare, ...own] = runs.map(medianMs);
  const name = `a Codeforces round, ${mb(statSync(input).size / 1e6)}`;
  const peak = mb(await peakOf([COMMAND, ...args], input));
  printTable(
    "A past scoreboard to html",
    ["input", "time", "memory", "to JSON.parse", ...TO_EARLIER],
    [[name, ms(own[0]), peak, ratio(own[0] / bare), ...toEarlier(own)]],
  );
}
