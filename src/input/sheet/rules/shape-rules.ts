// Tables of another shape, which would read as nonsense.

import { quoted } from "../../../messages/phrases.ts";
import { BOARDS } from "../../bytes/other-files.ts";
import { hintOf, meaningOf, namesParticipants } from "../../text/labels.ts";
import { isTime, readCell } from "../cells.ts";
import type { Draft } from "../draft.ts";
import { doubt, type Finding, refuse } from "../findings.ts";
import { runIn } from "../run.ts";
import { EXAMINED_COLUMNS } from "../table.ts";

const ONE_ROW_EACH = "Give each participant one row, and each problem a column.";

const firstCells = ({ grid, examined }: Draft, column: number): string[] =>
  examined.slice(0, 1000).map(({ row }) => grid.cell(row, column));

/** The names repeat, beside a column of problems. */
export function rowForEachProblem(draft: Draft): Finding[] {
  const { names, run, profiles, settings } = draft;
  const labels = firstCells(draft, names);
  if (settings.problems || run.size > 0 || new Set(labels).size > labels.length * 0.75) return [];
  const isLetters = (column: number): boolean =>
    firstCells(draft, column).every((cell) => /^[A-Z]\d?$/.test(cell));
  const verdict = refuse(`The table has a row for each participant and problem. ${ONE_ROW_EACH}`);
  return profiles
    .filter(({ column, meaning }) => column !== names && (meaning === "problem" || isLetters(column)))
    .map(({ column }) => ({ ...verdict, column }));
}

/** As in a chat message: "Owls: 15, 40". */
export function colonAfterName(draft: Draft): Finding[] {
  const { names, heading, settings } = draft;
  if (settings.problems || !/\S: *\S/.test(heading(names))) return [];
  const labels = firstCells(draft, names);
  const cause = `In ${quoted(labels[0])}, a colon stands between the name and a time, where a comma should.`;
  return labels.every((label) => /: *[-\d]\S*$/.test(label))
    ? [{ ...refuse(`${cause} ${ONE_ROW_EACH}`), column: names }]
    : [];
}

/** The names run A, B, C, or stand under "Problem". Either is odd, and both together are beyond doubt. */
export function transposed(draft: Draft): Finding[] {
  const { names: column, run, heading, rows, settings } = draft;
  if (settings.problems) return [];
  const labels = firstCells(draft, column);
  const startsSo = /^A(\W|$)/.test(labels[0]) || hintOf(labels[0]) === "problem";
  const isHeaded = meaningOf(heading(column)) === "problem";
  if (!startsSo && !isHeaded) return [];
  const runsDown = labels.length > 1 && runIn(labels).size === labels.length;
  const areProblems = runsDown && startsSo;
  const isHeadedSo = isHeaded && (runsDown || run.size === 0);
  if (isHeadedSo && areProblems && run.size === 0)
    return [
      { ...refuse(`The problems run down the side, and the participants across. ${ONE_ROW_EACH}`), column },
    ];
  if (!isHeadedSo && (!areProblems || namesParticipants(hintOf(heading(column))))) return [];
  const sentence = `Read ${quoted(labels[0])} and the rows below it as participants, though they look like problems down the side. If they are, transpose the table. ${ONE_ROW_EACH}`;
  return [{ ...doubt(sentence, "doubtful_table"), row: rows[0], column }];
}

/** A pasted Codeforces table has the points on a team's line, and the times on a line below it. */
export function twoLinesEach({ grid, examined, candidates }: Draft): Finding[] {
  const rows = examined.slice(0, 20);
  function holdsClocks(row: number): boolean {
    const cells = grid.cells(row, EXAMINED_COLUMNS).filter(Boolean);
    return cells.every((cell) => readCell(cell).kind === "clock");
  }
  const seconds = rows.filter(({ row, name }, at) => !name && rows[at - 1]?.name && holdsClocks(row));
  if (
    seconds.length === 0 ||
    seconds.length * 3 < rows.length ||
    rows.some(
      ({ row, name }) =>
        name && candidates.some(({ column }) => readCell(grid.cell(row, column)).kind === "clock"),
    )
  )
    return [];
  const cause =
    "Each team takes two lines here, with its points above its times, as in a table pasted from Codeforces.";
  return [{ ...refuse(`${cause} ${BOARDS}`), row: seconds[0].row, column: 0 }];
}

/** Its cells are "+", "+1" and "-2", or points over a time. */
export function boardWithoutTimes(draft: Draft): Finding[] {
  const columns = draft.candidates.filter(({ column }) => draft.run.has(column)).slice(0, 26);
  const cells = columns.flatMap(({ column }) => firstCells(draft, column)).filter(Boolean);
  const at = { row: draft.rows[0], column: columns[0]?.column };
  if (cells.some((cell) => /^\d{3,4}\n\d+:\d\d$/.test(cell)))
    return [
      { ...refuse(`The cells have points above their times, as in a Codeforces round. ${BOARDS}`), ...at },
    ];
  // "+20" alone could be a prediction's minutes.
  const isBoard = cells.some((cell) => (draft.settings.times === "clock" ? /^\+/ : /^(\+|-\d+)$/).test(cell));
  const hasOnlyTries =
    isBoard && cells.some((cell) => cell[0] === "+") && cells.every((cell) => /^[-+]\d*$/.test(cell));
  return hasOnlyTries
    ? [{ ...refuse(`The cells count only tries, so the board has no times to replay. ${BOARDS}`), ...at }]
    : [];
}

/** A penalty that is the sum of a row's cells, but for wrong tries, shows that they are times on the clock. */
export function pastScoreboard({ grid, examined, profiles, problems, settings }: Draft): Finding[] {
  const penalty = profiles.find(({ hint, column }) => hint === "penalty" && !problems.includes(column));
  if (!penalty || settings.times) return [];
  const rows = examined.slice(0, 100).map(({ row }) => {
    const times = problems.map((column) => readCell(grid.cell(row, column))).filter(isTime);
    const sum = times.reduce((total, { value }) => total + Math.floor(value), 0);
    return {
      solves: times.length,
      tries: ((readCell(grid.cell(row, penalty.column)).value || 0) - sum) / 20,
    };
  });
  const addsUp = rows.every(({ tries }) => tries >= 0 && Number.isInteger(tries));
  if (!addsUp || !rows.some(({ solves }) => solves > 1)) return [];
  const sentence = `This looks like a past scoreboard, since ${quoted(penalty.heading)} adds up the cells. They were read as the minutes each problem takes. If they say when it was accepted, set the option times to clock.`;
  return [{ ...doubt(sentence, "doubtful_table"), column: penalty.column }];
}
