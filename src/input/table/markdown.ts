import { Grid } from "../../extras/sheet/grid.ts";

/** The line under a header, as in `|---|--:|`, or around a table that a database printed. */
const RULE = /^(?=.*[|+])(?=.*-)[-|+: ]{3,}$/;

export function isMarkdown(text: string): boolean {
  const lines = text.slice(0, 65_536).split("\n");
  return lines.some((line, index) => RULE.test(line) && /\|.*\||\s\|\s/.test(lines[index - 1] ?? ""));
}

/** A Markdown table as a grid. Any other line is a row of one cell. */
export function markdownGrid(text: string): Grid {
  const grid = Grid.forText(text);
  for (let at = 0, line = 1; at < text.length; line++) {
    const end = text.indexOf("\n", at) + 1 || text.length;
    const row = text.slice(at, end).trim();
    at = end;
    if (row === "" || RULE.test(row) || row.startsWith("```")) continue;
    addCells(row, grid);
    grid.endRow(line);
  }
  return grid;
}

/** A cell ends at a bar that has no backslash before it, or with its row. */
function addCells(row: string, grid: Grid): void {
  let start = row[0] === "|" ? 1 : 0;
  for (let at = start; at <= row.length; at++) {
    const endsCell = at === row.length || (row[at] === "|" && row[at - 1] !== "\\");
    if (!endsCell) continue;
    grid.add(unmarked(row.slice(start, at).trim()));
    start = at + 1;
  }
}

/** Without emphasis, code marks and backslash escapes. */
function unmarked(cell: string): string {
  if (!/[*_`\\]/.test(cell)) return cell;
  return cell
    .replace(/\*\*(.{1,200}?)\*\*/g, "$1")
    .replace(/^([*_`])(.+)\1$/, "$2")
    .replace(/\\([|*_`\\])/g, "$1");
}
