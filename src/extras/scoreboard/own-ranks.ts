// The column in which a board states its ranks. They are known by following the scores, which no index or seeding does.
import type { Profile } from "../sheet/2-columns/column-profile.ts";
import { rankIn } from "../sheet/cells/cell.ts";
import type { Sheet } from "../sheet/sheet.ts";
import { TRY_COSTS } from "./board.ts";
import type { OwnScore } from "./own-score.ts";

/** A jury may have moved one row in so many. */
const ROWS_FOR_AN_EXCEPTION = 20;
/** In fewer rows, an index follows the solves by chance too often. */
const FEWEST_TELLING = 5;

export interface OwnRanks {
  column?: number;
  /** Failing that, a column that looks like ranks, but goes against the scores. */
  rejected?: Profile;
}

interface Ranked {
  rank: number;
  solved: number;
  /** NaN where the board states none. */
  penalty: number;
  minutes: number;
  wrongTries: number;
}

/** `free` has the columns that have no other role. */
export function ownRanksOf(free: Profile[], { grid, names }: Sheet, score: OwnScore): OwnRanks {
  function rankedBy({ column }: Profile): Ranked[] {
    return score.totals
      .map((totals) => ({
        ...totals,
        rank: rankIn(grid.cell(totals.row, column)),
        solved: score.solved?.valueIn(totals.row) ?? totals.solved,
        penalty: score.penalty?.valueIn(totals.row) ?? Number.NaN,
      }))
      .filter(({ rank }) => rank > 0)
      .sort((a, b) => a.rank - b.rank);
  }
  function holdsRanks(profile: Profile): boolean {
    const rows = rankedBy(profile);
    if (profile.meaning === "rank") return follows(rows, ({ penalty }) => penalty);
    if (profile.column > names && !arePlaces(rows, score.totals.length)) return false;
    if (!sharesOnlyEqualSolves(rows)) return false;
    if (score.penalty) return follows(rows, ({ penalty }) => penalty);
    return TRY_COSTS.some((cost) => follows(rows, ({ minutes, wrongTries }) => minutes + cost * wrongTries));
  }
  function looksLikeRanks(profile: Profile): boolean {
    const rows = rankedBy(profile);
    if (profile.meaning === "rank") return rows.length > 0;
    const isTelling = rows.length >= FEWEST_TELLING && rows[0].solved > rows[rows.length - 1].solved;
    return isTelling && arePlaces(rows, score.totals.length) && follows(rows, () => 0);
  }

  const headed = free.filter(({ meaning }) => meaning === "rank");
  const beforeNames = free.filter(({ column }) => column < names).sort((a, b) => b.filled - a.filled);
  const afterNames = free.filter(({ column }) => column > names);
  const found = [...headed, ...beforeNames, ...afterNames].find(holdsRanks);
  return found ? { column: found.column } : { rejected: [...headed, ...beforeNames].find(looksLikeRanks) };
}

/** Whether hardly any row has a better score than the one ranked just above it. */
function follows(rows: Ranked[], penaltyOf: (row: Ranked) => number): boolean {
  const exceptions = rows.filter((row, at) => {
    const above = rows[at - 1];
    if (!above || above.rank === row.rank) return false;
    return row.solved > above.solved || (row.solved === above.solved && penaltyOf(row) < penaltyOf(above));
  });
  return rows.length > 0 && exceptions.length * ROWS_FOR_AN_EXCEPTION <= rows.length;
}

/** A site's or a year's number is shared by teams of any strength. */
function sharesOnlyEqualSolves(rows: Ranked[]): boolean {
  const mixed = rows.filter(
    (row, at) => row.rank === rows[at - 1]?.rank && row.solved !== rows[at - 1].solved,
  );
  return mixed.length * ROWS_FOR_AN_EXCEPTION <= rows.length;
}

/** 1, 2, 2, 4, in most of the rows. */
function arePlaces(rows: Ranked[], teams: number): boolean {
  const isNextOrTied = ({ rank }: Ranked, at: number): boolean =>
    rank === at + 1 || rank === rows[at - 1]?.rank;
  const places = new Set(rows.map(({ rank }) => rank));
  return rows.length * 2 > teams && places.size * 2 > rows.length && rows.every(isNextOrTied);
}
