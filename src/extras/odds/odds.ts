import type { Contest } from "../../contest/contest.ts";
import type { Odds } from "../../contest/ranking.ts";
import { LIMITS } from "../../limits.ts";
import { RudolfError } from "../../messages/error.ts";
import { figure } from "../../messages/phrases.ts";
import { Luck } from "./luck.ts";
import { Trials } from "./trials.ts";

const USUAL_TRIALS = 10_000;

/**
 * Makes the function that works out the odds of an input's contests, which must be called for them in order.
 * `times` is how many the input has in all. Throws if the trials asked for would take too many draws.
 */
export function oddsMaker(
  uncertainty: number,
  asked: number | undefined,
  times: number,
): (contest: Contest, chosen: number) => Odds {
  const most = Math.floor(LIMITS.oddsDraws / times);
  const trials = asked ?? Math.min(USUAL_TRIALS, most);
  if (trials > most) {
    const limit = `Odds are limited to ${figure(LIMITS.oddsDraws)} draws, one for each time in each trial.`;
    throw new RudolfError("too_large", limit).advise({ to: "fit that", mend: { trials: `${most}` } });
  }
  const spread = Math.log1p(uncertainty / 100);
  const lucks = { half: new Luck(spread / Math.SQRT2), whole: new Luck(spread) };
  // The fewest digits that tell one trial from none. A mean gets half of them, as its error shrinks so.
  const digits = String(trials - 1).length;
  const shareUnits = 10 ** digits;
  const meanUnits = 10 ** (digits >> 1);
  /** A count of trials as a whole number of those units. */
  const share = (count: number): number => Math.round((count * shareUnits) / trials);

  return (contest, chosen) => {
    const { wins, placeSums, ownPlaces } = new Trials(contest).run(trials, chosen, lucks);
    const places: Odds["places"] = [];
    // Rounding the running total, rather than each part, keeps the sum at 1.
    let before = 0;
    for (let place = 1; place < ownPlaces.length; place++) {
      const after = before + ownPlaces[place];
      if (after > before) places.push({ place, probability: (share(after) - share(before)) / shareUnits });
      before = after;
    }
    return {
      uncertainty,
      trials,
      places,
      first: Array.from(wins, (count) => share(count) / shareUnits),
      meanPlaces: Array.from(placeSums, (sum) => Math.round((sum * meanUnits) / trials) / meanUnits),
    };
  };
}
