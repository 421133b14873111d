import type { Facts } from "../contest/official.ts";
import type { Ranking } from "../contest/ranking.ts";
import type { Ties } from "../contest/score.ts";
import type { RudolfError } from "../messages/error.ts";
import type { Voice } from "../messages/message.ts";
import type { Remark } from "../messages/warnings.ts";

/** All that is known of an input: what every output is written from. */
export interface Results {
  places: Uint32Array;
  /** The number of the one contest that the results are about, if the option picks one. */
  contest?: number;
  ties: Ties;
  /** The warnings, and the words that the outputs give them in. */
  remarks: Remark[];
  voice: Voice;
  /** Set for a past scoreboard. */
  replay?: { facts: Facts; chosen: number };
  /** Why there are no odds, though they were asked for. */
  omitted?: RudolfError;
  /** Whether there are rankings with more to show on a terminal than places: a scoreboard, or odds. */
  isShowable: boolean;
  /** Throws if the input was too large for full standings. */
  rankings(): Iterable<Ranking>;
}
