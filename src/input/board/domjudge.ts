import { RudolfError } from "../../messages/error.ts";
import { quoted } from "../../messages/phrases.ts";
import { note } from "../../messages/warnings.ts";
import type { Reading } from "../bytes/reading.ts";
import { Book } from "../grid/book.ts";
import { readCell } from "../sheet/cells/cell.ts";
import { scanMarkup } from "../text/markup.ts";
import { type Board, type Entry, noDuration, type Result, UNFINISHED } from "./board.ts";
import { splitCell } from "./clock-cells.ts";

const OTHER_BLOCK = note(
  "doubtful_row",
  "Took {} for unofficial, since the page ranks them apart from its first block.",
);

interface Cell {
  /** Its own, and those of all that it holds. */
  classes: string;
  text: string;
  university: string;
}

interface Row {
  classes: string;
  cells: Cell[];
}

/** The board in a saved DOMjudge scoreboard page, if this is one. */
export function domjudgeBoard(html: string, { warnings }: Reading): Board | undefined {
  if (!/class=["'][^"'<>]{0,99}\bscoretn\b/.test(html)) return undefined;
  const rows = rowsIn(html);
  const indexOf = (cells: Cell[], name: string): number =>
    cells.findIndex(({ classes }) => classes.includes(name));
  const teams = rows.filter(({ cells }) => indexOf(cells, "scoretn") >= 0 && indexOf(cells, "scorett") >= 0);
  const resultCells = ({ cells }: Row): Cell[] => cells.slice(indexOf(cells, "scorett") + 1);
  const count = teams.length > 0 ? resultCells(teams[0]).length : 0;
  const headings = rows.find(({ classes }) => classes.includes("scoreheader"))?.cells.slice(-count) ?? [];
  if (count === 0 || headings.length !== count) throw misshapen("has no teams under a row of problems");
  if (teams.some(({ cells }) => indexOf(cells, "score_pending") >= 0))
    warnings.add(UNFINISHED, "it has submissions that are pending");

  let [blocks, place] = [0, Number.NaN];
  const entries = teams.map((row, index): Entry => {
    const [rank, team, solved, penalty] = ["scorepl", "scoretn", "scorenc", "scorett"].map(
      (name): Cell | undefined => row.cells[indexOf(row.cells, name)],
    );
    const name = team?.text ?? "";
    if (index === 0 || row.classes.includes("sortorderswitch")) blocks++;
    if (blocks > 1) warnings.add(OTHER_BLOCK, quoted(name));
    // A team that is level with the one above has no rank of its own.
    if (rank?.text) place = Number(rank.text);
    return {
      name,
      organization: team?.university,
      isOfficial: blocks === 1,
      place: blocks === 1 ? place : undefined,
      solved: readCell(solved?.text ?? "").value,
      penalty: readCell(penalty?.text ?? "").value,
      results() {
        if (resultCells(row).length !== count) throw misshapen(`lacks cells for ${quoted(name)}`);
        return resultCells(row).map((cell) => resultIn(cell, name));
      },
    };
  });
  return {
    problems: headings.map(({ text }) => text.split(" ")[0]),
    entries,
    end: () => noDuration("A DOMjudge page"),
    scoring: { isIcpc: true, ties: "last-solve" },
    countsLate: () => true,
  };
}

function resultIn({ text, classes }: Cell, team: string): Result {
  const { time, wrongTries } = splitCell(text);
  if (!/score_(correct|first)/.test(classes)) return { minute: Number.NaN, wrongTries };
  const minute = readCell(time).value;
  if (Number.isNaN(minute))
    throw misshapen(`has ${quoted(text)} for a solve of ${quoted(team)}, and no time`);
  return { minute, wrongTries, isFirst: classes.includes("score_first") };
}

function misshapen(fault: string): RudolfError {
  return new RudolfError(
    "bad_scoreboard",
    `The DOMjudge page ${fault}. Save it again, or send the event feed.`,
  );
}

/** The rows of the first scoreboard. Legends follow it, and in later versions a copy for phones. */
function rowsIn(html: string): Row[] {
  const rows: Row[] = [];
  let state: "before" | "inside" | "after" = "before";
  let cell: Cell | undefined;
  const budget = new Book();
  /** Where the text of each open span goes. A badge names a category, and is no part of a team's name. */
  const spans: ("text" | "university" | undefined)[] = [];
  const target = (): (typeof spans)[0] => (spans.length > 0 ? spans.at(-1) : "text");
  const isWhole = (): boolean => state === "after";
  scanMarkup(html, "html", {
    open(tag, { class: classes = "" }) {
      if (tag === "table" && state === "before" && classes.includes("scoreboard")) state = "inside";
      if (state !== "inside") return;
      if (/^t[rdh]$/.test(tag)) budget.count(1);
      if (tag === "tr") rows.push({ classes, cells: [] });
      if (tag === "td" || tag === "th") {
        cell = { classes: "", text: "", university: "" };
        rows.at(-1)?.cells.push(cell);
        spans.length = 0;
      }
      if (!cell) return;
      cell.classes += ` ${classes}`;
      cell.text += " ";
      const isBadge = classes.includes("badge") && cell.classes.includes("scoretn");
      if (tag === "span")
        spans.push(classes.includes("univ") ? "university" : isBadge ? undefined : target());
    },
    text(text) {
      const field = target();
      if (cell && field) cell[field] += text;
    },
    close(tag) {
      if (tag === "span") spans.pop();
      if (tag === "table" && state === "inside") state = "after";
      if (/^t(able|d|h)$/.test(tag)) cell = undefined;
    },
  });
  if (!isWhole()) throw misshapen("is cut short");
  for (const each of rows.flatMap((row) => row.cells))
    for (const field of ["text", "university"] as const)
      each[field] = each[field].replace(/\s+/g, " ").trim();
  return rows;
}
