import { loose } from "../../contest/names.ts";
import { listed, quoted } from "../../messages/phrases.ts";
import { badOption } from "../../options.ts";
import { listedIn } from "../text/name-list.ts";
import { isPlainDuration } from "./duration.ts";
import { findNames } from "./name-column.ts";
import { filledIn, isText, type Profile, profilesOf } from "./profile.ts";
import { runIn } from "./run.ts";
import { EXAMINED_COLUMNS, examinedRows, type Table } from "./table.ts";

/** What the headings show of the columns, before any rule has looked at them. */
export interface Columns {
  profiles: Profile[];
  names: number;
  durations: Profile[];
  /** Those whose headings run A, B, C, or that the option lists. They are problems whatever they hold. */
  run: Set<number>;
  /** The outermost columns whose headings may be problems' titles. */
  titles: { first: number; last: number };
  /** Those that may still be problems, and the examined ones among them. */
  problems: number[];
  candidates: Profile[];
}

/** `known` is the column of names, if that has been settled. */
export function columnsOf(table: Table, hasDuration: boolean, known = askedNames(table)): Columns {
  const profiles = profilesOf(table);
  const { problems: asked } = table.settings;
  const run = asked ? askedColumns(table, asked) : runOf(table, profiles, known);
  if (known !== undefined && run.has(known))
    throw badOption(
      `The column ${quoted(table.heading(known))} cannot be both the names and a problem. Change the option problems.`,
    );
  const others = profiles.filter(({ column }) => !run.has(column));
  const names = known ?? findNames(table, others, run.size > 0 ? Math.min(...run) : undefined);
  const durations = others.filter(
    (profile) =>
      profile.column !== names &&
      profile.meaning === "duration" &&
      ((!asked && isPlainDuration(profile.heading)) ||
        ((run.size > 0 || !hasDuration) && isConstant(table, profile))),
  );
  const candidates = profiles.filter((profile) =>
    asked ? run.has(profile.column) : profile.column !== names && !durations.includes(profile),
  );
  const problems = candidates.map(({ column }) => column);
  for (let column = EXAMINED_COLUMNS; column < table.width && !asked; column++) problems.push(column);
  const titled = candidates.filter((profile) => profile.heading && !profile.meaning && !isText(profile));
  const titles = { first: titled[0]?.column ?? Infinity, last: titled.at(-1)?.column ?? -1 };
  return { profiles, names, durations, run, titles, problems, candidates };
}

function runOf({ headings }: Table, profiles: Profile[], names?: number): Set<number> {
  const byColumn = new Map(
    profiles.filter(({ column }) => column !== names).map((profile) => [profile.column, profile]),
  );
  const run = runIn(headings, (column) => {
    const profile = byColumn.get(column);
    // "Member 1" and "Member 2" are no problems, but a bare "B" is one, however it is mistyped.
    const isEligible = profile && (profile.heading.length === 1 || profile.times > 0 || !isText(profile));
    // Of two columns for each problem, such as minutes and tries, the times are the larger numbers.
    return isEligible ? profile.mean : undefined;
  });
  const plainTitles = profiles.filter(({ column, hint, times }) => !run.has(column) && !hint && times > 0);
  return plainTitles.length > run.size + 1 ? new Set() : run;
}

function askedColumns({ headings }: Table, asked: string): Set<number> {
  const isListed = listedIn("problems", asked, headings.length, (column) => [headings[column]]);
  const columns = new Set([...headings.keys()].filter((column) => isListed(headings[column])));
  if (columns.size === 0)
    throw badOption("The option problems lists no heading. Give some, with commas between.");
  return columns;
}

function askedNames({ headings, settings: { names } }: Table): number | undefined {
  if (!names) return undefined;
  const column = headings.includes(names)
    ? headings.indexOf(names)
    : headings.map(loose).indexOf(loose(names));
  if (column >= 0) return column;
  const all = headings.filter(Boolean);
  throw badOption(
    `The option names is ${quoted(names)}, but the table's headings are ${listed(all.slice(0, 20).map(quoted), all.length)}.`,
  );
}

function isConstant(table: Table, profile: Profile): boolean {
  const cells = examinedRows(table).map((row) => table.grid.cell(row, profile.column));
  return (
    profile.times > 0 && profile.times === filledIn(profile) && new Set(cells.filter(Boolean)).size === 1
  );
}
