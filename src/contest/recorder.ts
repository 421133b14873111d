import { LIMITS } from "../limits.ts";
import { IntList } from "../lists/int-list.ts";
import { RudolfError } from "../messages/error.ts";
import { figure } from "../messages/phrases.ts";
import type { ContestSink, Header } from "./contest.ts";
import type { PlaceFinder } from "./place-finder.ts";
import type { Ranking } from "./ranking.ts";
import { type Question, rankingsOf } from "./rankings.ts";

/**
 * What to do with more times than full standings allow: stop at once, or go on for the places' sake. A preview goes
 * on too, and keeps only what a terminal shows.
 */
export type OnOverflow = "refuse" | "continue" | "preview";

/** Keeps the contests that stream through it to the finder of places, for full standings. */
export class Recorder implements ContestSink {
  private readonly finder: PlaceFinder;
  private readonly onOverflow: OnOverflow;
  private readonly headers: Header[] = [];
  private readonly times = new IntList();
  private overflowed = false;

  constructor(finder: PlaceFinder, onOverflow: OnOverflow) {
    this.finder = finder;
    this.onOverflow = onOverflow;
  }

  begin(header: Header): void {
    if (this.onOverflow === "preview" && !isPreviewed(header)) this.overflowed = true;
    if (!this.overflowed) {
      this.headers.push(header);
      this.times.reserve(
        Math.min(header.participants * header.problems, LIMITS.standingsTimes - this.times.length),
      );
    }
    this.finder.begin(header);
  }

  add(times: Int32Array, start: number, end: number): void {
    if (this.times.length + end - start > LIMITS.standingsTimes) this.overflowed = true;
    if (!this.overflowed) this.times.append(times, start, end);
    else if (this.onOverflow === "refuse") throw tooManyTimes();
    this.finder.add(times, start, end);
  }

  end(): void {
    this.finder.end();
  }

  /** Whether it has kept all the times. */
  get isWhole(): boolean {
    return !this.overflowed;
  }

  get size(): number {
    return this.times.length;
  }

  get hasPreview(): boolean {
    return this.headers.length > 0 && isPreviewed(this.headers[0]);
  }

  /** Throws if there were too many times to keep. */
  rankings(question: Question): Iterable<Ranking> {
    if (this.overflowed) throw tooManyTimes();
    return rankingsOf(this.headers, this.times.view(), question);
  }
}

/** A terminal shows a table, a past scoreboard or a contest that was picked. Each is the only one of its results. */
export const isPreviewed = ({ source, number }: Header): boolean =>
  source !== undefined || number !== undefined;

function tooManyTimes(): RudolfError {
  const limit = `Full standings are limited to ${figure(LIMITS.standingsTimes)} times in all.`;
  return new RudolfError("too_large", `${limit} Split the input, or take the places alone, as text.`);
}
