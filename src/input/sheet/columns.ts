import { loose } from "../../contest/names.ts";
import { listed, quoted } from "../../messages/phrases.ts";
import { badOption } from "../../options.ts";
import { readCell } from "./cells.ts";
import type { Table } from "./draft.ts";
import { isPlainDuration } from "./duration.ts";
import { EXAMINED_COLUMNS } from "./header.ts";
import type { Meaning } from "./labels.ts";
import { findNames } from "./name-column.ts";
import { filledIn, isText, type Profile } from "./profile.ts";
import { runIn } from "./run.ts";

export interface Columns {
  names: number;
  /** Those that may be problems. Arithmetic has yet to look at them. */
  candidates: Profile[];
  /** Those of them whose headings run A, B, C, which makes them problems whatever they hold. */
  run: Set<number>;
  durations: Profile[];
}

/** Headings that no problem has, unless it stands between titled problems. */
const NEVER_TITLES: (Meaning | undefined)[] = ["detail", "penalty", "affiliation", "property"];

/** Gives the columns their roles, as far as headings and the sorts of cells show them. */
export function sortColumns(table: Table, profiles: Profile[], hasDuration: boolean): Columns {
  const byColumn = new Map(profiles.map((profile) => [profile.column, profile]));
  const run = runIn(table.headings, (column) => {
    const profile = byColumn.get(column);
    // "Member 1" and "Member 2" are no problems, but a bare "B" is one, however it is mistyped.
    return profile !== undefined && (profile.heading.length === 1 || profile.times > 0 || !isText(profile));
  });
  const plainTitles = profiles.filter(({ column, hint, times }) => !run.has(column) && !hint && times > 0);
  if (plainTitles.length > run.size + 1) run.clear();

  const others = profiles.filter(({ column }) => !run.has(column));
  const names = findNames(table, others, run.size > 0 ? Math.min(...run) : undefined);
  const durations = others.filter(
    (profile) =>
      profile.column !== names &&
      profile.meaning === "duration" &&
      (isPlainDuration(profile.heading) || ((run.size > 0 || !hasDuration) && isConstant(table, profile))),
  );
  const titled = profiles.filter(
    (profile) => profile.column !== names && profile.heading && !profile.meaning && !isText(profile),
  );

  function reasonAgainst(profile: Profile): string | undefined {
    const { column, heading, meaning, hint, times, words, mistyped } = profile;
    const isAside = run.size > 0 || !heading;
    if (
      isText(profile) ||
      ((isAside || meaning) && times === 0 && words + mistyped > (heading ? 0 : mistyped))
    )
      return "the cells are text, not times";
    if (column < names && (run.size > 0 || !heading || titled.some((title) => title.column > names)))
      return "what stands before the names is taken for an index or a rank";
    const isAmongTitles = column > titled[0]?.column && column < titled[titled.length - 1].column;
    const isNoProblem =
      run.size > 0
        ? (meaning !== undefined && meaning !== "problem") || NEVER_TITLES.includes(hint) || hint === "rank"
        : (NEVER_TITLES.includes(meaning) || /^(solved|id|#)$/i.test(heading)) && !isAmongTitles;
    if (isNoProblem && hint !== "max" && hint !== "min") return "such a heading names no problem";
    if ((meaning === "rank" || (run.size > 0 && times > 2)) && isRanking(table, column))
      return "the cells count up from 1, as ranks do";
  }

  const candidates = profiles.filter((profile) => {
    if (run.has(profile.column)) return true;
    if (profile.column === names || durations.includes(profile)) return false;
    const reason = reasonAgainst(profile);
    if (reason) table.tellOfColumn("skipped_column", `Passed over {}: ${reason}.`, profile.column);
    return !reason;
  });
  return { names, candidates, run, durations };
}

/** The same, where the option `problems` has said which they are. */
export function askedColumns(table: Table, profiles: Profile[], asked: string[]): Columns {
  const known = table.headings.map(loose);
  const run = new Set<number>();
  for (let at = 0; at < asked.length; ) {
    // A heading may hold commas itself, and then takes several pieces of the list.
    const piecesIn = (heading: string): number => {
      const pieces = headingsIn(heading);
      return pieces.every((piece, offset) => piece === asked[at + offset]) ? pieces.length : 0;
    };
    const matches = known.map(piecesIn);
    const taken = Math.max(...matches);
    if (taken === 0) {
      const headings = table.headings.filter(Boolean);
      const has = listed(headings.slice(0, 20).map(quoted), headings.length);
      throw badOption(`The option problems lists ${quoted(asked[at])}, but the table's headings are ${has}.`);
    }
    for (const [column, pieces] of matches.entries()) if (pieces === taken) run.add(column);
    at += taken;
  }
  const others = profiles.filter(({ column }) => !run.has(column));
  return {
    names: findNames(table, others, Math.min(...run)),
    candidates: profiles.filter(({ column }) => run.has(column)),
    run,
    durations: others.filter((profile) => profile.meaning === "duration" && isConstant(table, profile)),
  };
}

export function headingsIn(list: string): string[] {
  return list.split(",", EXAMINED_COLUMNS).map(loose).filter(Boolean);
}

function isConstant(table: Table, profile: Profile): boolean {
  const cells = table.examinedRows().map((row) => table.grid.cell(row, profile.column));
  return (
    profile.times > 0 && profile.times === filledIn(profile) && new Set(cells.filter(Boolean)).size === 1
  );
}

/** Whether a column holds the places 1, 2, 3, ... in any order, with or without ties. */
function isRanking(table: Table, column: number): boolean {
  const values = table.examinedRows().map((row) => readCell(table.grid.cell(row, column)).value);
  const places = values.filter((value) => !Number.isNaN(value)).sort((a, b) => a - b);
  const follows = (place: number, at: number): boolean => place === at + 1 || place === places[at - 1];
  return new Set(places).size > places.length / 2 && places.length > 1 && places.every(follows);
}
