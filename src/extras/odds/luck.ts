/** Of a draw's 32 bits, these say how far along its cell it lies, and the rest which cell. */
const ALONG_BITS = 20;
const STEPS = 1 << ALONG_BITS;
const CELLS = 1 << (32 - ALONG_BITS);
/** So many cells at either end curve too much for a straight line, and are drawn exactly. */
const TAIL_CELLS = 8;
const BATCH = 1024;

/**
 * Seeded draws of exp(spread * Z), for a standard normal Z. Each is a random point on the curve of its
 * quantiles, which is drawn as 4,096 straight pieces. That spares a logarithm and an exponential a draw.
 */
export class Luck {
  private readonly spread: number;
  private readonly quantiles = new Float64Array(CELLS + 1);
  /** The Z at which the upper tail starts. */
  private readonly tailStart: number;
  private readonly state = Int32Array.of(0x1846c, 0x243f6a88, 0x13198a2e, 0x03707344);
  private readonly bits = new Int32Array(BATCH);
  private readonly factors = new Float64Array(BATCH);
  private left = 0;

  constructor(spread: number) {
    this.spread = spread;
    // From the median outward, by Runge-Kutta steps: Z grows by one over its density.
    const slope = (z: number): number => (Math.sqrt(2 * Math.PI) * Math.exp((z * z) / 2)) / CELLS;
    let z = 0;
    for (let cell = 0; ; cell++) {
      this.quantiles[CELLS / 2 + cell] = Math.exp(spread * z);
      this.quantiles[CELLS / 2 - cell] = Math.exp(-spread * z);
      if (cell === CELLS / 2 - TAIL_CELLS) break;
      const first = slope(z);
      const second = slope(z + first / 2);
      const third = slope(z + second / 2);
      z += (first + 2 * second + 2 * third + slope(z + third)) / 6;
    }
    this.tailStart = z;
  }

  next(): number {
    if (this.left === 0) this.refill();
    return this.factors[--this.left];
  }

  private refill(): void {
    const { quantiles, bits, factors } = this;
    this.roll(bits, BATCH);
    for (let at = 0; at < BATCH; at++) {
      const cell = bits[at] >>> ALONG_BITS;
      const along = (bits[at] & (STEPS - 1)) / STEPS;
      if (cell < TAIL_CELLS) factors[at] = Math.exp(-this.spread * this.tail());
      else if (cell >= CELLS - TAIL_CELLS) factors[at] = Math.exp(this.spread * this.tail());
      else factors[at] = quantiles[cell] + along * (quantiles[cell + 1] - quantiles[cell]);
    }
    this.left = BATCH;
  }

  /** A Z beyond `tailStart`, by Marsaglia's method. */
  private tail(): number {
    const pair = new Int32Array(2);
    for (;;) {
      this.roll(pair, 2);
      const z = Math.sqrt(this.tailStart ** 2 - 2 * Math.log(((pair[0] >>> 0) + 0.5) / 2 ** 32));
      if (z * (pair[1] >>> 0) < this.tailStart * 2 ** 32) return z;
    }
  }

  /** Random bits, by Doty-Humphrey's generator sfc32. */
  private roll(bits: Int32Array, count: number): void {
    const { state } = this;
    let a = state[0];
    let b = state[1];
    let c = state[2];
    for (let at = 0; at < count; at++) {
      const sum = (a + b + state[3] + at) | 0;
      a = b ^ (b >>> 9);
      b = (c + (c << 3)) | 0;
      c = (((c << 21) | (c >>> 11)) + sum) | 0;
      bits[at] = sum;
    }
    state[0] = a;
    state[1] = b;
    state[2] = c;
    state[3] += count;
  }
}
