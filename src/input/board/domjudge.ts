import { RudolfError } from "../../messages/error.ts";
import { quoted } from "../../messages/phrases.ts";
import type { Reading } from "../bytes/reading.ts";
import { cellsOf, groupsOf } from "../grid/html.ts";
import { shownIn, textIn } from "../grid/page-text.ts";
import { type Element, parsePage } from "../grid/page-tree.ts";
import { readCell } from "../sheet/cells/cell.ts";
import { type Board, type Entry, noDuration, RANKED_APART, type Result, UNFINISHED } from "./board.ts";
import { splitCell } from "./clock-cells.ts";

/** The jury's page says that the public one is frozen, and is whole itself. */
const NOT_FINAL = /(?<!public )scoreboard was frozen|contest over, waiting|started: [^-]{1,30} - ends:/i;
const FEED = "Send the event feed instead.";

const having = (name: string) => (element: Element) => element.classes.includes(name);
const lineIn = (element?: Element, skips?: (inner: Element) => boolean): string =>
  element ? textIn(element, skips).replace(/\s+/g, " ").trim() : "";

/** The board in a saved DOMjudge scoreboard page, if this is one. */
export function domjudgeBoard(html: string, { warnings }: Reading): Board | undefined {
  if (!/class=["'][^"'<>]{0,99}\bscoretn\b|id="scoreteamname"/.test(html)) return undefined;
  const universities = new Map<Element, string>();
  const { root, tables, cut } = parsePage(html, (cell) => {
    const inside = shownIn(cell);
    cell.classes += ` ${inside.find(having("score_"))?.classes ?? ""}`;
    if (!having("scoretn")(cell)) return textIn(cell);
    universities.set(cell, lineIn(inside.find(having("univ"))));
    // A badge names a category, and is no part of a team's name.
    return textIn(cell, ({ tag, classes }) => tag === "span" && /univ|badge/.test(classes));
  });
  // Legends follow the first scoreboard, and in later versions a copy for phones.
  const table = tables.find(having("scoreboard"));
  if (!table) return undefined;
  if (cut.includes(table)) throw refusal("is cut short. Save it again, or send the event feed.");
  const rows = groupsOf(table).flat();
  const teams = rows.filter((row) => cellsOf(row).some(having("scoretn")));
  if (teams.length === 0)
    throw refusal("lists no teams. Save it once the contest is over, with no filter set.");
  const count = resultCells(cellsOf(teams[0])).length;
  const headings = rows.filter(having("scoreheader")).flatMap(cellsOf).slice(-count);
  if (count === 0 || headings.length !== count)
    throw refusal(
      `shows no penalty, or no column for each problem, as when it is scored by points or hides them. ${FEED}`,
    );

  const banner = NOT_FINAL.exec(lineIn(root, (inner) => inner === table))?.[0];
  if (teams.some((row) => cellsOf(row).some(having("score_pending"))))
    warnings.add(UNFINISHED, "it has submissions that are pending");
  else if (banner) warnings.add(UNFINISHED, `it says ${quoted(banner)}`);

  let [blocks, place] = [0, Number.NaN];
  const entries = teams.map((row, index): Entry => {
    const cells = cellsOf(row);
    const [rank, name, solved, penalty] = ["scorepl", "scoretn", "scorenc", "scorett"].map((kind) =>
      lineIn(cells.find(having(kind))),
    );
    const results = resultCells(cells);
    const texts = results.map((cell) => lineIn(cell));
    if (index === 0 || having("sortorderswitch")(row)) blocks++;
    if (blocks > 1) warnings.add(RANKED_APART, quoted(name));
    // A team that is level with the one above has no rank of its own.
    if (rank) place = Number(rank);
    return {
      name,
      organization: universities.get(cells.find(having("scoretn")) as Element),
      isOfficial: blocks === 1,
      place: blocks === 1 ? place : undefined,
      solved: readCell(solved).value,
      // The jury may solve before the start. That counts as minute 0, and so its penalty is worked out anew.
      penalty: texts.some((text) => /^-\d/.test(text)) ? undefined : readCell(penalty).value,
      results() {
        if (results.length !== count) throw refusal(`lacks cells for ${quoted(name)}. ${FEED}`);
        return results.map((cell, at) => resultIn(cell, texts[at], name));
      },
    };
  });
  return {
    name: nameIn(root),
    problems: headings.map((heading) => lineIn(heading).split(" ")[0]),
    entries,
    end: () => noDuration("A DOMjudge page"),
    scoring: { isIcpc: true, ties: "last-solve" },
    countsLate: () => true,
  };
}

/** Those after the penalty. */
function resultCells(cells: Element[]): Element[] {
  const penalty = cells.findIndex(having("scorett"));
  return penalty < 0 ? [] : cells.slice(penalty + 1);
}

function resultIn(cell: Element, text: string, team: string): Result {
  // The oldest versions write "2 (244 + 20)" for a solve, and the tries alone for none.
  const { time, wrongTries } = splitCell(text.replace(/^(\d+) \((\d+) \+ \d+\)$/, "$1/$2"));
  if (!/score_(correct|first)/.test(cell.classes))
    return { minute: Number.NaN, wrongTries: Number(time) || wrongTries };
  if (/^[\d.]+ ?s\b/.test(text))
    throw refusal(`shows how long programs ran, and not when they were accepted. ${FEED}`);
  const minute = readCell(time.replace(/^-[\d:]+$/, "0")).value;
  if (Number.isNaN(minute))
    throw refusal(`has ${quoted(text)} for a solve of ${quoted(team)}, and no time. ${FEED}`);
  return { minute, wrongTries, isFirst: having("score_first")(cell) };
}

/** It stands first in the card above the board, or in older versions after the word "Scoreboard". */
function nameIn(root: Element): string | undefined {
  const all = shownIn(root);
  const card = all.find(having("card-header"));
  const own = card && lineIn(shownIn(card).find(({ tag }) => tag === "span"));
  return own || /^Scoreboard (.+)/.exec(lineIn(all.find(({ tag }) => tag === "h1")))?.[1];
}

const refusal = (fault: string): RudolfError =>
  new RudolfError("bad_scoreboard", `The DOMjudge page ${fault}`);
