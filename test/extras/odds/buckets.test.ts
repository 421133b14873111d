import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Buckets } from "../../../src/extras/odds/buckets.ts";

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
