import { LIMITS } from "../../limits.ts";
import { counted, pasteable, quoted } from "../../messages/phrases.ts";
import type { Warnings } from "../../messages/warnings.ts";
import type { Grid } from "../grid/grid.ts";
import { meaningOf, unitIn, unitOf } from "../text/labels.ts";
import { minutesCalled, notANumber } from "../text/minutes.ts";
import { plain, readCell } from "./cells.ts";
import type { Draft } from "./draft.ts";
import { guessedDuration, pairsOutside } from "./duration-guess.ts";
import type { Sheet } from "./sheet.ts";
import { type Line, marginRows, type Table } from "./table.ts";

export const HOURS_FIRST = "Read as hours and minutes: {}. For minutes and seconds, write 0:mm:ss.";

/** A place where a table says how long its contest is. */
export interface StatedDuration {
  label: string;
  value: string;
  row: number;
  column: number;
}

/** "Duration" means nothing else. "Length" or "Time limit" could be a team or a problem. */
export function isPlainDuration(label: string): boolean {
  return /duration/i.test(label) && meaningOf(label) === "duration";
}

/** The duration that starts at a cell, as `Duration,120`, `Duration: 2 h` or `Duration,2,hours`. */
export function durationAt(cells: string[], row: number, column: number): StatedDuration | undefined {
  const [, label, inline = ""] = /^(\P{Nd}*)(.*)$/su.exec(cells[column].slice(0, 200)) as RegExpExecArray;
  if (meaningOf(label) !== "duration") return undefined;
  const next = inline ? column : cells.findIndex((cell, at) => at > column && cell !== "");
  const value = inline || (cells[next] ?? "");
  const after = cells[next + 1] ?? "";
  // More numbers would make it a row of times, and seconds a problem's time limit.
  if (next >= 0 && /^\d/.test(plain(after.slice(0, 99)))) return undefined;
  if (!isPlainDuration(label) && !(readCell(value).value >= 1 || /^0[.,]/.test(value))) return undefined;
  // What ends the row is part of the value, so that `Duration,2,weeks` is not read as 2 minutes.
  const isLast = next >= 0 && cells.length === next + 2 && readCell(value).kind === "number";
  // Words after the label make it a header.
  if (!/\p{Nd}/u.test(value) && cells.length > column + 2) return undefined;
  return {
    label,
    value: isLast || unitOf(after) ? `${value} ${after}`.trim() : value,
    row,
    column: Math.max(next, column),
  };
}

/** The durations that lines state. Below the header, a "Length" only counts if it is the first and its row is short. */
export function durationsIn(lines: Line[], table: Table): StatedDuration[] {
  const { grid, header, width, margin } = table;
  const above = lines
    .filter(({ row }) => row < header)
    .flatMap(({ row, cells }) =>
      cells.flatMap((cell, column) => (cell && durationAt(cells, row, column)) || []),
    );
  const below = lines.flatMap(({ row, cells }) => {
    const first = cells.findIndex(Boolean);
    const found = row > header && first >= 0 && grid.width(row) <= first + 3 && durationAt(cells, row, first);
    return found && (isPlainDuration(found.label) || (above.length === 0 && width > grid.width(row)))
      ? found
      : [];
  });
  const beside = marginRows(table).flatMap((row) => {
    const cells = grid.cells(row, margin + 3);
    return cells[margin] ? (durationAt(cells, row, margin) ?? []) : [];
  });
  return [...above, ...below, ...beside];
}

/** Its lines and cells. Where one says "Duration" outright, a "Length" is about something else. */
function* statements({ grid, rows, stated, durations }: Draft): Generator<StatedDuration> {
  const labels = [...stated.map(({ label }) => label), ...durations.map(({ heading }) => heading)];
  const counts = labels.some(isPlainDuration) ? isPlainDuration : () => true;
  yield* stated.filter(({ label }) => counts(label));
  for (const { column, heading: label } of durations.filter(({ heading }) => counts(heading)))
    for (const row of rows) yield { label, value: grid.cell(row, column), row, column };
}

/** For the rules, which must not fail on it: the first that is given, or NaN. */
export function likelyDuration(draft: Draft): number {
  const [first] = statements(draft);
  const cell = readCell(first?.value ?? "");
  const stated = cell.value * (cell.kind === "number" ? (unitIn(first.label) ?? 1) : 1);
  return draft.settings.duration ?? (stated || guessedDuration(draft)?.minutes) ?? Number.NaN;
}

/** The contest's minutes: the option's, or else those that every statement agrees on. */
export function durationOf(sheet: Sheet, warnings: Warnings): number {
  const { grid, header, settings } = sheet;
  if (settings.duration) return settings.duration;
  let found: (StatedDuration & { minutes: number }) | undefined;
  for (const statement of statements(sheet)) {
    if (statement.value === "" || (statement.value === found?.value && statement.label === found.label))
      continue;
    const minutes = minutesOf(statement, grid, warnings);
    found ??= { ...statement, minutes };
    if (minutes === found.minutes) continue;
    const clash = `The duration is ${minutes} here, but ${found.minutes} on line ${grid.position(found.row, 0).line}.`;
    const mend = "A table is one contest: make them agree.";
    throw grid.error("conflicting_duration", `${clash} ${mend}`, statement.row, statement.column);
  }
  if (found) return found.minutes;
  const guess = guessedDuration(sheet);
  if (guess) {
    const message = `Took ${quoted(guess.text)} for a duration of ${counted(guess.minutes, "minute")}. If it is not, set the option duration.`;
    warnings.say("guessed_duration", message, grid.position(guess.row, guess.column));
    return guess.minutes;
  }
  const pairs = pairsOutside(sheet);
  const pair = pairs.find(({ minutes }) => minutes >= 30 && minutes % 5 === 0) ?? pairs[0];
  if (pair) {
    const minutes = Math.round(pair.minutes <= 12 ? pair.minutes * 60 : pair.minutes);
    const cause = `It is not plain whether ${pasteable(pair.text, 80)} says how long the contest lasts.`;
    throw grid.error(
      "no_duration",
      `${cause} Set the option duration to its minutes, as in duration=${minutes}.`,
      pair.row,
      pair.column,
    );
  }
  const mend =
    'Add a line such as "Duration,120" above the header or a column headed "duration", or set the duration option.';
  throw grid.error(
    "no_duration",
    `The table does not say how many minutes the contest lasts. ${mend}`,
    header,
    0,
  );
}

function minutesOf({ label, value, row, column }: StatedDuration, grid: Grid, warnings: Warnings): number {
  const cell = readCell(value);
  const unit = unitIn(label) ?? 1;
  const position = grid.position(row, column);
  const minutes = Number((cell.value * (cell.kind === "number" ? unit : 1)).toFixed(6));
  if (cell.kind === "ambiguous" || !Number.isInteger(minutes) || minutes < 1 || minutes > LIMITS.minutes)
    throw notANumber(value, minutesCalled("the duration in minutes"), position);
  if (cell.kind === "clock" && unit !== 60) warnings.add("time_unit", HOURS_FIRST, quoted(value), position);
  return minutes;
}
