import type { Ranking } from "../contest/ranking.ts";

/** How much of an input the page shows. Together these keep it under 2 MB, whatever the names are. */
export const SHOWN = {
  places: 2000,
  contests: 25,
  topRows: 200,
  neighbours: 3,
  problems: 26,
  steps: 26,
} as const;

export interface ShownRow {
  participant: number;
  isChosen: boolean;
  /** How many rows are left out between this one and the next. */
  gapAfter: number;
}

/** The first `top` rows of an order, and those around the chosen participant's. */
export function excerpt(
  { chosen }: Ranking,
  order: Int32Array,
  top: number,
  neighbours: number = SHOWN.neighbours,
): ShownRow[] {
  const own = order.indexOf(chosen);
  const near = Array.from({ length: 2 * neighbours + 1 }, (_, step) => own - neighbours + step);
  const shown = [...order.subarray(0, top).keys(), ...near.filter((at) => at >= top && at < order.length)];
  return shown.map((at, i) => ({
    participant: order[at],
    isChosen: at === own,
    gapAfter: (shown[i + 1] ?? order.length) - at - 1,
  }));
}

/** By shown problem, the earliest finish among the participants `from..to`. */
export function firstFinishes({ contest, plans, solved }: Ranking, from: number, to: number): number[] {
  const { times, problems } = contest;
  const first = Array<number>(Math.min(problems, SHOWN.problems)).fill(Infinity);
  for (let participant = from; participant < to; participant++) {
    const row = participant * problems;
    let clock = 0;
    for (let step = 0; step < solved[participant]; step++) {
      const problem = plans[row + step] - row;
      clock += times[row + problem];
      if (problem < first.length && clock < first[problem]) first[problem] = clock;
    }
  }
  return first;
}
