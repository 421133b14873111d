// What a function with 512 MB has room for: one input after another, each through a fresh `upload`.
import { readFileSync, statSync, writeFileSync } from "node:fs";
import * as XLSX from "@e965/xlsx";
import { round } from "./boards.ts";
import { peakOfUpload } from "./functions.ts";
import { scratch } from "./measure.ts";
import { pageOf } from "./page.ts";
import { SHAPES, teamTable, writeInput } from "./shapes.ts";
import { mb, printTable } from "./table.ts";

/** Lambda's MB are 2^20 bytes, and the benchmark's are a million. */
const MEMORY = 512;
const ROOM_MB = (MEMORY * 2 ** 20) / 1e6;

const sheetOf = (teams: number): (string | number)[][] => [["Duration", 300], ...teamTable(teams)];

function workbookOf(teams: number, bookType: XLSX.BookType): Buffer {
  const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(sheetOf(teams)));
  return XLSX.write(book, { type: "buffer", bookType, compression: true, bookSST: true });
}

const INPUTS: Record<string, (path: string) => void> = {
  "judge text, places alone, 100 million times": (path) => writeInput(path, SHAPES.icpc, 500),
  "judge text, 166,666 teams on 12 problems": (path) => writeInput(path, SHAPES.icpc, 10),
  "judge text, 1,000,000 teams on one problem": (path) => writeInput(path, SHAPES.one, 5),
  "judge text, 2,000,000 teams on one problem": (path) => writeInput(path, SHAPES.one, 10),
  "4 MiB of pasted judge text, in two million lines": (path) =>
    writeFileSync(path, `Input\n1\n2090000 1 9\n${"1\n".repeat(2_090_000)}`),
  "a CSV of 160,000 teams": (path) => writeFileSync(path, sheetOf(160_000).join("\n")),
  "an xlsx of 70,000 teams": (path) => writeFileSync(path, workbookOf(70_000, "xlsx")),
  "an xls of 10,000 teams": (path) => writeFileSync(path, workbookOf(10_000, "xls")),
  "an xls of 30,000 teams": (path) => writeFileSync(path, workbookOf(30_000, "xls")),
  "a web page of 20,000 teams": (path) => writeFileSync(path, pageOf(sheetOf(20_000))),
  "a web page of 76,000 teams": (path) => writeFileSync(path, pageOf(sheetOf(76_000))),
  "a Codeforces round of 30,000 rows": (path) => writeFileSync(path, JSON.stringify(round())),
};

export async function smallMemory(): Promise<void> {
  const input = scratch("small-memory");
  const rows: string[][] = [];
  for (const [name, write] of Object.entries(INPUTS)) {
    write(input);
    const peak = await peakOfUpload(readFileSync(input), MEMORY);
    const fits = peak !== undefined && peak < ROOM_MB;
    rows.push([name, mb(statSync(input).size / 1e6), peak ? mb(peak) : "out of heap", fits ? "yes" : "no"]);
  }
  printTable(`An upload in ${MEMORY} MB`, ["input", "size", "memory", "fits"], rows);
}
