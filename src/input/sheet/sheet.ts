import { LIMITS } from "../../limits.ts";
import { figure, quoted } from "../../messages/phrases.ts";
import type { Settings } from "../../options.ts";
import { vjudgeProblems, withoutCounts } from "../board/vjudge.ts";
import type { Reading } from "../bytes/source.ts";
import { tooManyColumns } from "../grid/delimited.ts";
import type { Grid } from "../grid/grid.ts";
import { askedColumns, type Columns, headingsIn, sortColumns } from "./columns.ts";
import { Table } from "./draft.ts";
import { isPlainDuration, type StatedDuration, settleDuration } from "./duration.ts";
import { EXAMINED_COLUMNS, findHeader, noHeader } from "./header.ts";
import { unitOf } from "./labels.ts";
import { profilesOf } from "./profile.ts";
import { dropProperties, readNotes, sortRows } from "./rules/row-rules.ts";
import { doubtClock, doubtColumns, doubtRows, doubtShape } from "./rules/shape-rules.ts";
import { dropSummaryRows, withoutSummaryColumns } from "./rules/summary-rules.ts";

/** The role of each row and column of a grid. Those not listed are passed over. */
export interface Layout {
  grid: Grid;
  participants: Int32Array;
  names: number;
  problems: number[];
  heading(column: number): string;
  /** By column, how many minutes its bare numbers count, where its header says so. */
  units: (number | undefined)[];
  duration: number;
  /** Whether a cell says when its problem was accepted, and whether it may count wrong tries too. */
  isClock: boolean;
  hasTries: boolean;
  /** Where a participant's row must be empty: in the columns with no role, and from `width` on. */
  unheaded: number[];
  width: number;
  headerWidth: number;
}

/** Works out a grid's layout from evidence, and warns of all that it passes over or leaves in doubt. */
export function layOut(grid: Grid, reading: Reading): Layout {
  const { warnings } = reading;
  const exported = vjudgeProblems(grid);
  const settings: Settings = exported
    ? { problems: exported, times: "clock", ...reading.settings }
    : reading.settings;
  const isClock = settings.times === "clock";
  const asked = headingsIn(settings.problems ?? "");
  const table = new Table(grid, findHeader(grid, asked), warnings);
  if (exported) table.headings = table.headings.map(withoutCounts);
  const stated = readNotes(table);
  sortRows(table, stated);
  checkSize(table);

  const profiles = profilesOf(table);
  const columns = settings.problems
    ? askedColumns(table, profiles, asked)
    : sortColumns(table, profiles, stated.length > 0 || settings.duration !== undefined);
  const { names } = columns;
  if (!settings.problems) doubtShape(table, columns, profiles);
  let problems = columns.candidates.map(({ column }) => column);
  for (let column = EXAMINED_COLUMNS; column < table.width && !settings.problems; column++)
    problems.push(column);

  // A column of totals can spoil the evidence for a row of them, and the other way round.
  dropProperties(table, names, problems);
  dropSummaryRows(table, names, problems);
  const before = problems.length;
  if (!settings.problems) problems = withoutSummaryColumns(table, columns, problems);
  if (problems.length < before) dropSummaryRows(table, names, problems);
  checkSize(table);

  const isHeaded = (column: number): boolean => table.heading(column) !== "";
  const profiled = new Set(profiles.map(({ column }) => column));
  const width = Math.max(table.width, (profiles.at(-1)?.column ?? 0) + 1);
  const unheaded = problems.filter((column) => !isHeaded(column));
  for (let column = 0; column < Math.min(width, EXAMINED_COLUMNS); column++)
    if (!profiled.has(column)) unheaded.push(column);
  if (unheaded.length > 0) problems = problems.filter(isHeaded);
  if (problems.length === 0) throw noHeader(grid, table.header.row);
  if (problems.length > LIMITS.problems) throw tooManyColumns(grid.position(table.header.row, 0).line);

  if (!settings.problems) doubtColumns(table, columns, problems);
  doubtRows(table, names, problems, isClock);
  if (!settings.times) doubtClock(table, profiles, problems);
  return {
    grid,
    participants: table.rows,
    names,
    problems,
    heading: (column) => table.heading(column),
    units: unitsOf(table, columns),
    duration: settleDuration(grid, statements(table, stated, columns), table.header.row, reading),
    isClock,
    hasTries: isClock || exported !== undefined,
    unheaded,
    width,
    headerWidth: table.width,
  };
}

function checkSize({ grid, header, rows, width }: Table): void {
  if (rows.length === 0)
    throw grid.error(
      "bad_table",
      "The table has no participants. Add a row for each below the header.",
      header.row,
      0,
    );
  if (rows.length * width <= LIMITS.tableCells) return;
  const message = `A table is limited to ${figure(LIMITS.tableCells)} cells, empty ones included.`;
  throw grid.error("too_large", message, rows[Math.floor(LIMITS.tableCells / width)], 0);
}

/** The duration's lines and cells. Where one says "Duration" outright, a "Length" is about something else. */
function* statements(
  table: Table,
  stated: StatedDuration[],
  { durations }: Columns,
): Generator<StatedDuration> {
  const labels = [...stated.map(({ label }) => label), ...durations.map(({ heading }) => heading)];
  const counts = labels.some(isPlainDuration) ? isPlainDuration : () => true;
  yield* stated.filter(({ label }) => counts(label));
  for (const { column, heading: label } of durations.filter(({ heading }) => counts(heading))) {
    for (const row of table.rows) yield { label, value: table.grid.cell(row, column), row, column };
  }
}

/** From headings such as "A (hours)", or from a second header of units. */
function unitsOf(table: Table, { candidates }: Columns): (number | undefined)[] {
  const { grid, header, warnings } = table;
  const units: (number | undefined)[] = [];
  for (const { column, heading } of candidates) {
    const below = header.seconds.map((row) => grid.cell(row, column).replace(/^[([]|[)\]]$/g, ""));
    // A capital letter in brackets is the problem's, or says that it is hard.
    const words = [/[([,] ?(?:in )?([^([,]{1,20}?)[)\]]?$/.exec(heading)?.[1] ?? "", ...below];
    units[column] = words.map((word) => (/^[A-Z]$/.test(word) ? undefined : unitOf(word))).find(Boolean);
    if ((units[column] ?? 1) === 1) continue;
    const sentence =
      "Converted {} to minutes, by the unit in the header. If the cells are minutes already, take the unit out.";
    warnings.add("time_unit", sentence, `column ${quoted(heading)}`, grid.position(header.row, column));
  }
  return units;
}
