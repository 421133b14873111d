// What the writers of whole standings share.
import type { Header } from "../contest/contest.ts";
import { letters, NUMBERED, participantName, problemName } from "../contest/names.ts";
import type { Ranking } from "../contest/ranking.ts";
import { type ByteWriter, literal } from "./byte-writer.ts";

/** Makes a name safe in a format. It must leave Rudolf's own names as they are. */
export type Escape = (name: string) => string;

export type Labels = (problem: number) => string;

/** Makes the function that writes a participant's name after some fixed text. */
export function nameWriter(
  before: string,
  escaped: Escape,
): (out: ByteWriter, header: Header, index: number) => void {
  const named = literal(before);
  const numbered = literal(before + NUMBERED);
  return (out, header, index) => {
    if (header.participantNames || index === 0) out.text(named, escaped(participantName(header, index)));
    else out.number(numbered, index + 1);
  };
}

/** Gives each problem's name, escaped once however often it is asked for. */
export function problemLabels(header: Header, escaped: Escape): Labels {
  if (!header.problemNames) return letters;
  const labels = Array.from({ length: header.problems }, (_, index) => escaped(problemName(header, index)));
  return (problem) => labels[problem];
}

const BATCH = 256;
/** Whatever is read ahead is summed into this, so that the compiler cannot drop the reads. */
const touched = new Float64Array(1);

/**
 * Goes through the participants in order of place, which is no order in memory. Touching a batch of them first
 * lets the processor fetch them all at once, and makes a large contest three times as fast.
 */
export function eachRow(ranking: Ranking, write: (participant: number) => void): void {
  const { order } = ranking;
  for (let from = 0; from < order.length; from += BATCH) {
    const to = Math.min(from + BATCH, order.length);
    touch(ranking, from, to);
    for (let at = from; at < to; at++) write(order[at]);
  }
}

function touch(
  { contest, order, places, solved, penalties, plans }: Ranking,
  from: number,
  to: number,
): void {
  for (let at = from; at < to; at++) {
    const row = order[at];
    const cell = row * contest.problems;
    touched[0] = places[row] + solved[row] + penalties[row] + plans[cell] + contest.times[cell];
  }
}
