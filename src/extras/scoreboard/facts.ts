// Gathers what a board states, works out what it leaves unsaid, and holds the one against the other.

import { type Facts, isBetterClaim, MINUTE, newFacts, solvesOf } from "../../contest/official.ts";
import { onlyRefusal } from "../../messages/error.ts";
import { counted, figure, quoted } from "../../messages/phrases.ts";
import { doubt, type Warnings } from "../../messages/warnings.ts";
import { type Board, type Entry, penaltyFit, type Result, TRY_COSTS } from "./board.ts";

const MOST_TRIES = 1_000_000;

const MISMATCH = doubt(
  "score_mismatch",
  "The board's own score disagrees with its cells for {}. The official result is the board's, and the best order comes from the cells. Check the duration, and whether the board counts later practice.",
);
const PART = doubt(
  "partial_board",
  "This is only part of a board: {}. Official places are its own, but all others are among these rows alone. Send the whole board.",
);
const FILTERED = doubt(
  "partial_board",
  "This is only part of a board: the page says that it is filtered, so its places may be among these rows alone. Save it again with no filter set.",
);

/** A whole number from 0, or else NaN. */
const countIn = (value = Number.NaN): number =>
  Number.isInteger(value) && value >= 0 && value < 2 ** 31 ? value : Number.NaN;

export class FactSheet {
  private readonly board: Board;
  private readonly facts: Facts;
  /** By row, its results on the problems that were left out. */
  private readonly otherResults: Result[][] = [];

  constructor(board: Board, minutes: Float64Array) {
    const { name, entries, problems, scoring } = board;
    this.board = board;
    this.facts = { ...newFacts(entries.length, problems.length, minutes, { ...scoring }), name };
  }

  add(index: number, entry: Entry, results: Result[]): void {
    const { facts } = this;
    const { isOfficial, place, solved, penalty = Number.NaN } = entry;
    if (this.board.leftOut?.problems.length) this.otherResults[index] = entry.otherResults?.() ?? [];
    facts.isOfficial[index] = Number(isOfficial);
    facts.ranks[index] = countIn(place) || 0;
    facts.solved[index] = countIn(solved);
    facts.penalties[index] = penalty >= 0 && penalty < 2 ** 31 ? Math.round(penalty * MINUTE) : Number.NaN;
    for (let problem = 0; problem < results.length; problem++) {
      const { wrongTries, isFirst } = results[problem];
      facts.tries[index * facts.problems + problem] = Math.min(Math.max(wrongTries, 0), MOST_TRIES);
      facts.isFirst[index * facts.problems + problem] = Number(isFirst === true);
    }
  }

  /** Once every row is added. */
  finish(nameAt: (index: number) => string, warnings: Warnings): Facts {
    const { facts, board } = this;
    // A site's own file lists just the tries that it charges. A table may be of any judge, and show them all.
    const mayForgive = board.isTable === true;
    const cost = facts.scoring.tryMinutes ?? likeliestCost(facts, (row) => this.totalsOf(row));
    facts.scoring.tryMinutes = cost;
    for (let index = 0; index < facts.solved.length; index++) {
      const cells = this.totalsOf(index);
      const mismatch = board.isMisread ? undefined : mismatchOf(facts, index, cells, cost, mayForgive);
      if (mismatch) warnings.add(MISMATCH, () => `${quoted(nameAt(index))} (${mismatch})`);
      if (Number.isNaN(facts.solved[index])) facts.solved[index] = cells.solved;
      if (Number.isNaN(facts.penalties[index]))
        facts.penalties[index] = Math.round((cells.minutes + cost * cells.wrongTries) * MINUTE);
    }

    const leftOut = board.leftOut?.entries ?? [];
    facts.claimsLeftOut = bestClaims(leftOut);
    const missingRows = missingRowsIn(facts, leftOut.length);
    if (missingRows) warnings.add(PART, missingRows);
    else if (board.isFiltered) warnings.say(FILTERED);
    facts.isPart = missingRows !== undefined || board.isFiltered === true;
    return facts;
  }

  /** What a row's cells add up to, with all that the board's own score counts. */
  private totalsOf(row: number): Totals {
    const totals = solvesOf(this.facts, row);
    for (const { minute, wrongTries } of this.otherResults[row] ?? []) {
      if (Number.isNaN(minute)) continue;
      totals.solved++;
      totals.minutes += Math.floor(minute);
      totals.wrongTries += wrongTries;
    }
    return totals;
  }
}

type Totals = ReturnType<typeof solvesOf>;

/** By problem. A row that cannot be read may have been left out for that very reason, and claims nothing. */
function bestClaims(entries: Entry[]): Facts["claimsLeftOut"] {
  const claims: Facts["claimsLeftOut"] = [];
  for (const entry of entries.filter(({ isOfficial }) => isOfficial))
    for (const [problem, { minute, isFirst = false }] of resultsIfSound(entry).entries()) {
      const claim = { isMarked: isFirst, minute, place: entry.place || Infinity };
      const best = claims[problem];
      if (minute >= 0 && (!best || isBetterClaim(claim, best))) claims[problem] = claim;
    }
  return claims;
}

function resultsIfSound(entry: Entry): Result[] {
  try {
    return entry.results();
  } catch (error) {
    onlyRefusal(error);
    return [];
  }
}

/** How a row's stated score differs from its cells, if it does. */
function mismatchOf(
  facts: Facts,
  row: number,
  cells: Totals,
  cost: number,
  mayForgive: boolean,
): string | undefined {
  const solved = facts.solved[row];
  if (solved >= 0 && solved !== cells.solved)
    return `it says ${counted(solved, "solve")}, and they give ${figure(cells.solved)}`;
  const penalty = facts.penalties[row] / MINUTE;
  const fit = penaltyFit(penalty, cells, cost);
  if (Number.isNaN(penalty) || fit === "exact" || (fit === "some tries free" && mayForgive)) return undefined;
  const fromCells = Math.floor(cells.minutes + cost * cells.wrongTries);
  return `it says a penalty of ${figure(Math.floor(penalty))}, and they give ${figure(fromCells)}`;
}

/** For a board that does not state what a wrong try costs: the highest cost that explains most of its penalties. */
function likeliestCost(facts: Facts, totalsOf: (row: number) => Totals): number {
  const fits = TRY_COSTS.map(() => 0);
  for (let row = 0; row < facts.penalties.length; row++) {
    const cells = totalsOf(row);
    for (const [at, cost] of TRY_COSTS.entries()) {
      const fit = penaltyFit(facts.penalties[row] / MINUTE, cells, cost);
      // An exact fit only breaks a draw.
      if (fit !== "none") fits[at] += fit === "exact" ? 1.001 : 1;
    }
  }
  return TRY_COSTS[fits.indexOf(Math.max(...fits))];
}

/** The sign that rows are missing: a rank with too few rows ahead of it. `leftOut` is how many the user took out. */
function missingRowsIn(facts: Facts, leftOut: number): string | undefined {
  const ranks = facts.ranks.filter(Boolean).sort();
  const unranked = leftOut + facts.ranks.filter((rank, row) => !rank && facts.isOfficial[row]).length;
  const ahead = ranks.findIndex((rank, at) => rank > at + 1 + unranked);
  return ahead < 0
    ? undefined
    : `it has place ${figure(ranks[ahead])}, but ${counted(ahead, "row")} ahead of that`;
}
