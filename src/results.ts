import type { Ranking } from "./contest/ranking.ts";
import type { Ties } from "./contest/score.ts";
import type { Warning } from "./warnings.ts";

/** All that is known of an input: what every output is written from. */
export interface Results {
  places: Uint32Array;
  ties: Ties;
  warnings: Warning[];
  /** Throws if the input was too large for full standings. */
  rankings(): Iterable<Ranking>;
}
