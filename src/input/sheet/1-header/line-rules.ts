// The lines that are no rows, which can be told before any column has its role.
import { loose } from "../../../contest/names.ts";
import { quoted } from "../../../messages/phrases.ts";
import { meaningOf } from "../../text/labels.ts";
import { alsoWithout } from "../../text/name-list.ts";
import { holdsTime, isDashes } from "../cells/cell.ts";
import { runIn } from "../cells/heading-run.ts";
import { durationAt, isPlainDuration, type Pair } from "../cells/label-pairs.ts";
import { refuse, SILENT, skip, type Verdict } from "../findings.ts";
import { EXAMINED_COLUMNS, examinedRows, type Line, marginLines, type Table } from "./table.ts";

/** Below the header, a line that is no row shows it within this many cells. */
const FIRST_CELLS = 12;

export interface Stating extends Table {
  /** The durations that its lines state. */
  stated: Pair[];
}

/** The rows around the header, and those further down that do not end in two numbers, as nearly every team's does. */
export function linesOf(table: Table): Line[] {
  const { grid, header, seconds, headings } = table;
  function isLine(row: number): boolean {
    const last = grid.width(row) - 1;
    const isNumber = (column: number): boolean =>
      grid.digits(row, column) > 0 || holdsTime(grid.cell(row, column));
    return last < 2 || !isNumber(last - 1) || !isNumber(last) || grid.cell(row, last) === headings[last];
  }
  const rows = [...Array(header).keys(), ...seconds, ...examinedRows(table).filter(isLine)];
  return rows.map((row) => ({ row, cells: grid.cells(row, row < header ? EXAMINED_COLUMNS : FIRST_CELLS) }));
}

/** Below the header, a "Length" only counts if it is the first and its row is short. */
export function durationsIn(lines: Line[], table: Table): Pair[] {
  const { grid, header, width, margin } = table;
  const above = lines.flatMap(({ row, cells }) =>
    row < header ? cells.flatMap((_, column) => durationAt(cells, row, column) ?? []) : [],
  );
  const below = lines.flatMap(({ row, cells }) => {
    const first = cells.findIndex(Boolean);
    const found = row > header && grid.width(row) <= first + 3 && durationAt(cells, row, first);
    return found && (isPlainDuration(found.label) || (above.length === 0 && width > grid.width(row)))
      ? found
      : [];
  });
  return [
    ...above,
    ...below,
    ...marginLines(table).flatMap(({ row, cells }) => durationAt(cells, row, margin) ?? []),
  ];
}

/** It is a rule of dashes, states the duration, or has cells only beside the table. */
export function frameLine({ row, cells }: Line, { grid, header, margin, stated }: Stating): Verdict | false {
  const isRule = isDashes(cells) && isDashes(grid.cells(row, Infinity));
  const isBeside = row > header && margin < Infinity && !grid.cells(row, margin).some(Boolean);
  return (isRule || isBeside || stated.some((pair) => pair.row === row && pair.column < margin)) && SILENT;
}

/** A title is no loss to anyone, and nor are letters over the headings. A label with only times could be a team. */
export function aboveHeader({ row, cells }: Line, { header }: Table): Verdict | false {
  if (row > header) return false;
  const [label, ...rest] = cells.filter(Boolean);
  const isSilent = rest.length === 0 || (row === header - 1 && !cells[0] && runIn(cells).size > rest.length);
  const isLikeTeam = rest.length > 1 && rest.every(holdsTime) && !holdsTime(label) && !meaningOf(label);
  return { ...skip(isLikeTeam && "above the header", "aside"), isSilent };
}

/** It is a further row of the header, or the header again. One that supplied headings was not passed over. */
export function moreHeader(
  { row, cells }: Line,
  { grid, header, seconds, headings, width }: Table,
): Verdict | false {
  const supplies = (cell: string, at: number): boolean =>
    cell !== "" && !grid.cell(header, at) && headings[at]?.endsWith(cell);
  if (seconds.includes(row)) return cells.some(supplies) ? SILENT : skip();
  const repeats = (cell: string, at: number): boolean => loose(cell) === loose(headings[at] ?? "");
  return cells.length > 1 && grid.width(row) === width && cells.every(repeats) && skip();
}

/** A line with no separator is an aside, unless it looks like a row with the wrong ones. */
export function loneCell({ row, cells: [text] }: Line, { grid, settings }: Table): Verdict | false {
  if (grid.hasSeparator(row)) return false;
  if (!/[,;\t|] *\d|\d +\d/.test(text)) return skip(false, "aside");
  return refuse(`${quoted(text)} is alone on its line. Give it times or "-", separated as in the header.`, {
    when: "If it is no participant",
    mend: alsoWithout(settings, [text]),
  });
}
