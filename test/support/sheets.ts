import { readdirSync, readFileSync } from "node:fs";
import * as XLSX from "@e965/xlsx";
import { standings } from "../../src/index.ts";

export const sheet = (path) => readFileSync(`test/fixtures/sheets/${path}`);
export const sheetsIn = (folder) => readdirSync(`test/fixtures/sheets/${folder}`);

export const TEAMS = [
  ["Red Foxes", 20, 35, 110],
  ["Blue Owls", 15, 40, 60],
  ["Green Yaks", 25, 30, null],
  ["Gold Newts", 50, 45, 70],
];

/** What `read` gives for those teams in 300 minutes. */
export const BASE = {
  problems: 3,
  place: 2,
  rows: ["Blue Owls 3 185", "Red Foxes 3 240", "Gold Newts 3 305", "Green Yaks 2 80"],
};

/** An input's first contest in brief, with its warnings' codes and all their text. */
export async function read(input, options) {
  const { contests, warnings = [] } = await standings(input, options);
  const [{ problems, place, standings: rows }] = contests;
  return {
    problems: problems.length,
    place,
    rows: rows.map(({ name, solved, penalty }) => `${name} ${solved} ${penalty}`),
    codes: warnings.map(({ code }) => code),
    doubts: warnings.flatMap(({ code, level }) => (level === "doubt" ? code : [])),
    told: warnings.map(({ message }) => message).join("\n"),
  };
}

/** A workbook from rows of cells by sheet name. `edit` may change it before it is written. */
export function workbook(sheets, bookType = "xlsx", edit = () => {}) {
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  edit(book);
  return XLSX.write(book, { type: "buffer", bookType, compression: true });
}
