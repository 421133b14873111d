import type { Ranking } from "../contest/ranking.ts";
import type { Ties } from "../contest/score.ts";
import type { RudolfError } from "../messages/error.ts";
import type { Warning } from "../messages/warnings.ts";

/** All that is known of an input: what every output is written from. */
export interface Results {
  places: Uint32Array;
  ties: Ties;
  warnings: Warning[];
  /** Why there are no odds, though they were asked for. */
  omitted?: RudolfError;
  /** Its ranking without odds, if it is a table or a past scoreboard that is small enough for full standings. */
  preview?(): Ranking;
  /** Throws if the input was too large for full standings. */
  rankings(): Iterable<Ranking>;
}
