import { quoted } from "../../../messages/phrases.ts";
import { badOption } from "../../../options.ts";
import { keyOf, listedIn } from "../../text/name-list.ts";
import { EXAMINED_COLUMNS, examinedRows, type Table } from "../1-header/table.ts";
import { readCell } from "../cells/cell.ts";
import { runIn } from "../cells/heading-run.ts";
import { isPlainDuration } from "../cells/label-pairs.ts";
import type { Subject } from "../findings.ts";
import { isText, type Profile, profilesOf } from "./column-profile.ts";
import { findNames } from "./name-column.ts";

/** What the headings show of the columns, before any rule has looked at them. */
export interface Columns {
  profiles: Profile[];
  /** The column of names. Those of any others that the option lists follow them. */
  names: number;
  nameColumns: number[];
  nameAt(row: number): string;
  durations: Profile[];
  /** Those whose headings run A, B, C, or that the option lists. They are problems whatever they hold. */
  run: Set<number>;
  /** Those that may still be problems, and the examined ones among them. */
  problems: number[];
  candidates: Profile[];
}

/** `known` are the columns of names, if those have been settled. */
export function columnsOf(
  table: Table,
  hasDuration: boolean,
  known = listedColumns(table, "names"),
): Columns {
  const profiles = profilesOf(table);
  const asked = listedColumns(table, "problems");
  const run = asked
    ? new Set(asked)
    : runOf(
        table,
        profiles.filter(({ column }) => !known?.includes(column)),
      );
  const both = known?.find((column) => run.has(column));
  if (both !== undefined)
    throw badOption(
      `The column ${quoted(table.heading(both))} cannot be both the names and a problem. Change the option problems.`,
    );
  const others = profiles.filter(({ column }) => !run.has(column));
  const nameColumns = known ?? [findNames(table, others, Math.min(...run))];
  const [names, ...more] = nameColumns;
  const nameAt = (row: number): string =>
    more.length > 0
      ? nameColumns.flatMap((column) => table.grid.cell(row, column) || []).join(" ")
      : table.grid.cell(row, names);
  const isDuration = (profile: Profile): boolean =>
    (!asked && isPlainDuration(profile.heading)) ||
    ((run.size > 0 || !hasDuration) && isConstant(table, profile));
  const isFree = ({ column }: Profile): boolean => !nameColumns.includes(column);
  const durations = others.filter(
    (profile) => isFree(profile) && profile.meaning === "duration" && isDuration(profile),
  );
  const candidates = profiles.filter((profile) =>
    asked ? run.has(profile.column) : isFree(profile) && !durations.includes(profile),
  );
  const problems = candidates.map(({ column }) => column);
  for (let column = EXAMINED_COLUMNS; column < table.width && !asked; column++) problems.push(column);
  return { profiles, names, nameColumns, nameAt, durations, run, problems, candidates };
}

function runOf({ headings }: Table, profiles: Profile[]): Set<number> {
  // "Member 1" and "Member 2" are no problems, but a bare "B" is one, however it is mistyped.
  const eligible = profiles.filter(
    (profile) => profile.heading.length === 1 || profile.times > 0 || !isText(profile),
  );
  // Of two columns for each problem, such as minutes and tries, the times are the larger numbers.
  const means = new Map(eligible.map(({ column, mean }) => [column, mean]));
  const run = runIn(headings, (column) => means.get(column));
  const plainTitles = profiles.filter(({ column, hint, times }) => !run.has(column) && !hint && times > 0);
  return plainTitles.length > run.size + 1 ? new Set() : run;
}

/** Problems come in the table's order. Names come in the option's, and a heading that stands twice only once. */
function listedColumns({ headings, settings }: Table, option: "problems" | "names"): number[] | undefined {
  const list = settings[option];
  if (!list) return undefined;
  if (option === "names" && headings.includes(list)) return [headings.indexOf(list)];
  const [listed, keys] = [
    listedIn(option, list, { count: headings.length, namesAt: (at) => [headings[at]] }),
    headings.map(keyOf),
  ];
  if (listed.size === 0)
    throw badOption(`The option ${option} lists no heading. Give some, with commas between.`);
  return option === "names"
    ? [...listed].map((key) => keys.indexOf(key))
    : [...keys.keys()].filter((at) => listed.has(keys[at]));
}

export function isConstant(table: Table, { column, times, filled }: Profile): boolean {
  const cells =
    times > 0 && times === filled ? examinedRows(table).map((row) => table.grid.cell(row, column)) : [];
  return new Set(cells.filter(Boolean)).size === 1;
}

/** A row under its name, or else its first word. */
export function labelled({ grid, names, nameAt }: Table & Columns, row: number): Required<Subject> {
  if (nameAt(row)) return { row, column: names, label: nameAt(row) };
  const column = grid.cells(row, EXAMINED_COLUMNS).findIndex((cell) => readCell(cell).kind === "text");
  return { row, column: column < 0 ? names : column, label: column < 0 ? "" : grid.cell(row, column) };
}

/** The texts beside a row's name, such as its university. */
export function detailsAt({ grid, profiles, nameColumns }: Table & Columns, row: number): string[] {
  return profiles
    .filter((profile) => profile.words > profile.times && !nameColumns.includes(profile.column))
    .map(({ column }) => grid.cell(row, column));
}
