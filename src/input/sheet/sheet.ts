// A grid becomes a sheet in three steps, one a folder: its header, its columns, and the rules. The fourth reads its minutes.
import { LIMITS } from "../../limits.ts";
import { onlyRefusal } from "../../messages/error.ts";
import { figure } from "../../messages/phrases.ts";
import { badOption, type Settings } from "../../options.ts";
import { tooManyColumns } from "../grid/delimited.ts";
import type { Grid } from "../grid/grid.ts";
import { meaningOf } from "../text/labels.ts";
import { keyOf, listedIn, piecesOf } from "../text/name-list.ts";
import { headerRows, noHeader } from "./1-header/header-rules.ts";
import { durationsIn, linesOf } from "./1-header/line-rules.ts";
import { type Dialect, EXAMINED_COLUMNS, examinedRows, type Table, tableUnder } from "./1-header/table.ts";
import { type Columns, columnsOf, detailsAt, labelled } from "./2-columns/column-roles.ts";
import { applyRules, rowsBut, rowsLeft } from "./3-rules/apply.ts";
import type { Draft } from "./3-rules/draft.ts";
import { LINE_RULES } from "./3-rules/order.ts";
import { type Finding, firstVerdict } from "./findings.ts";

/** A table whose rows are all participants, and whose columns all have their roles. */
export interface Sheet extends Draft {
  /** How many rows the option `without` took out. */
  leftOut: number;
  /** Where a participant's row must be empty: in the columns with no role, and from `end` on. */
  unheaded: number[];
  end: number;
}

/**
 * What the options `problems` and `without` leave out is evidence too: a total no longer adds up without it, and the
 * rest may look odd by chance. So the whole table is judged first. Its summaries and doubts stay, and no new one is raised.
 */
export function sheetOf(grid: Grid, settings: Settings, dialect: Dialect): Sheet {
  const { problems, without, ...rest } = settings;
  let whole: Sheet | undefined;
  try {
    if (problems || without) whole = judge(grid, rest, dialect);
  } catch (error) {
    onlyRefusal(error);
  }
  return judge(grid, settings, dialect, whole);
}

function judge(grid: Grid, given: Settings, dialect: Dialect, earlier?: Sheet): Sheet {
  const settings = { ...dialect.implied, ...given };
  const top = tableUnder(
    grid,
    headerRows(grid, piecesOf(settings.problems ?? settings.names ?? "")),
    settings,
    dialect,
  );
  const whole = earlier?.header === top.header ? earlier : undefined;
  const lines = linesOf(top);
  const table = { ...top, stated: durationsIn(lines, top) };
  const hasDuration = table.stated.length > 0 || settings.duration !== undefined;
  const found = lines.flatMap((line): Finding | [] => {
    const verdict = firstVerdict(LINE_RULES, line, table);
    const column = verdict ? grid.cells(line.row, EXAMINED_COLUMNS).findIndex(Boolean) : 0;
    return verdict ? { ...verdict, row: line.row, column, label: grid.cell(line.row, column) } : [];
  });

  const { nameColumns, isGone } = leaving(table, found, hasDuration);
  const findings = found.filter(({ row = 0 }) => !isGone(row));
  const body = rowsLeft(table, findings);
  const left = { ...table, rows: settings.without ? rowsBut(body, isGone) : body };
  if (left.rows.length === 0 && body.length > 0)
    throw badOption("The option without leaves out everybody. List fewer.");
  const columns = columnsOf(checked(left), hasDuration, nameColumns);
  const examined = examinedRows(left).map((row) => {
    const name = columns.nameAt(row);
    // The label may stand in the column of ranks, and leave the name empty.
    return { row, name, meaning: meaningOf(name || grid.cell(row, 0)) };
  });

  const stays = ({ kind, row, action, code, why }: Finding): boolean =>
    row === undefined
      ? !settings.problems && (kind === "summary" || !why)
      : !isGone(row) && (kind === "summary" || (action === "keep" && !code));
  const known = whole?.findings.filter(stays) ?? [];
  const draft = checked(applyRules({ ...left, ...columns, examined, findings, whole }, known));
  return { ...draft, leftOut: body.length - left.rows.length, ...headed(draft) };
}

/** The rows that the option `without` lists, by their labels, and the columns of names that it took to find them. */
function leaving(
  table: Table,
  lines: Finding[],
  hasDuration: boolean,
): Partial<Columns> & { isGone(row: number): boolean } {
  const { grid, header, settings, rows } = table;
  if (!settings.without) return { isGone: () => false };
  const labels = new Map(lines.map(({ row, label }) => [row, label])).set(header, "");
  const named = {
    ...table,
    ...columnsOf(checked({ ...table, rows: rowsBut(rows, (row) => labels.has(row)) }), hasDuration),
  };
  const labelOf = (row: number): string => labels.get(row) ?? labelled(named, row).label;
  // A line can be listed too, but an error does not offer it as an example.
  const namesAt = (row: number): string[] => (labels.has(row) ? ["", labelOf(row)] : [labelOf(row)]);
  const listed = listedIn("without", settings.without, {
    count: grid.rows,
    namesAt,
    detailsAt: (row) => detailsAt(named, row),
  });
  return { nameColumns: named.nameColumns, isGone: (row) => listed.has(keyOf(labelOf(row))) };
}

function checked<T extends Table>(table: T): T {
  const { grid, header, rows, width } = table;
  const [none, many] = [
    "The table has no participants. Add a row for each below the header.",
    `A table is limited to ${figure(LIMITS.tableCells)} cells, empty ones included.`,
  ];
  if (rows.length === 0) throw grid.error("bad_table", none, header, 0);
  if (rows.length * width <= LIMITS.tableCells) return table;
  throw grid.error("too_large", many, rows[Math.floor(LIMITS.tableCells / width)], 0);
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
