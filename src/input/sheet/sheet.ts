import { LIMITS } from "../../limits.ts";
import { figure } from "../../messages/phrases.ts";
import type { Settings } from "../../options.ts";
import { tooManyColumns } from "../grid/delimited.ts";
import type { Grid } from "../grid/grid.ts";
import { columnsOf, headingsIn } from "./columns.ts";
import type { Draft } from "./draft.ts";
import { durationsIn, type StatedDuration } from "./duration.ts";
import { type Finding, firstVerdict, labelColumn } from "./findings.ts";
import { headerRows, noHeader } from "./header.ts";
import { meaningOf } from "./labels.ts";
import { HEADER_RULES, LINE_RULES, SECOND_HEADER_RULES, STEPS } from "./rules/order.ts";
import { type Dialect, EXAMINED_COLUMNS, examinedRows, linesOf, type Table, tableUnder } from "./table.ts";

/** A table whose rows are all participants, and whose columns all have their roles. */
export interface Sheet extends Draft {
  stated: StatedDuration[];
  /** Where a participant's row must be empty: in the columns with no role, and from `end` on. */
  unheaded: number[];
  end: number;
}

/** Works out a grid's roles from evidence: the header, the lines that are no rows, the names, and then the rest. */
export function sheetOf(grid: Grid, given: Settings, dialect: Dialect): Sheet {
  const settings = { ...dialect.implied, ...given };
  const header = headerRows(grid, headingsIn(settings.problems ?? ""), HEADER_RULES, SECOND_HEADER_RULES);
  const whole = tableUnder(grid, header, settings, dialect);

  const lines = linesOf(whole);
  const stated = durationsIn(lines, whole);
  const findings = lines.flatMap((line) => {
    const verdict = firstVerdict(LINE_RULES, line, whole, stated);
    return verdict ? { ...verdict, row: line.row, column: labelColumn(whole, line.row) } : [];
  });
  const table = { ...whole, rows: rowsLeft(whole, findings) };
  checkSize(table);

  const columns = columnsOf(table, stated.length > 0 || settings.duration !== undefined);
  const examined = examinedRows(table).map((row) => {
    const name = grid.cell(row, columns.names);
    // The label may stand in the column of ranks, and leave the name empty.
    return { row, name, meaning: meaningOf(name || grid.cell(row, 0)) };
  });
  let draft: Draft = { ...table, ...columns, examined, findings, isChanged: false };
  for (const step of STEPS) draft = advanced(draft, step(draft));
  checkSize(draft);
  return { ...draft, stated, ...headed(draft) };
}

/** The draft without what the findings pass over. */
function advanced(draft: Draft, findings: Finding[]): Draft {
  const rows = rowsLeft(draft, findings);
  const skipped = findings.filter(({ action }) => action === "skip");
  const goneRows = new Set(skipped.map(({ row }) => row));
  const gone = new Set(skipped.flatMap(({ row, column }) => (row === undefined ? column : [])));
  return {
    ...draft,
    rows,
    examined: rows === draft.rows ? draft.examined : draft.examined.filter(({ row }) => !goneRows.has(row)),
    candidates: draft.candidates.filter(({ column }) => !gone.has(column)),
    problems: gone.size > 0 ? draft.problems.filter((column) => !gone.has(column)) : draft.problems,
    findings: [...draft.findings, ...findings],
    isChanged: skipped.length > 0,
  };
}

/** Throws if a finding refuses the table. */
function rowsLeft({ grid, header, rows }: Table, findings: Finding[]): Int32Array {
  const refusal = findings.find(({ action }) => action === "refuse");
  if (refusal) throw grid.error("bad_table", refusal.sentence, refusal.row ?? header, refusal.column);
  const gone = new Set(
    findings.flatMap(({ action, row = -1 }) => (action === "skip" && row >= rows[0] ? row : [])),
  );
  if (gone.size === 0) return rows;
  const left = new Int32Array(rows.length);
  let count = 0;
  for (const row of rows) if (!gone.has(row)) left[count++] = row;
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
  const end = Math.max(draft.width, (draft.profiles.at(-1)?.column ?? 0) + 1);
  const unheaded = draft.problems.filter((column) => !heading(column));
  const problems = unheaded.length > 0 ? draft.problems.filter(heading) : draft.problems;
  for (let column = 0; column < Math.min(end, EXAMINED_COLUMNS); column++)
    if (!profiled.has(column)) unheaded.push(column);
  if (problems.length === 0) throw noHeader(grid, header);
  if (problems.length > LIMITS.problems) throw tooManyColumns(grid.position(header, 0).line);
  return { problems, unheaded, end };
}
