type Keys = Int32Array | Float64Array;

const FEW = 32;
const WIDEST_DIGIT = 11;

/** By digit, where its items go next. It means nothing between calls. */
const starts = new Int32Array(1 << WIDEST_DIGIT);

/**
 * Sorts the indexes in `items[start..end)` by their keys, which are whole numbers up to `largest`. Equal ones
 * keep their order. A `sign` of -1 puts the largest first. `spare` must have room for them all. O(end - start).
 */
export function sortByKey(
  items: Int32Array,
  start: number,
  end: number,
  keys: Keys,
  largest: number,
  spare: Int32Array,
  sign: 1 | -1 = 1,
): void {
  if (end - start > FEW) {
    radixSort(items.subarray(start, end), keys, largest, spare, sign);
    return;
  }
  for (let next = start + 1; next < end; next++) {
    const item = items[next];
    const key = keys[item];
    let at = next;
    for (; at > start && (sign > 0 ? keys[items[at - 1]] > key : keys[items[at - 1]] < key); at--)
      items[at] = items[at - 1];
    items[at] = item;
  }
}

/** Sorts by the lowest digit first. A digit has about as many values as there are items. */
function radixSort(items: Int32Array, keys: Keys, largest: number, spare: Int32Array, sign: number): void {
  const bits = largest.toString(2).length;
  const widestDigit = Math.min(33 - Math.clz32(items.length), WIDEST_DIGIT);
  const passes = Math.ceil(bits / widestDigit);
  const width = Math.ceil(bits / passes);
  const mask = (1 << width) - 1;
  let from = items;
  let to = spare.subarray(0, items.length);
  for (let shift = 0; shift < bits; shift += width) {
    // A key may have more than 32 bits, so it is shifted by a product.
    const scale = 2 ** -shift;
    starts.fill(0, 0, mask + 1);
    tally(from, keys, scale, mask);
    let start = 0;
    for (let step = 0; step <= mask; step++) {
      const digit = sign > 0 ? step : mask - step;
      const size = starts[digit];
      starts[digit] = start;
      start += size;
    }
    distribute(from, to, keys, scale, mask);
    [from, to] = [to, from];
  }
  items.set(from);
}

// Each long loop is a function of its own, which V8 can compile without having seen the rest run.

function tally(items: Int32Array, keys: Keys, scale: number, mask: number): void {
  for (let at = 0; at < items.length; at++) starts[(keys[items[at]] * scale) & mask]++;
}

function distribute(from: Int32Array, to: Int32Array, keys: Keys, scale: number, mask: number): void {
  for (let at = 0; at < from.length; at++) to[starts[(keys[from[at]] * scale) & mask]++] = from[at];
}
