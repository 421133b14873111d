// A web page near both its limits, of cells and of size, through the command.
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
import { teamTable } from "./shapes.ts";
import { mb, ms, printTable } from "./table.ts";

/** A table as a word processor writes it, with tags around every text. */
export function pageOf(lines: unknown[][]): string {
  const cell = (text: unknown): string =>
    `<td class="cell right"><font face="Arial"><b>${text}</b></font></td>`;
  return `<table>${lines.map((line) => `<tr>${line.map(cell).join("")}</tr>\n`).join("")}</table>`;
}

export async function page(): Promise<void> {
  const args = ["--format=csv", "--duration=300"];
  const input = scratch("input");
  const twin = scratch("twin");
  const rows: string[][] = [];
  for (const length of [1000, 76_000]) {
    const lines = teamTable(length);
    writeFileSync(input, pageOf(lines));
    writeFileSync(twin, lines.join("\n"));
    const runs = await sideBySide(3, commands(args, input));
    const asCsv = await run([process.execPath, COMMAND, ...args], twin);
    checkAnswers(
      "the page",
      [asCsv, ...runs.flat()].map(({ output }) => output),
    );
    const times = runs.map(medianMs);
    const peak = await peakOf([COMMAND, ...args], input);
    rows.push([
      `${length} × 13, ${mb(statSync(input).size / 1e6)}`,
      ms(times[0]),
      mb(peak),
      ...toEarlier(times),
    ]);
  }
  printTable("Standings from a web page", ["table", "time", "memory", ...TO_EARLIER], rows);
}
