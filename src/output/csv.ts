import type { Ranking } from "../contest/ranking.ts";
import { printable } from "../messages/phrases.ts";
import type { Emit } from "./blocks.ts";
import { ByteWriter, literal, NOTHING } from "./byte-writer.ts";
import type { Results } from "./results.ts";
import { eachRow, nameWriter, problemLabels } from "./rows.ts";
import { extrasOf, type Standing } from "./standings.ts";

/** Without it, Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = "\ufeff";
const COMMA = literal(",");
const SPACE = literal(" ");
const LINE_END = literal("\r\n");

/**
 * Where a spreadsheet would start a formula, an apostrophe goes. One that splits on semicolons or tabs does not see
 * a cell's quotes, so a formula could also start after either of those, or after a line break.
 */
const FORMULA_START = /^(?=[\t\r])|(?<=^|[;\t\r\n])(?=(?:[^\S\t\r\n]|")*[=+\-@＝＋－＠﹦﹢﹣﹫])/g;

/** A text as one cell, which no spreadsheet takes for a formula. */
export function cell(text: string): string {
  if (/^\w(?:[\w .]*\w)?$/.test(text)) return text;
  const safe = printable(text).replace(FORMULA_START, "'");
  const needsQuotes = safe !== text || /[",\r\n\ufeff]|^ | $/.test(text);
  return needsQuotes ? `"${safe.split('"').join('""')}"` : text;
}

const writeName = nameWriter(",", cell);

export function writeCsv({ rankings }: Results, emit: Emit): void {
  const out = new ByteWriter(emit);
  let number = 0;
  for (const ranking of rankings()) {
    if (number === 0) out.text(NOTHING, BYTE_ORDER_MARK + headerOf(ranking));
    number++;
    writeRows(out, ranking, ranking.contest.number ?? number);
  }
  out.text(LINE_END, "");
  out.flush();
}

function headerOf({ ties, played, odds }: Ranking): string {
  const columns = [
    "contest,place,name,solved,penalty,order",
    ties === "last-solve" && "last_solve",
    played && "as_played_place,as_played_penalty",
    odds && "odds_first,mean_place",
    played && "official_place,official_penalty,wrong_tries,reordered_place,reordered_penalty,organization",
  ];
  return columns.filter(Boolean).join();
}

function writeRows(out: ByteWriter, ranking: Ranking, number: number): void {
  const { contest, places, solved, penalties, lastSolves, played, odds } = ranking;
  const writeOrder = orderWriter(out, ranking);
  eachRow(ranking, (participant) => {
    out.number(LINE_END, number);
    out.number(COMMA, places[participant]);
    writeName(out, contest, participant);
    out.number(COMMA, solved[participant]);
    out.number(COMMA, penalties[participant]);
    writeOrder(participant);
    if (ranking.ties === "last-solve") out.number(COMMA, lastSolves[participant]);
    if (played) out.text(COMMA, `${played.places[participant]},${played.penalties[participant]}`);
    if (odds) out.text(COMMA, `${odds.first[participant]},${odds.meanPlaces[participant]}`);
    if (played) out.text(COMMA, factsOf(extrasOf(ranking, participant)));
  });
}

/** Makes the function that writes a participant's cell in the column `order`. */
function orderWriter(out: ByteWriter, { contest, solved, plans }: Ranking): (participant: number) => void {
  let areAllPlain = true;
  const label = problemLabels(contest, (name) => {
    const word = /\s/.test(name) ? `[${name}]` : name;
    if (word === "" || cell(word) !== word) areAllPlain = false;
    return word;
  });
  return (participant) => {
    const start = participant * contest.problems;
    const end = start + solved[participant];
    if (start === end) {
      out.text(COMMA, "");
    } else if (areAllPlain) {
      // With nothing to escape, the names go straight out, and no string is made for the row.
      for (let step = start; step < end; step++)
        out.text(step === start ? COMMA : SPACE, label(plans[step] - start));
    } else {
      const names = Array.from(plans.subarray(start, end), (time) => label(time - start));
      out.text(COMMA, cell(names.join(" ")));
    }
  };
}

function factsOf({ official, wrongTries, ifReordered, organization = "" }: Partial<Standing>): string {
  return [
    official?.place,
    official?.penalty,
    wrongTries,
    ifReordered?.place,
    ifReordered?.penalty,
    cell(organization),
  ].join();
}
