import { LANES, LAST_SOLVES, NETWORK, PENALTIES, SOLVED } from "./memory";

let networkFor: i32 = 0;
let networkEnd: i32 = 0;

/**
 * Scores whole rows into SOLVED, PENALTIES and LAST_SOLVES, by the rule of contest/score.ts.
 * Four rows go at once, one a lane, so that vector j of LANES holds time j of each.
 * A sorting network then needs no branch. O(m log^2 m) a row.
 */
export function scoreShortRows(times: i32, rows: i32, problems: i32, duration: i32): void {
  if (networkFor !== problems) planNetwork(problems);
  const tooLate = i32x4.splat(duration + 1);
  const stride = problems << 2;
  for (let row = 0; row < rows; row += 4) {
    for (let problem = 0, at = times + row * stride; problem < problems; problem++, at += 4) {
      const two = v128.load32_lane(at + stride, v128.load32_zero(at), 1);
      const four = v128.load32_lane(at + 3 * stride, v128.load32_lane(at + 2 * stride, two, 2), 3);
      v128.store(problem << 4, i32x4.min_s(four, tooLate), LANES);
    }
    for (let at = 0, end = networkEnd; at < end; at += 8) {
      const low = load<i32>(at, NETWORK);
      const high = load<i32>(at, NETWORK + 4);
      const a = v128.load(low);
      const b = v128.load(high);
      v128.store(low, i32x4.min_s(a, b));
      v128.store(high, i32x4.max_s(a, b));
    }
    let clock = i32x4.splat(0);
    let solved = clock;
    let penalty = clock;
    let lastSolve = clock;
    for (let problem = 0; problem < problems; problem++) {
      clock = i32x4.add(clock, v128.load(problem << 4, LANES));
      const inTime = i32x4.lt_s(clock, tooLate); // -1 or 0.
      solved = i32x4.sub(solved, inTime);
      penalty = i32x4.add(penalty, v128.and(clock, inTime));
      lastSolve = i32x4.max_s(lastSolve, v128.and(clock, inTime));
    }
    v128.store(row << 2, solved, SOLVED);
    v128.store(row << 2, penalty, PENALTIES);
    v128.store(row << 2, lastSolve, LAST_SOLVES);
  }
}

/** Lists the pairs of vectors to put in order, by Batcher's merge exchange (Knuth, algorithm 5.2.2M). */
function planNetwork(problems: i32): void {
  networkFor = problems;
  networkEnd = 0;
  const top = 1 << (31 - clz(problems));
  for (let p = top; p > 0; p >>= 1) {
    for (let q = top << 1, r = 0, distance = p; q > p; q >>= 1, r = p, distance = q - p) {
      for (let i = 0; i + distance < problems; i++) {
        if ((i & p) !== r) continue;
        store<i32>(networkEnd, LANES + (i << 4), NETWORK);
        store<i32>(networkEnd, LANES + ((i + distance) << 4), NETWORK + 4);
        networkEnd += 8;
      }
    }
  }
}

/** How many of the scored rows from `first` on are ahead of a score. A `lastSolve` of 0 breaks no tie. */
export function countAhead(first: i32, rows: i32, solved: i32, penalty: i32, lastSolve: i32): i32 {
  v128.store(rows << 2, i32x4.splat(-1), SOLVED);
  let ahead = 0;
  for (let at = first << 2; at < rows << 2; at += 16) {
    // Winning a comparison gives -1, which tips the next one if that is a draw.
    const isEarlier = i32x4.lt_s(v128.load(at, LAST_SOLVES), i32x4.splat(lastSolve));
    const isCheaper = i32x4.lt_s(i32x4.add(v128.load(at, PENALTIES), isEarlier), i32x4.splat(penalty));
    const isAhead = i32x4.gt_s(i32x4.sub(v128.load(at, SOLVED), isCheaper), i32x4.splat(solved));
    ahead += popcnt(i32x4.bitmask(isAhead));
  }
  return ahead;
}
