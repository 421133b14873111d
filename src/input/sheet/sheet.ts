import { LIMITS } from "../../limits.ts";
import { onlyRefusal } from "../../messages/error.ts";
import { figure } from "../../messages/phrases.ts";
import { badOption, type Settings } from "../../options.ts";
import { tooManyColumns } from "../grid/delimited.ts";
import type { Grid } from "../grid/grid.ts";
import { meaningOf } from "../text/labels.ts";
import { listedIn, piecesOf } from "../text/name-list.ts";
import { columnsOf } from "./columns.ts";
import type { Draft, Step } from "./draft.ts";
import { durationsIn } from "./duration.ts";
import { guessedDuration } from "./duration-guess.ts";
import { type Finding, firstVerdict, labelColumn } from "./findings.ts";
import { headerRows, noHeader } from "./header.ts";
import {
  FIRST_STEPS,
  HEADER_RULES,
  LAST_STEPS,
  LINE_RULES,
  REPEATED_STEPS,
  SECOND_HEADER_RULES,
} from "./rules/order.ts";
import { type Dialect, EXAMINED_COLUMNS, examinedRows, linesOf, type Table, tableUnder } from "./table.ts";

const MOST_ROUNDS = 3;

/** A table whose rows are all participants, and whose columns all have their roles. */
export interface Sheet extends Draft {
  /** How many rows the option `without` took out. */
  leftOut: number;
  /** Where a participant's row must be empty: in the columns with no role, and from `end` on. */
  unheaded: number[];
  end: number;
}

/** Works out a grid's roles from evidence: the header, the lines that are no rows, the names, and then the rest. */
export function sheetOf(grid: Grid, given: Settings, dialect: Dialect): Sheet {
  const settings = { ...dialect.implied, ...given };
  const header = headerRows(
    grid,
    piecesOf(settings.problems ?? settings.names ?? ""),
    HEADER_RULES,
    SECOND_HEADER_RULES,
  );
  const whole = tableUnder(grid, header, settings, dialect);

  const lines = linesOf(whole);
  const stated = durationsIn(lines, whole);
  const hasDuration = stated.length > 0 || settings.duration !== undefined;
  const found = lines.flatMap((line): Finding | [] => {
    const verdict = firstVerdict(LINE_RULES, line, whole, stated);
    return verdict ? { ...verdict, row: line.row, column: labelColumn(whole, line.row) } : [];
  });
  const { names, isGone } = leaving(whole, found, hasDuration);
  const findings = [...found, ...passedOverAnyway(grid, given, dialect, whole.header)].filter(
    ({ row = 0 }) => !isGone(row),
  );
  const body = rowsLeft(whole, findings);
  const table = { ...whole, rows: settings.without ? kept(body, (row) => !isGone(row)) : body };
  if (table.rows.length === 0 && body.length > 0)
    throw badOption("The option without leaves out everybody. List fewer.");
  checkSize(table);

  const columns = columnsOf(table, hasDuration, names);
  const examined = examinedRows(table).map((row) => {
    const name = grid.cell(row, columns.names);
    // The label may stand in the column of ranks, and leave the name empty.
    return { row, name, meaning: meaningOf(name || grid.cell(row, 0)) };
  });
  let draft: Draft = { ...table, ...columns, stated, examined, findings };
  draft = FIRST_STEPS.reduce(advanced, draft);
  for (
    let round = 0, size = 0;
    round < MOST_ROUNDS && size !== draft.rows.length + draft.problems.length;
    round++
  ) {
    size = draft.rows.length + draft.problems.length;
    draft = REPEATED_STEPS.reduce(advanced, draft);
  }
  draft = LAST_STEPS.reduce(advanced, draft);
  checkSize(draft);
  // A line that gives the duration was not passed over.
  const guess = hasDuration || draft.durations.length > 0 ? undefined : guessedDuration(draft);
  const told = draft.findings.map((it) =>
    it.action === "skip" && guess && it.row === guess.row ? { ...it, why: "" } : it,
  );
  return { ...draft, findings: told, leftOut: body.length - table.rows.length, ...headed(draft) };
}

/** The rows that the option `without` lists, by their labels, and the column of names that it took to find them. */
function leaving(
  whole: Table,
  lines: Finding[],
  hasDuration: boolean,
): { names?: number; isGone(row: number): boolean } {
  const { grid, header, settings } = whole;
  if (!settings.without) return { isGone: () => false };
  const labels = new Map(lines.map(({ row, column }) => [row, column]));
  const table = { ...whole, rows: kept(whole.rows, (row) => !labels.has(row)) };
  checkSize(table);
  const { names } = columnsOf(table, hasDuration);
  const labelOf = (row: number): string =>
    row === header ? "" : grid.cell(row, labels.get(row) ?? labelColumn(whole, row, names));
  // The rows come first, as the examples in an error.
  const isListed = listedIn("without", settings.without, grid.rows, (at) => [
    labelOf((at + whole.rows[0]) % grid.rows),
  ]);
  return { names, isGone: (row) => isListed(labelOf(row)) };
}

/** A total no longer adds up once a team or a problem is left out, so summaries are looked for in the whole table too. */
function passedOverAnyway(
  grid: Grid,
  { problems, without, ...rest }: Settings,
  dialect: Dialect,
  header: number,
): Finding[] {
  if (!problems && !without) return [];
  try {
    const whole = sheetOf(grid, rest, dialect);
    return whole.header === header ? whole.findings.filter(({ kind }) => kind === "summary") : [];
  } catch (error) {
    onlyRefusal(error);
    return [];
  }
}

/** The draft without what a step passes over. */
function advanced(draft: Draft, step: Step): Draft {
  const findings = step(draft);
  const rows = rowsLeft(draft, findings);
  if (findings.length === 0) return draft;
  const skipped = findings.filter(({ action }) => action === "skip");
  // One reason to doubt a row or a column is enough, and none is needed once it is passed over.
  const keyOf = ({ row, column, code }: Finding): string => `${code} ${row ?? `column ${column}`}`;
  const [decided, doubted] = [new Set(skipped.map(keyOf)), new Set(draft.findings.map(keyOf))];
  const earlier = draft.findings.filter((finding) => !decided.has(keyOf(finding)));
  const added = findings.filter((finding) => finding.action === "skip" || !doubted.has(keyOf(finding)));
  const goneRows = new Set(skipped.map(({ row }) => row));
  const gone = new Set(skipped.flatMap(({ row, column }) => (row === undefined ? column : [])));
  return {
    ...draft,
    rows,
    examined: rows === draft.rows ? draft.examined : draft.examined.filter(({ row }) => !goneRows.has(row)),
    candidates: draft.candidates.filter(({ column }) => !gone.has(column)),
    problems: gone.size > 0 ? draft.problems.filter((column) => !gone.has(column)) : draft.problems,
    findings: [...earlier, ...added],
  };
}

/** Throws if a finding refuses the table. */
function rowsLeft({ grid, header, rows }: Table, findings: Finding[]): Int32Array {
  const refusal = findings.find(({ action }) => action === "refuse");
  if (refusal) throw grid.error("bad_table", refusal.why, refusal.row ?? header, refusal.column);
  const gone = new Set(
    findings.flatMap(({ action, row = -1 }) => (action === "skip" && row >= rows[0] ? row : [])),
  );
  return gone.size === 0 ? rows : kept(rows, (row) => !gone.has(row));
}

function kept(rows: Int32Array, stays: (row: number) => boolean): Int32Array {
  const left = new Int32Array(rows.length);
  let count = 0;
  for (const row of rows) if (stays(row)) left[count++] = row;
  return left.subarray(0, count);
}

function checkSize({ grid, header, rows, width }: Table): void {
  if (rows.length === 0)
    throw grid.error(
      "bad_table",
      "The table has no participants. Add a row for each below the header.",
      header,
      0,
    );
  if (rows.length * width <= LIMITS.tableCells) return;
  const message = `A table is limited to ${figure(LIMITS.tableCells)} cells, empty ones included.`;
  throw grid.error("too_large", message, rows[Math.floor(LIMITS.tableCells / width)], 0);
}

/** A problem needs a heading. */
function headed({ grid, header, heading, ...draft }: Draft): Pick<Sheet, "problems" | "unheaded" | "end"> {
  const profiled = new Set(draft.profiles.map(({ column }) => column));
  const end =
    draft.margin < Infinity ? Infinity : Math.max(draft.width, (draft.profiles.at(-1)?.column ?? 0) + 1);
  const unheaded = draft.problems.filter((column) => !heading(column));
  const problems = unheaded.length > 0 ? draft.problems.filter(heading) : draft.problems;
  for (let column = 0; column < Math.min(end, draft.margin, EXAMINED_COLUMNS); column++)
    if (!profiled.has(column)) unheaded.push(column);
  if (problems.length === 0) throw noHeader(grid, header);
  if (problems.length > LIMITS.problems) throw tooManyColumns(grid.position(header, 0).line);
  return { problems, unheaded, end };
}
