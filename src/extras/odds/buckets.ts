const FEW = 24;

/** Sorts real keys, each with an item. Expected O(count) for keys drawn from any smooth distributions. */
export class Buckets {
  readonly keys: Float64Array;
  readonly items: Int32Array;
  private readonly spareKeys: Float64Array;
  private readonly spareItems: Int32Array;
  /** By depth, where each bucket ends. */
  private readonly ends: Int32Array[] = [];

  constructor(capacity: number) {
    this.keys = new Float64Array(capacity);
    this.items = new Int32Array(capacity);
    this.spareKeys = new Float64Array(capacity);
    this.spareItems = new Int32Array(capacity);
  }

  sort(count: number): void {
    if (count > FEW) this.spread(0, count, 0);
    const { keys, items } = this;
    for (let next = 1; next < count; next++) {
      const key = keys[next];
      if (keys[next - 1] <= key) continue;
      const item = items[next];
      let at = next;
      do {
        keys[at] = keys[at - 1];
        items[at] = items[at - 1];
      } while (--at > 0 && keys[at - 1] > key);
      keys[at] = key;
      items[at] = item;
    }
  }

  /** Deals a range into buckets of equal width, and a crowded bucket again, until only a few can be out of order. */
  private spread(start: number, end: number, depth: number): void {
    const { keys, items, spareKeys, spareItems } = this;
    let least = keys[start];
    let most = least;
    for (let at = start; at < end; at++) {
      const key = keys[at];
      if (key < least) least = key;
      if (key > most) most = key;
      spareKeys[at] = key;
      spareItems[at] = items[at];
    }
    if (least === most) return;
    const buckets = end - start;
    const scale = (buckets - 0.5) / (most - least);
    this.ends[depth] ??= new Int32Array(keys.length);
    const ends = this.ends[depth];
    ends.fill(0, 0, buckets);
    for (let at = start; at < end; at++) ends[((keys[at] - least) * scale) | 0]++;
    let largest = 0;
    for (let bucket = 0, next = start; bucket < buckets; bucket++) {
      const size = ends[bucket];
      ends[bucket] = next;
      next += size;
      if (size > largest) largest = size;
    }
    for (let at = start; at < end; at++) {
      const to = ends[((spareKeys[at] - least) * scale) | 0]++;
      keys[to] = spareKeys[at];
      items[to] = spareItems[at];
    }
    for (let bucket = 0, from = start; largest > FEW && from < end; from = ends[bucket++])
      if (ends[bucket] - from > FEW) this.spread(from, ends[bucket], depth + 1);
  }
}
