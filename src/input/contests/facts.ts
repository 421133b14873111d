import { type Facts, MINUTE, newFacts, solvesOf } from "../../contest/official.ts";
import { counted, figure, quoted } from "../../messages/phrases.ts";
import { doubt, type Warnings } from "../../messages/warnings.ts";
import type { Board, Entry, Result } from "../board/board.ts";

/** What boards charge for a wrong try, the usual first. */
const TRY_MINUTES = [20, 10, 5, 0];
const MOST_TRIES = 1_000_000;

const MISMATCH = doubt(
  "score_mismatch",
  "The board's own score disagrees with its cells for {}. The official result is the board's, and the best order comes from the cells. Check the duration, and whether the board counts later practice.",
);
const PART = doubt(
  "partial_board",
  "This is only part of a board: {}. Official places are its own, but all others are among these rows alone. Send the whole board.",
);

/** A whole number from 0, or else NaN. */
const countIn = (value = Number.NaN): number =>
  Number.isInteger(value) && value >= 0 && value < 2 ** 31 ? value : Number.NaN;

/** Gathers what a board states, works out what it leaves unsaid, and holds the one against the other. */
export class FactSheet {
  private readonly facts: Facts;

  constructor({ name, entries, problems, scoring }: Board, minutes: Float64Array) {
    this.facts = { ...newFacts(entries.length, problems.length, minutes, { ...scoring }), name };
  }

  add(index: number, { isOfficial, place, solved, penalty = Number.NaN }: Entry, results: Result[]): void {
    const { facts } = this;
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

  /** Once every row is added. `leftOut` is how many more the board has. */
  checked(nameAt: (index: number) => string, leftOut: number, warnings: Warnings): Facts {
    const { facts } = this;
    const { solved, penalties } = facts;
    const cost = facts.scoring.tryMinutes ?? likeliestCost(facts);
    facts.scoring.tryMinutes = cost;
    for (let index = 0; index < solved.length; index++) {
      const cells = solvesOf(facts, index);
      const penalty = cells.minutes + cost * cells.wrongTries;
      const [saysSolved, saysPenalty] = [solved[index], penalties[index] / MINUTE];
      const tell = (says: string, give: number): void =>
        warnings.add(
          MISMATCH,
          () => `${quoted(nameAt(index))} (it says ${says}, and they give ${figure(Math.floor(give))})`,
        );
      if (saysSolved >= 0 && saysSolved !== cells.count) tell(counted(saysSolved, "solve"), cells.count);
      // A board that counts seconds, or rounds them up, can have up to a minute more for each solve.
      else if (saysPenalty < penalty || saysPenalty > penalty + cells.count)
        tell(`a penalty of ${figure(Math.floor(saysPenalty))}`, penalty);
      if (Number.isNaN(saysSolved)) solved[index] = cells.count;
      if (Number.isNaN(saysPenalty)) penalties[index] = Math.round(penalty * MINUTE);
    }
    const ranks = facts.ranks.filter(Boolean).sort();
    const unranked = leftOut + facts.ranks.filter((rank, row) => !rank && facts.isOfficial[row]).length;
    const gap = ranks.findIndex((rank, at) => rank > at + 1 + unranked);
    facts.isPart = gap >= 0;
    if (facts.isPart)
      warnings.add(PART, `it has place ${figure(ranks[gap])}, but ${counted(gap, "row")} ahead of that`);
    return facts;
  }
}

/** For a board that does not state what a wrong try costs: the cost that explains most of its penalties. */
function likeliestCost(facts: Facts): number {
  const fits = TRY_MINUTES.map(() => 0);
  for (let index = 0; index < facts.penalties.length; index++) {
    const { count, minutes, wrongTries } = solvesOf(facts, index);
    const rest = facts.penalties[index] / MINUTE - minutes;
    for (const [at, cost] of TRY_MINUTES.entries())
      if (rest >= cost * wrongTries && rest <= cost * wrongTries + count) fits[at]++;
  }
  return TRY_MINUTES[fits.indexOf(Math.max(...fits))];
}
