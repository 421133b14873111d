import { hintOf, type Meaning, meaningOf } from "../../text/labels.ts";
import { cellAt, EXAMINED_COLUMNS, examinedRows, type Table } from "../1-header/table.ts";
import { isErrorValue, isTime } from "../cells/cell.ts";

const SAMPLED_CELLS = 50_000;

/** What a column's heading and a sample of its cells show. */
export interface Profile {
  column: number;
  heading: string;
  meaning: Meaning | undefined;
  hint: Meaning | undefined;
  /** How many cells were looked at, how many of them are not empty, and how many are of each sort. */
  sampled: number;
  filled: number;
  times: number;
  zeros: number;
  marks: number;
  mistyped: number;
  words: number;
  /** The mean of its times, or 0. */
  mean: number;
  /** How many different ones could be names, which dates and addresses cannot. */
  names: number;
}

/** Of every column that has a heading or a cell. */
export function profilesOf(table: Table): Profile[] {
  const { grid, headings } = table;
  const rows = examinedRows(table);
  const widest = rows.reduce((most, row) => Math.max(most, grid.width(row)), headings.length);
  const width = Math.min(widest, table.margin, EXAMINED_COLUMNS);
  const sample = rows.slice(0, Math.max(SAMPLED_CELLS / width, 20));

  return Array.from({ length: width }, (_, column): Profile => {
    const heading = headings[column] ?? "";
    const counts = { sampled: sample.length, filled: 0, times: 0, zeros: 0, marks: 0, mistyped: 0, words: 0 };
    const names = new Set<string>();
    let sum = 0;
    for (const row of sample) {
      const cell = cellAt(table, row, column);
      const text = isTime(cell) ? "" : grid.cell(row, column);
      sum += cell.value || 0;
      if (cell.kind !== "empty") counts.filled++;
      if (cell.value === 0) counts.zeros++;
      if (isTime(cell)) counts.times++;
      else if (cell.kind === "mark") counts.marks++;
      else if (cell.kind === "text") counts.words++;
      else if (cell.kind === "mistyped" && !isErrorValue(text)) counts.mistyped++;
      if (text && !/^\d+[-/.年]\d+[-/.月]\d|\w@\w+\./.test(text.slice(0, 99))) names.add(text);
    }
    const labels = { heading, meaning: meaningOf(heading), hint: hintOf(heading) };
    return { column, ...labels, ...counts, mean: sum / counts.times || 0, names: names.size };
  }).filter(({ heading, filled }) => heading || filled > 0);
}

/** Whether it is so much text that a typo cannot be the cause. */
export function isText({ times, words, mistyped, names }: Profile): boolean {
  // The same word over and over beside times is more likely somebody's mark for "unsolved".
  return words >= 2 && words >= mistyped && (times === 0 || (times * 4 < words && names > 1));
}
