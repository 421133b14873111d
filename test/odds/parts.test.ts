import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Buckets } from "../../src/odds/buckets.ts";
import { Luck } from "../../src/odds/luck.ts";
import { normalBelow } from "../support/normal.ts";

test("luck is log-normal, far into both tails", () => {
  const [luck, draws] = [new Luck(0.7), 4_000_000];
  const factors = new Float64Array(draws).map(() => luck.next());
  for (const z of [-4, -3.2, -2.8, -1, 0, 0.3, 2, 2.9, 3.5, 4]) {
    const [bound, chance] = [Math.exp(0.7 * z), normalBelow(z)];
    let below = 0;
    for (let at = 0; at < draws; at++) if (factors[at] < bound) below++;
    expect(Math.abs(below - chance * draws)).toBeLessThan(4 * Math.sqrt(draws * chance * (1 - chance)));
  }
});

test("buckets sort keys however they crowd, and each keeps its item", () => {
  const key = fc.oneof(
    fc.double({ min: 1e-6, max: 1e6, noNaN: true }),
    fc.nat(40).map((steps) => 1 + steps * Number.EPSILON),
  );
  return fc.assert(
    fc.property(fc.array(key, { maxLength: 400, size: "max" }), (keys) => {
      const buckets = new Buckets(keys.length);
      buckets.keys.set(keys);
      buckets.items.set([...keys.keys()]);
      buckets.sort(keys.length);
      expect([...buckets.keys]).toEqual(keys.toSorted((a, b) => a - b));
      expect(Array.from(buckets.items, (item) => keys[item])).toEqual([...buckets.keys]);
      expect(new Set(buckets.items).size).toBe(keys.length);
    }),
  );
});
