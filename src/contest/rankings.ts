import type { Contest, Header } from "./contest.ts";
import { findParticipant } from "./names.ts";
import { officialOf } from "./official.ts";
import { rank, rankAsPlayed } from "./rank.ts";
import { newOrder, type Odds, type Ranking } from "./ranking.ts";
import type { Ties } from "./score.ts";

/** What is asked of each contest. */
export interface Question {
  participant?: string;
  ties: Ties;
  oddsOf?(contest: Contest, chosen: number): Odds;
}

/**
 * The contests' rankings, to be gone through any number of times. Each is ranked when it is first reached.
 * They share one set of columns, since a million contests' own arrays would take a gigabyte.
 */
export function rankingsOf(
  headers: Header[],
  times: Int32Array,
  { participant, ties, oddsOf }: Question,
): Iterable<Ranking> {
  const all = newOrder(headers.reduce((rows, { participants }) => rows + participants, 0));
  const plans = new Int32Array(times.length);
  const spare = new Int32Array(headers.reduce((most, { problems }) => Math.max(most, problems), 0));
  const known: Pick<Ranking, "chosen" | "played" | "official" | "odds">[] = [];

  function* each(): Generator<Ranking> {
    let row = 0;
    let time = 0;
    for (let index = 0; index < headers.length; index++) {
      const header = headers[index];
      const { participants, problems, duration, participantNames, problemNames, source, columns } = header;
      const rowsEnd = row + participants;
      const timesEnd = time + participants * problems;
      // Written out in full, since spreading an object for each of a million contests is several times as slow.
      const ranking: Ranking = {
        contest: {
          participants,
          problems,
          duration,
          participantNames,
          problemNames,
          source,
          columns,
          organizations: header.organizations,
          ownDuration: header.ownDuration,
          number: header.number,
          line: header.line,
          leftOut: header.leftOut,
          times: times.subarray(time, timesEnd),
        },
        ties,
        chosen: known[index]?.chosen ?? findParticipant(header, participant, index + 1),
        played: known[index]?.played,
        official: known[index]?.official,
        odds: known[index]?.odds,
        solved: all.solved.subarray(row, rowsEnd),
        penalties: all.penalties.subarray(row, rowsEnd),
        lastSolves: all.lastSolves.subarray(row, rowsEnd),
        places: all.places.subarray(row, rowsEnd),
        order: all.order.subarray(row, rowsEnd),
        plans: plans.subarray(time, timesEnd),
      };
      if (index === known.length) {
        const { facts } = header;
        rank(ranking, spare);
        ranking.played = facts && rankAsPlayed(ranking, facts.playedPenalties);
        ranking.official = facts && officialOf(facts, ranking.penalties, ties);
        ranking.odds = oddsOf?.(ranking.contest, ranking.chosen);
        const { chosen, played, official, odds } = ranking;
        known.push({ chosen, played, official, odds });
      }
      yield ranking;
      row = rowsEnd;
      time = timesEnd;
    }
  }
  return { [Symbol.iterator]: each };
}
