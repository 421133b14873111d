// What is left in doubt once every row and column has its role. It is read as it stands, with a warning,
// unless that could only be wrong.
import { loose } from "../../../contest/names.ts";
import { quoted } from "../../../messages/phrases.ts";
import { isTime, readCell } from "../cells.ts";
import type { Columns } from "../columns.ts";
import type { Table } from "../draft.ts";
import { hintOf, meaningOf } from "../labels.ts";
import type { Profile } from "../profile.ts";
import { runIn } from "../run.ts";
import { operationIn } from "./summary-rules.ts";

const ONE_ROW_EACH = "Give each participant one row, and each problem a column.";

export function doubtColumns(table: Table, { candidates, run }: Columns, problems: number[]): void {
  const kept = new Set(problems.slice(0, candidates.length));
  const seen = new Set<string>();
  for (const { column, heading, meaning } of candidates) {
    if (!kept.has(column)) continue;
    const tell = (why: string): void =>
      table.tellOfColumn("doubtful_column", `Counted {} among the problems, ${why}.`, column);
    if (seen.has(heading)) tell("though the heading is repeated");
    else if (run.size > 1 && !run.has(column)) tell("though outside the run of the other headings");
    else if (!run.has(column) && meaning && meaning !== "problem")
      tell("though such a heading could mean something else");
    seen.add(heading);
  }
}

export function doubtRows(table: Table, names: number, problems: number[], isClock: boolean): void {
  const { grid } = table;
  const rows = table.examinedRows();
  const isAnyNamed = rows.some((row) => grid.cell(row, names));
  const seen = new Set<string>();
  for (const row of rows) {
    const name = grid.cell(row, names);
    const tell = (code: "no_times" | "doubtful_row" | "repeated_name", rest: string): void =>
      table.tellOfRow(code, `Counted {} among the participants, ${rest}`, row, names);
    const operation = operationIn(meaningOf(name));
    const isLikeSummary = operation && operation !== "max" && operation !== "min";
    if (isLikeSummary && row === rows.at(-1) && /^((grand )?totals?|sum|average|mean):?$/i.test(name)) {
      const cause = "The last row is labelled as a summary, but does not agree with the rows above.";
      throw grid.error(
        "bad_table",
        `${cause} Remove it, or move it up if it is a participant's.`,
        row,
        names,
      );
    }
    // On a past scoreboard, solving nothing is nothing unusual.
    if (!isClock && problems.every((column) => grid.cell(row, column) === ""))
      tell("no_times", 'with no times and so nothing solved. Remove a note; mark a participant’s cells "-".');
    else if (isLikeSummary || (operation && row === rows.at(-1)))
      tell("doubtful_row", "since the other rows do not bear out a summary. Remove a row that is one.");
    else if (name === "" && isAnyNamed) tell("doubtful_row", "with no name. Add one, or remove the row.");
    else if (name.includes("\n") && /\d[,;]\d.*\n|\n.*[,;]\d/.test(name))
      tell("doubtful_row", "though the name seems to hold whole rows. Look for a stray quote.");
    if (name && seen.has(loose(name)))
      tell("repeated_name", "though an earlier row has the same name. Keep one row each, for one contest.");
    seen.add(loose(name));
  }
}

/** Tables of another shape, which would read as nonsense. */
export function doubtShape(table: Table, { names, run }: Columns, profiles: Profile[]): void {
  const { grid, header, warnings } = table;
  const rows = table.examinedRows().slice(0, 1000);
  const cellsOf = (column: number): string[] => rows.map((row) => grid.cell(row, column));
  const labels = cellsOf(names);
  const corner = table.heading(names);
  function refuse(cause: string, column: number): never {
    throw grid.error("bad_table", `${cause} ${ONE_ROW_EACH}`, header.row, column);
  }

  if (new Set(labels).size <= labels.length * 0.75 && run.size === 0) {
    const isLetters = (column: number): boolean => cellsOf(column).every((cell) => /^[A-Z]\d?$/.test(cell));
    const list = profiles.find(
      ({ column, meaning }) => column !== names && (meaning === "problem" || isLetters(column)),
    );
    if (list) refuse("The table has a row for each participant and problem.", list.column);
  }
  if (/\S: *\S/.test(corner) && labels.every((label) => /: *[-\d]\S*$/.test(label)))
    refuse(
      `In ${quoted(labels[0])}, a colon stands between the name and a time, where a comma should.`,
      names,
    );

  const runsDown = runIn(labels).size === labels.length && labels.length > 1;
  const areProblems = runsDown && (/^A(\W|$)/.test(labels[0]) || hintOf(labels[0]) === "problem");
  if (meaningOf(corner) === "problem" && (runsDown || run.size === 0)) {
    if (areProblems && run.size === 0)
      refuse("The problems run down the side, and the participants across.", names);
  } else if (!areProblems || hintOf(corner) === "team" || hintOf(corner) === "person") return;
  const sentence = `Read {} as participants, though they look like problems down the side. If they are, transpose the table. ${ONE_ROW_EACH}`;
  warnings.add(
    "doubtful_table",
    sentence,
    `${quoted(labels[0])} and the rows below it`,
    grid.position(rows[0], names),
  );
}

/** A penalty that is the sum of a row's cells, but for wrong tries, shows that they are times on the clock. */
export function doubtClock(table: Table, profiles: Profile[], problems: number[]): void {
  const penalty = profiles.find(({ hint, column }) => hint === "penalty" && !problems.includes(column));
  if (!penalty) return;
  const rows = table.examinedRows().slice(0, 100);
  const timesOf = (row: number): number[] =>
    problems
      .flatMap((column) => [readCell(table.grid.cell(row, column))].filter(isTime))
      .map(({ value }) => value);
  const adds = (row: number): boolean => {
    const sum = timesOf(row).reduce((total, time) => total + Math.floor(time), 0);
    const tries = ((readCell(table.grid.cell(row, penalty.column)).value || 0) - sum) / 20;
    return tries >= 0 && Number.isInteger(tries);
  };
  if (!rows.some((row) => timesOf(row).length > 1) || !rows.every(adds)) return;
  const sentence =
    "This looks like a past scoreboard, since {} adds up the cells. They were read as the minutes each problem takes. If they say when it was accepted, set the option times to clock.";
  table.warnings.add(
    "doubtful_table",
    sentence,
    quoted(penalty.heading),
    table.grid.position(table.header.row, penalty.column),
  );
}
