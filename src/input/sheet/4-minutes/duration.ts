import { LIMITS } from "../../../limits.ts";
import type { RudolfError } from "../../../messages/error.ts";
import type { Mend } from "../../../messages/mend.ts";
import { counted, pasteable, quoted } from "../../../messages/phrases.ts";
import { doubt, note, type Warnings } from "../../../messages/warnings.ts";
import type { Grid } from "../../grid/grid.ts";
import { speaksOfTime, unitIn } from "../../text/labels.ts";
import { minutesCalled, notANumber } from "../../text/minutes.ts";
import { isConstant } from "../2-columns/column-roles.ts";
import type { Draft } from "../3-rules/draft.ts";
import {
  DAY,
  guessedDuration,
  hasUnit,
  minutesMeant,
  pairsOutside,
  statements,
} from "../3-rules/likely-duration.ts";
import { withOtherColumns } from "../advice.ts";
import { readCell } from "../cells/cell.ts";
import { minutesIn, type Pair } from "../cells/label-pairs.ts";
import { hoursFirst } from "./units.ts";

/** The contest's minutes: the option's, or else those that every statement agrees on, or else a guess. */
export function durationOf(draft: Draft, warnings: Warnings): number {
  const { grid, settings } = draft;
  if (settings.duration) return settings.duration;
  let found: Pair | undefined;
  for (const pair of statements(draft)) {
    if (pair.value === "" || (pair.value === found?.value && pair.label === found.label)) continue;
    const [minutes, { kind }, position] = [
      minutesIn(pair),
      readCell(pair.value),
      grid.position(pair.row, pair.column),
    ];
    if (kind === "ambiguous" || !Number.isInteger(minutes) || minutes < 1 || minutes > LIMITS.minutes)
      throw notANumber(pair.value, minutesCalled("the duration in minutes"), position);
    if (kind === "clock" && unitIn(pair.label) !== 60)
      warnings.add(hoursFirst(minutes < DAY / 2), quoted(pair.value), position);
    found ??= pair;
    if (minutes === minutesIn(found)) continue;
    const clash = `The duration is ${minutes} here, but ${minutesIn(found)} on line ${grid.position(found.row, 0).line}.`;
    throw grid.error(
      "conflicting_duration",
      `${clash} A table is one contest: make them agree.`,
      pair.row,
      pair.column,
    );
  }
  if (found) return minutesIn(found);

  const guess = guessedDuration(draft);
  if (!guess) throw noDuration(draft);
  const [minutes, mend] = [minutesIn(guess), { duration: `${minutesIn(guess)}` }];
  const sentence = `Took ${textOf(guess, grid)} for a duration of ${counted(minutes, "minute")}.`;
  // A break or a penalty is shorter, and a time of day has a colon.
  const isSure =
    minutes >= 60 && (hasUnit(guess) || (speaksOfTime(guess.label) && !guess.value.includes(":")));
  const concern = isSure
    ? note("guessed_duration", sentence, mend)
    : doubt("guessed_duration", `${sentence} The option duration sets another.`, {
        when: "To confirm it",
        mend,
      });
  warnings.say(concern, grid.position(guess.row, guess.column));
  return minutes;
}

function textOf({ label, value, row, column }: Pair, grid: Grid): string {
  return pasteable(grid.cell(row, column) === label ? `${label}, ${value}` : grid.cell(row, column), 80);
}

/** The refusal for a pair that may be the duration. */
export function unclearDuration(pair: Pair, grid: Grid, more?: Mend): RudolfError {
  const minutes = minutesMeant(pair);
  const message = `It is not plain whether ${textOf(pair, grid)} says how long the contest lasts. The option duration gives its minutes.`;
  const mend = minutes >= 1 && minutes <= DAY ? { duration: `${minutes}`, ...more } : undefined;
  return grid.error("no_duration", message, pair.row, pair.column).advise({ when: "If it does", mend });
}

function noDuration(draft: Draft): RudolfError {
  const { grid, header, candidates, run } = draft;
  const pairs = pairsOutside(draft);
  const pair = pairs.find((it) => minutesMeant(it) >= 30 && minutesMeant(it) % 5 === 0) ?? pairs[0];
  const same = candidates.findLast(
    (profile) => !run.has(profile.column) && profile.times > 1 && isConstant(draft, profile),
  );
  if (same && !pair) {
    const { column, heading: label, mean } = same;
    return unclearDuration(
      { label, value: `${mean}`, row: header, column },
      grid,
      withOtherColumns(draft, [column]),
    );
  }
  const message =
    'The table does not say how many minutes the contest lasts. Add a line such as "Duration,120" above the header or a column headed "duration", or set the option duration.';
  return pair ? unclearDuration(pair, grid) : grid.error("no_duration", message, header, 0);
}
