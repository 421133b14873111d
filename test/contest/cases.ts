import { judgeText, lines, SAMPLE } from "../support/contests.ts";

// 92,681 ones cost 4,294,930,221, just under 2^32. Twos cost double, which wraps to less in 32 bits.
const ones = (count) => Array(count).fill(1);
const pastUint32 = judgeText([{ duration: 1_000_000, rows: [Array(92_681).fill(2), ones(92_681)] }]);

/** Both have 2 solved and a penalty of 7. Rudolf's last solve is at minute 6, the other's at 5. */
export const LAST_SOLVE_TIE = lines("1 / 2 2 100 / 1 5 / 2 3");

/** Inputs whose places were worked out on paper. */
export const CASES = {
  "the official sample": [SAMPLE, [2, 1, 1, 2, 1]],
  "a tie shares the better place": [lines("1 / 4 2 100 / 5 7 / 7 5 / 5 7 / 1 1"), [2]],
  "long rows tie too": [judgeText([{ duration: 100, rows: [ones(300), ones(300)] }]), [1]],
  "nobody solves anything": [lines("1 / 3 2 5 / 6 7 / 8 9 / 6 6"), [1]],
  "Rudolf alone solves nothing": [lines("1 / 3 1 5 / 6 / 5 / 1"), [3]],
  "a finish exactly at the end counts": [lines("1 / 2 2 10 / 4 6 / 1 10"), [1]],
  "a finish a minute after the end does not": [lines("1 / 2 2 10 / 4 7 / 1 10"), [2]],
  "the clock is elapsed time, not penalty": [lines("1 / 2 3 9 / 3 3 3 / 1 1 9"), [1]],
  "more points beat less penalty": [lines("1 / 2 2 100 / 1 100 / 50 50"), [2]],
  "penalties pass 2^32": [pastUint32, [2]],
  "a later last solve does not break a tie": [LAST_SOLVE_TIE, [1]],
};
