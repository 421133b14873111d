// Tables of another shape, which would read as nonsense.
import { quoted } from "../../../messages/phrases.ts";
import { BOARDS } from "../../bytes/other-files.ts";
import { hintOf, meaningOf, namesParticipants } from "../../text/labels.ts";
import { EXAMINED_COLUMNS } from "../1-header/table.ts";
import { isTime, readCell } from "../cells/cell.ts";
import { runIn } from "../cells/heading-run.ts";
import { type Finding, keep, refuse, type Verdict } from "../findings.ts";
import type { Draft } from "./draft.ts";

const ONE_ROW_EACH = "Give each participant one row, and each problem a column.";

const firstCells = ({ grid, examined }: Draft, column: number): string[] =>
  examined.slice(0, 1000).map(({ row }) => grid.cell(row, column));

const at = (verdict: Verdict, column: number, row?: number): Finding[] => [
  { ...verdict, row, column, label: "" },
];

/** The names repeat, beside a column of problems. */
export function rowForEachProblem(draft: Draft): Finding[] {
  const labels = firstCells(draft, draft.names);
  if (draft.run.size > 0 || new Set(labels).size > labels.length * 0.75) return [];
  const areLetters = (column: number): boolean =>
    firstCells(draft, column).every((cell) => /^[A-Z]\d?$/.test(cell));
  const found = draft.candidates.find(({ column, meaning }) => meaning === "problem" || areLetters(column));
  return found
    ? at(refuse(`The table has a row for each participant and problem. ${ONE_ROW_EACH}`), found.column)
    : [];
}

/** As in a chat message: "Owls: 15, 40". */
export function colonAfterName(draft: Draft): Finding[] {
  const labels = /\S: *\S/.test(draft.heading(draft.names)) ? firstCells(draft, draft.names) : [""];
  const cause = `In ${quoted(labels[0])}, a colon stands between the name and a time, where a comma should.`;
  return labels.every((label) => /: *[-\d]\S*$/.test(label))
    ? at(refuse(`${cause} ${ONE_ROW_EACH}`), draft.names)
    : [];
}

/** The names run A, B, C, or stand under "Problem". Either is odd, and both together are beyond doubt. */
export function transposed(draft: Draft): Finding[] {
  const { names, run, heading, rows } = draft;
  const labels = firstCells(draft, names);
  const startsSo = /^A(\W|$)/.test(labels[0]) || hintOf(labels[0]) === "problem";
  const isHeaded = meaningOf(heading(names)) === "problem";
  const runsDown = (startsSo || isHeaded) && labels.length > 1 && runIn(labels).size === labels.length;
  if (isHeaded && startsSo && runsDown && run.size === 0)
    return at(refuse(`The problems run down the side, and the participants across. ${ONE_ROW_EACH}`), names);
  const isOdd = isHeaded
    ? runsDown || run.size === 0
    : runsDown && !namesParticipants(hintOf(heading(names)));
  const sentence = `Read ${quoted(labels[0])} and the rows below it as participants, though they look like problems down the side. If they are, transpose the table. ${ONE_ROW_EACH}`;
  return isOdd ? at(keep(sentence, "doubtful_table"), names, rows[0]) : [];
}

/** As pasted from Codeforces: points with the times below them, in a cell or on a line of their own, or only tries. */
export function pastedBoard(draft: Draft): Finding[] {
  const { grid, examined, candidates, run, rows, settings } = draft;
  const refusal = (cause: string, row = rows[0], column = Math.min(...run)): Finding[] =>
    at(refuse(`${cause} ${BOARDS}`), column, row);
  const isClock = (cell: string): boolean => readCell(cell).kind === "clock";
  const top = examined.slice(0, 20);
  const seconds = top.filter(
    ({ row, name }, at) =>
      !name && top[at - 1]?.name && grid.cells(row, EXAMINED_COLUMNS).filter(Boolean).every(isClock),
  );
  if (
    seconds.length * 3 >= top.length &&
    !top.some(({ row, name }) => name && candidates.some(({ column }) => isClock(grid.cell(row, column))))
  )
    return refusal(
      "Each team takes two lines here, with its points above its times, as in a table pasted from Codeforces.",
      seconds[0].row,
      0,
    );
  const cells = [...run].slice(0, 26).flatMap((column) => firstCells(draft, column).filter(Boolean));
  if (cells.some((cell) => /^\d{3,4}\n\d+:\d\d$/.test(cell)))
    return refusal("The cells have points above their times, as in a Codeforces round.");
  // "+20" alone could be a prediction's minutes.
  const isBoard = settings.times === "clock" || cells.some((cell) => /^(\+|-\d+)$/.test(cell));
  const areTries =
    isBoard && cells.some((cell) => cell[0] === "+") && cells.every((cell) => /^[-+]\d*$/.test(cell));
  return areTries ? refusal("The cells count only tries, so the board has no times to replay.") : [];
}

/** A penalty that is the sum of a row's cells, but for wrong tries, shows that they are times on the clock. */
export function pastScoreboard({ grid, examined, profiles, problems, settings }: Draft): Finding[] {
  const penalty = profiles.find(({ hint, column }) => hint === "penalty" && !problems.includes(column));
  if (!penalty || settings.times) return [];
  const rows = examined.slice(0, 100).map(({ row }) => {
    const times = problems.map((column) => readCell(grid.cell(row, column))).filter(isTime);
    const sum = times.reduce((total, { value }) => total + Math.floor(value), 0);
    return { solves: times.length, rest: (readCell(grid.cell(row, penalty.column)).value || 0) - sum };
  });
  if (!rows.every(({ rest }) => rest >= 0 && rest % 20 === 0) || !rows.some(({ solves }) => solves > 1))
    return [];
  const sentence = `This looks like a past scoreboard, since ${quoted(penalty.heading)} adds up the cells. They were read as the minutes each problem takes.`;
  const advice = { when: "If they say when it was accepted", mend: { times: "clock" } };
  return at({ ...keep(sentence, "doubtful_table"), advice }, penalty.column);
}
