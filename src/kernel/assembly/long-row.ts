import { KEPT, LAST_SOLVES, SOLVED, SPARE, TALLY } from "./memory";

/** Where the last long row's solved times lie, in ascending order. */
export let sorted: i32 = 0;
/** Twice the last row's longest solved time. A bad guess costs time, and changes no score. */
let guess: i32 = 1;

/** `keepShortTimes` leaves this many bytes of times in KEPT, four to a time, and this is their sum. */
let keptBytes: i32 = 0;
let keptSum: i64 = 0;

/** So many times are read between two checks of whether the bar can be lowered. */
const BLOCK: i32 = 512;

/**
 * Scores one row into SOLVED and LAST_SOLVES by the rule of contest/score.ts, and returns its penalty. O(m).
 * Only the shortest times can be solved, so only those up to some limit are sorted.
 */
export function scoreLongRow(times: i32, count: i32, duration: i32): f64 {
  // A time above the limit would start after all the kept ones. So the limit is high enough once their sum plus the
  // limit reaches the duration, or once every time is kept.
  let limit = min(guess, duration);
  keepShortTimes(times, count, limit, duration);
  while (keptSum + limit < duration && keptBytes < count << 2) {
    limit = min(limit * 8, duration);
    keepShortTimes(times, count, limit, duration);
  }
  const end = keptBytes;
  sorted = radixSort(end, 32 - clz(limit));

  // The rule itself: shortest first, until the next would end too late.
  let clock = 0;
  let penalty: i64 = 0;
  let at = 0;
  for (; at < end && clock + load<i32>(sorted + at) <= duration; at += 4) {
    clock += load<i32>(sorted + at);
    penalty += clock;
  }
  guess = at > 0 ? 2 * load<i32>(sorted + at - 4) : duration;
  store<i32>(SOLVED, at >> 2);
  store<i32>(LAST_SOLVES, clock);
  return <f64>penalty;
}

/**
 * Copies the times up to a bar into KEPT. The bar starts at `limit`. Once the kept times overfill the contest, the
 * longest of them cannot be solved, and neither can any time as long. The bar then drops below it, which changes no score.
 */
function keepShortTimes(times: i32, count: i32, limit: i32, duration: i32): void {
  // A row that is in order is read from its short end, so that the bar drops early.
  const last = times + ((count - 1) << 2);
  const step = load<i32>(times) > load<i32>(last) ? -4 : 4;
  let at = step > 0 ? times : last;

  let bar = limit;
  let end = 0;
  let sum: i64 = 0;
  // The longest time in KEPT[0..searched).
  let longest = 0;
  let searched = 0;
  for (let left = count; left > 0; left -= BLOCK) {
    const blockEnd = at + step * min(left, BLOCK);
    for (; at !== blockEnd; at += step) {
      // With no branch: every time is stored, but `end` only moves past one that is kept.
      const time = load<i32>(at);
      const keeps = (time - bar - 1) >> 31; // All bits if the time is at most the bar, and else none.
      store<i32>(end, time, KEPT);
      end += keeps & 4;
      sum += keeps & time;
    }
    if (sum <= 2 * duration) continue;
    for (; searched < end; searched += 4) longest = max(longest, load<i32>(searched, KEPT));
    bar = longest - 1;
  }
  keptBytes = end;
  keptSum = sum;
}

/** Sorts `KEPT[0..end)` back and forth with SPARE. A digit has about as many values as there are times. */
function radixSort(end: i32, bits: i32): i32 {
  const passes = (bits - 1) / min(32 - clz((end >> 2) | 8), 11) + 1;
  const width = (bits - 1) / passes + 1;
  const mask = (1 << width) - 1;
  let from = KEPT;
  for (let shift = 0; shift < bits; shift += width) {
    const to = KEPT + SPARE - from;
    memory.fill(TALLY, 0, 4 << width);
    for (let at = from; at < from + end; at += 4) {
      const entry = ((load<i32>(at) >> shift) & mask) << 2;
      store<i32>(entry, load<i32>(entry, TALLY) + 4, TALLY);
    }
    // Each entry becomes the end of its digit's part, which is then filled backwards.
    for (let entry = 0, stop = to; entry <= mask << 2; entry += 4) {
      stop += load<i32>(entry, TALLY);
      store<i32>(entry, stop, TALLY);
    }
    for (let at = from + end - 4; at >= from; at -= 4) {
      const entry = ((load<i32>(at) >> shift) & mask) << 2;
      const place = load<i32>(entry, TALLY) - 4;
      store<i32>(entry, place, TALLY);
      store<i32>(place, load<i32>(at));
    }
    from = to;
  }
  return from;
}
