// A grid becomes a sheet in three steps, one a folder: its header, its columns, and the rules. The fourth reads its minutes.

import type { Header } from "../../contest/contest.ts";
import { meaningOf } from "../../decoding/text/labels.ts";
import { keyOf, listedIn } from "../../decoding/text/name-list.ts";
import { LIMITS } from "../../limits.ts";
import { onlyRefusal } from "../../messages/error.ts";
import { option } from "../../messages/message.ts";
import { figure } from "../../messages/phrases.ts";
import { badOption, type Settings } from "../../options.ts";
import { findHeader, noHeader } from "./1-header/find-header.ts";
import { linesOf } from "./1-header/line-rules.ts";
import {
  type Dialect,
  EXAMINED_COLUMNS,
  examinedRows,
  type Source,
  type Table,
  tableUnder,
} from "./1-header/table.ts";
import { columnsOf, detailsAt, subjectAt } from "./2-columns/column-roles.ts";
import { applyRules, rowsBut, rowsLeft } from "./3-rules/apply.ts";
import { LINE_RULES } from "./3-rules/order.ts";
import { timeReader } from "./cells/time-reader.ts";
import type { Draft } from "./draft.ts";
import { type TableWithDurations, withDurations } from "./duration/stated-durations.ts";
import { type Finding, firstVerdict } from "./findings.ts";
import type { Grid } from "./grid.ts";
import { tooManyColumns } from "./grid.ts";

/** A table whose rows are all participants, and whose columns all have their roles. */
export interface Sheet extends Draft {
  /** What would be teams and problems, but for the options `without` and `problems`. */
  leftOut: { rows: number[]; problems: number[] };
  /** Where a participant's row must be empty: in the columns with no role, and from `end` on. */
  withNoHeading: number[];
  end: number;
}

/**
 * What the options `problems` and `without` leave out is evidence too: a total no longer adds up without it, and the
 * rest may look odd by chance. So the table is first judged without those options.
 */
export function sheetOf(grid: Grid, given: Settings, dialect: Dialect): Sheet {
  function sourceWith(options: Settings): Source {
    const settings = { ...dialect.implied, ...options };
    return { grid, settings, dialect, readTime: timeReader(settings, dialect.time) };
  }
  const { problems, without, ...others } = given;
  let withoutOptions: Sheet | undefined;
  try {
    if (problems || without) withoutOptions = judge(sourceWith(others));
  } catch (error) {
    onlyRefusal(error);
  }
  return judge(sourceWith(given), withoutOptions);
}

function judge(source: Source, earlier?: Sheet): Sheet {
  const { grid, settings } = source;
  const { table, lineFindings } = judgeLines(source);
  const hasDuration = table.stated.length > 0 || settings.duration !== undefined;

  const { isListed, nameColumns } = listedRows(table, lineFindings, hasDuration);
  const findings = lineFindings.filter(({ row = 0 }) => !isListed(row));
  const teams = rowsLeft(table, findings);
  const rows = settings.without ? rowsBut(teams, isListed) : teams;
  if (rows.length === 0 && teams.length > 0)
    throw badOption(["The ", option("without"), " leaves out everybody. List fewer."]);

  const narrowed = checkSize({ ...table, rows });
  const columns = columnsOf(narrowed, hasDuration, nameColumns);
  const examined = examinedRows(narrowed).map((row) => {
    const name = columns.nameAt(row);
    // The label may stand in the column of ranks, and leave the name empty.
    return { row, name, meaning: meaningOf(name || grid.cell(row, 0)) };
  });
  const withoutOptions = earlier?.header === table.header ? earlier : undefined;
  const draft = checkSize(
    applyRules({ ...narrowed, ...columns, examined, findings, isListed, withoutOptions }),
  );
  const roles = columnsWithHeadings(draft);
  const counted = new Set(withoutOptions ? roles.problems : []);
  const leftOut = {
    rows: settings.without ? [...(withoutOptions?.rows ?? teams)].filter(isListed) : [],
    problems: withoutOptions?.problems.filter((column) => !counted.has(column)) ?? [],
  };
  return { ...draft, ...roles, leftOut };
}

/** Finds the header, and the lines around it that are no rows. */
function judgeLines(source: Source): { table: TableWithDurations; lineFindings: Finding[] } {
  const { grid } = source;
  const header = findHeader(source);
  const bare = tableUnder(
    source,
    header.row,
    header.lowerRows.map(({ row }) => row),
  );
  const lines = linesOf(bare);
  const table = withDurations(bare, lines);

  const suppliesHeadings = (row: number): boolean =>
    table.headings.some(
      (heading, at) =>
        grid.cell(row, at) !== "" &&
        heading !== grid.cell(header.row, at) &&
        heading.endsWith(grid.cell(row, at)),
    );
  const lineFindings: Finding[] = header.lowerRows.map((finding) => ({
    ...finding,
    isUnremarkable: suppliesHeadings(finding.row),
  }));
  for (const line of lines) {
    const verdict = firstVerdict(LINE_RULES, line, table);
    if (!verdict) continue;
    const column = grid.cells(line.row, EXAMINED_COLUMNS).findIndex(Boolean);
    lineFindings.push({ ...verdict, row: line.row, column, label: grid.cell(line.row, column) });
  }
  return { table, lineFindings };
}

/** The rows that the option `without` lists, and the columns of names that it took to find them. */
function listedRows(
  table: Table,
  lineFindings: Finding[],
  hasDuration: boolean,
): { isListed(row: number): boolean; nameColumns?: number[] } {
  const { grid, header, settings } = table;
  if (!settings.without) return { isListed: () => false };
  const lineLabels = new Map(lineFindings.map(({ row, label }) => [row, label]));
  lineLabels.set(header, "");
  const rows = rowsBut(table.rows, (row) => lineLabels.has(row));
  const withColumns = { ...table, ...columnsOf(checkSize({ ...table, rows }), hasDuration) };
  const labelOf = (row: number): string => lineLabels.get(row) ?? subjectAt(withColumns, row).label;
  const listed = listedIn("without", settings.without, {
    count: grid.rows,
    // A line can be listed too, but an error does not offer it as an example.
    namesAt: (row) => (lineLabels.has(row) ? ["", labelOf(row)] : [labelOf(row)]),
    detailsAt: (row) => detailsAt(withColumns, row),
  });
  return { isListed: (row) => listed.has(keyOf(labelOf(row))), nameColumns: withColumns.nameColumns };
}

function checkSize<T extends Table>(table: T): T {
  const { grid, header, rows, width } = table;
  if (rows.length === 0)
    throw grid.error(
      "bad_table",
      "The table has no participants. Add a row for each below the header.",
      header,
      0,
    );
  if (rows.length * width <= LIMITS.tableCells) return table;
  const message = `A table is limited to ${figure(LIMITS.tableCells)} cells, empty ones included.`;
  throw grid.error("too_large", message, rows[Math.floor(LIMITS.tableCells / width)], 0);
}

/** A problem needs a heading. A column with none must stay empty. */
function columnsWithHeadings(draft: Draft): Pick<Sheet, "problems" | "withNoHeading" | "end"> {
  const { grid, header, heading, profiles, margin } = draft;
  const end = margin < Infinity ? Infinity : Math.max(draft.width, (profiles.at(-1)?.column ?? 0) + 1);
  const withNoHeading = draft.problems.filter((column) => !heading(column));
  const problems = withNoHeading.length > 0 ? draft.problems.filter(heading) : draft.problems;
  const profiled = new Set(profiles.map(({ column }) => column));
  for (let column = 0; column < Math.min(end, margin, EXAMINED_COLUMNS); column++)
    if (!profiled.has(column)) withNoHeading.push(column);
  if (problems.length === 0) throw noHeader(grid, header);
  if (problems.length > LIMITS.problems) throw tooManyColumns(grid.position(header, 0).line);
  return { problems, withNoHeading, end };
}

export function namesLeftOut({ leftOut, nameAt, heading }: Sheet): Header["leftOut"] {
  return { participants: leftOut.rows.map(nameAt), problems: leftOut.problems.map(heading) };
}
