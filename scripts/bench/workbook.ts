// A coach's workbook of 20,000 teams, through the command.
import { writeFileSync } from "node:fs";
import * as XLSX from "@e965/xlsx";
import {
  COMMAND,
  checkAnswers,
  commands,
  medianMs,
  peakOf,
  scratch,
  sideBySide,
  TO_EARLIER,
  toEarlier,
} from "./measure.ts";
import { teamTable } from "./shapes.ts";
import { mb, ms, printTable } from "./table.ts";

export async function workbook(): Promise<void> {
  const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet([["Duration", 300], ...teamTable(20_000)]));
  const args = ["--format=csv"];
  const answers: string[] = [];
  const rows: string[][] = [];
  for (const bookType of ["csv", "xlsx", "ods", "xls"] as const) {
    const input = scratch("input");
    writeFileSync(input, XLSX.write(book, { type: "buffer", bookType, compression: true, bookSST: true }));
    const runs = await sideBySide(9, commands(args, input));
    answers.push(...runs.flat().map(({ output }) => output));
    const times = runs.map(medianMs);
    rows.push([bookType, ms(times[0]), mb(await peakOf([COMMAND, ...args], input)), ...toEarlier(times)]);
  }
  checkAnswers("the workbooks", answers);
  printTable("Standings from a sheet of 20,000 × 13", ["file", "time", "memory", ...TO_EARLIER], rows);
}
