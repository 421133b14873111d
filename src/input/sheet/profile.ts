import { hintOf, type Meaning, meaningOf } from "../text/labels.ts";
import { isErrorValue, isTime } from "./cells.ts";
import { cellAt, EXAMINED_COLUMNS, examinedRows, type Table } from "./table.ts";

const SAMPLED_CELLS = 50_000;

/** What a column's heading and a sample of its cells show. */
export interface Profile {
  column: number;
  heading: string;
  meaning: Meaning | undefined;
  hint: Meaning | undefined;
  /** How many cells were looked at, and how many of them are of each sort. */
  sampled: number;
  times: number;
  marks: number;
  mistyped: number;
  errors: number;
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
    const counts = { times: 0, marks: 0, mistyped: 0, errors: 0, words: 0 };
    const names = new Set<string>();
    let sum = 0;
    for (const row of sample) {
      const cell = cellAt(table, row, column);
      const text = isTime(cell) ? "" : grid.cell(row, column);
      sum += cell.value || 0;
      if (isTime(cell)) counts.times++;
      else if (cell.kind === "mark") counts.marks++;
      else if (cell.kind === "text") counts.words++;
      else if (cell.kind === "mistyped") counts[isErrorValue(text) ? "errors" : "mistyped"]++;
      if (text && !/^\d+[-/.年]\d+[-/.月]\d|\w@\w+\./.test(text.slice(0, 99))) names.add(text);
    }
    const labels = { meaning: meaningOf(heading), hint: hintOf(heading) };
    return {
      column,
      heading,
      ...labels,
      sampled: sample.length,
      ...counts,
      mean: sum / counts.times || 0,
      names: names.size,
    };
  }).filter((profile) => profile.heading || filledIn(profile) > 0);
}

export function filledIn({ times, marks, mistyped, errors, words }: Profile): number {
  return times + marks + mistyped + errors + words;
}

/** Whether it is so much text that a typo cannot be the cause. */
export function isText({ times, words, mistyped, names }: Profile): boolean {
  // The same word over and over beside times is more likely somebody's mark for "unsolved".
  return words >= 2 && words >= mistyped && (times === 0 || (times * 4 < words && names > 1));
}

/** Whether ascending values are the places 1, 2, 3, ..., with or without ties. */
export function isRanking(places: number[]): boolean {
  const follows = (place: number, at: number): boolean => place === at + 1 || place === places[at - 1];
  return new Set(places).size > places.length / 2 && places.length > 1 && places.every(follows);
}
