import { BREAKS, ENDS, NUMBERS, TEXT } from "./memory";

export let count: i32 = 0;
export let breakCount: i32 = 0;

/** Hides a constant from V8, which would build it anew in every turn of a loop. The memory at 0 holds zeros. */
function held(constant: v128): v128 {
  return v128.or(constant, v128.load(0));
}

/**
 * Reads the plain numbers that start in `TEXT[from..to)`: at most seven digits, in 1..1,000,000, between ASCII
 * spaces. Fills NUMBERS, ENDS with the offset after each, and BREAKS with how many come before each line break.
 * Returns where it stopped: at or past `to`, or at a word that is anything else.
 */
export function scan(from: i32, to: i32): i32 {
  let end = to;
  while (end < to + 8 && isDigit(end - 1)) end++;
  end = findEnds(from, end);
  const plain = convert();
  if (plain < count) end = findEnds(from, load<i32>(plain << 2, ENDS));
  while (end > from && isDigit(end - 1)) end--;
  return end;
}

function isDigit(at: i32): bool {
  return <u32>load<u8>(TEXT + at) - 0x30 < 10;
}

/**
 * Turns 64 bytes at a time into bitmaps, up to the first that is neither a digit nor a space. For "12 3\n",
 * the digits are 11010, and a space after a digit, 00101, is the end of a number.
 */
function findEnds(from: i32, to: i32): i32 {
  const zero = held(i8x16.splat(0x30));
  const space = held(i8x16.splat(0x20));
  const tab = held(i8x16.splat(9));
  const feed = held(i8x16.splat(10));
  const cr = held(i8x16.splat(13));
  let ends = ENDS;
  let breaks = BREAKS;
  let carry: u64 = 0;
  for (let block = from; block < to; block += 64) {
    let digits: u64 = 0;
    let spaces: u64 = 0;
    let lineEnds: u64 = 0;
    for (let at = block + 48; at >= block; at -= 16) {
      const bytes = v128.load(at, TEXT);
      const value = i8x16.sub(bytes, zero);
      const isControl = i8x16.eq(bytes, i8x16.min_u(i8x16.max_u(bytes, tab), cr));
      const isLoneCr = v128.andnot(i8x16.eq(bytes, cr), i8x16.eq(v128.load(at, TEXT + 1), feed));
      digits = (digits << 16) | <u32>i8x16.bitmask(i8x16.le_u(value, tab));
      spaces = (spaces << 16) | <u32>i8x16.bitmask(v128.or(isControl, i8x16.eq(bytes, space)));
      lineEnds = (lineEnds << 16) | <u32>i8x16.bitmask(v128.or(isLoneCr, i8x16.eq(bytes, feed)));
    }
    if (~(digits | spaces) || to - block < 64) {
      to = min(block + <i32>ctz(~(digits | spaces)), to);
      spaces &= ((<u64>1) << (to - block)) - 1;
      lineEnds &= spaces;
    }
    let afterDigits = ((digits << 1) | carry) & spaces;
    carry = digits >> 63;

    const before = (ends - ENDS) >> 2;
    for (; lineEnds; lineEnds &= lineEnds - 1, breaks += 4)
      store<i32>(breaks, before + <i32>popcnt(afterDigits & (lineEnds ^ (lineEnds - 1))));
    // Four a turn, whether or not there are so many, which makes the count of turns easy to predict.
    const stop = ends + ((<i32>popcnt(afterDigits)) << 2);
    for (; ends < stop; ends += 16) {
      afterDigits = noteEnd(ends + 4, block, noteEnd(ends, block, afterDigits));
      afterDigits = noteEnd(ends + 12, block, noteEnd(ends + 8, block, afterDigits));
    }
    ends = stop;
  }
  count = (ends - ENDS) >> 2;
  breakCount = (breaks - BREAKS) >> 2;
  return to;
}

/** Stores the offset of the lowest bit, and returns the others. */
function noteEnd(to: i32, block: i32, bits: u64): u64 {
  store<i32>(to, block + <i32>ctz(bits));
  return bits & (bits - 1);
}

/**
 * Converts four numbers a turn: the digits 0 0 1 2 3 4 5 6 become 00 12 34 56, then 0012 3456, then 123456. An
 * eighth digit counts as 16. Returns how many numbers come before the first that is out of range.
 */
function convert(): i32 {
  const nibbles = held(i64x2.splat(((<i64>0x0f0f_0f0f) << 32) | 0x0f0f_0f10));
  const tens = held(i16x8.splat(10 * 0x100 + 1));
  const hundreds = held(i32x4.splat(0x1_0000 + 100));
  const myriads = held(i32x4.splat(0x1_0000 + 10_000));
  const longest = held(i32x4.splat(1_000_000));
  const zero = held(i8x16.splat(0x30));
  for (let at = 0, end = count << 2; at < end; at += 16) {
    const first = i16x8.shr_u(i16x8.mul(v128.and(twoWords(at, zero), nibbles), tens), 8);
    const second = i16x8.shr_u(i16x8.mul(v128.and(twoWords(at + 8, zero), nibbles), tens), 8);
    const halves = i16x8.narrow_i32x4_s(
      i32x4.dot_i16x8_s(first, hundreds),
      i32x4.dot_i16x8_s(second, hundreds),
    );
    const values = i32x4.dot_i16x8_s(halves, myriads);
    v128.store(at, values, NUMBERS);
    const wrong = i32x4.bitmask(v128.or(i32x4.eq(values, i32x4.splat(0)), i32x4.gt_s(values, longest)));
    if (wrong) return (at >> 2) + ctz(wrong);
  }
  return count;
}

/** The 8 bytes before each of two ends, cleared up to their last space: "9 87 654" keeps only "654". */
function twoWords(at: i32, zero: v128): v128 {
  const first = v128.load64_zero(load<i32>(at, ENDS), TEXT - 8);
  const bytes = v128.load64_lane(load<i32>(at, ENDS + 4), first, 1, TEXT - 8);
  let cleared = i8x16.lt_s(bytes, zero);
  cleared = v128.or(cleared, i64x2.shr_u(cleared, 8));
  cleared = v128.or(cleared, i64x2.shr_u(cleared, 16));
  return v128.andnot(bytes, v128.or(cleared, i64x2.shr_u(cleared, 32)));
}

/** How many breaks from index `first` come after `width` more numbers each, counting from `start`, before `end`. */
export function fittingLines(first: i32, start: i32, width: i32, end: i32): i32 {
  const most = min(breakCount - first, (end - start - 1) / width);
  let lines = 0;
  while (lines < most && load<i32>((first + lines) << 2, BREAKS) === start + (lines + 1) * width) lines++;
  return lines;
}
