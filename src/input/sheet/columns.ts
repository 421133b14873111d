import { loose } from "../../contest/names.ts";
import { listed, quoted } from "../../messages/phrases.ts";
import { badOption } from "../../options.ts";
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

export function columnsOf(table: Table, hasDuration: boolean): Columns {
  const profiles = profilesOf(table);
  const { problems: asked } = table.settings;
  const run = asked ? askedColumns(table, headingsIn(asked)) : runOf(table, profiles);
  const others = profiles.filter(({ column }) => !run.has(column));
  const names = findNames(table, others, run.size > 0 ? Math.min(...run) : undefined);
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

function runOf({ headings }: Table, profiles: Profile[]): Set<number> {
  const byColumn = new Map(profiles.map((profile) => [profile.column, profile]));
  const run = runIn(headings, (column) => {
    const profile = byColumn.get(column);
    // "Member 1" and "Member 2" are no problems, but a bare "B" is one, however it is mistyped.
    return profile !== undefined && (profile.heading.length === 1 || profile.times > 0 || !isText(profile));
  });
  const plainTitles = profiles.filter(({ column, hint, times }) => !run.has(column) && !hint && times > 0);
  return plainTitles.length > run.size + 1 ? new Set() : run;
}

function askedColumns({ headings }: Table, asked: string[]): Set<number> {
  const known = headings.map(headingsIn);
  const columns = new Set<number>();
  for (let at = 0; at < asked.length; ) {
    // A heading may hold commas itself, and then takes several pieces of the list.
    const matches = known.map((pieces) =>
      pieces.every((piece, step) => piece === asked[at + step]) ? pieces.length : 0,
    );
    const taken = Math.max(...matches);
    if (taken === 0) {
      const all = headings.filter(Boolean);
      const has = listed(all.slice(0, 20).map(quoted), all.length);
      throw badOption(`The option problems lists ${quoted(asked[at])}, but the table's headings are ${has}.`);
    }
    for (const [column, pieces] of matches.entries()) if (pieces === taken) columns.add(column);
    at += taken;
  }
  return columns;
}

export function headingsIn(list: string): string[] {
  return list.split(",", EXAMINED_COLUMNS).map(loose).filter(Boolean);
}

function isConstant(table: Table, profile: Profile): boolean {
  const cells = examinedRows(table).map((row) => table.grid.cell(row, profile.column));
  return (
    profile.times > 0 && profile.times === filledIn(profile) && new Set(cells.filter(Boolean)).size === 1
  );
}
