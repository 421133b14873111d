import { KEPT, LAST_SOLVES, SOLVED, SPARE, TALLY } from "./memory";

/** Where the last long row's solved times lie, in ascending order. */
export let sorted: i32 = 0;
/** Twice the last row's longest solved time. A bad guess costs time, and changes no score. */
let guess: i32 = 1;

/**
 * Scores one row into SOLVED and LAST_SOLVES by the rule of contest/score.ts, and returns its penalty.
 * If the times up to some limit leave no room for a longer one, only they are sorted.
 * Once those that are kept fill the contest twice over, only shorter ones matter.
 * That spares most of a row that is in order, if it is read from its lower end. O(m).
 */
export function scoreLongRow(times: i32, count: i32, duration: i32): f64 {
  const last = times + ((count - 1) << 2);
  const step = load<i32>(times) > load<i32>(last) ? -4 : 4;
  let limit = 0;
  let end = 0;
  let total: i64 = 0;
  // After each turn, KEPT[0..end) holds every time up to `limit` that could be solved, and `total` is their sum.
  // Offsets count bytes, four to a time.
  for (let next = guess; total + limit < duration && end < count << 2; next <<= 3) {
    limit = min(next, duration);
    end = 0;
    total = 0;
    let at = step > 0 ? times : last;
    for (let left = count, bar = limit, seen = 0, longest = 0; left > 0; left -= 512) {
      for (const stop = at + step * min(left, 512); at !== stop; at += step) {
        const time = load<i32>(at);
        const keeps = (time - bar - 1) >> 31; // All bits if the time is at most the bar, and else none.
        store<i32>(end, time, KEPT);
        end += keeps & 4;
        total += keeps & time;
      }
      if (total <= 2 * duration) continue;
      for (; seen < end; seen += 4) longest = max(longest, load<i32>(seen, KEPT));
      bar = longest - 1;
    }
  }
  sorted = radixSort(end, 32 - clz(limit));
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
