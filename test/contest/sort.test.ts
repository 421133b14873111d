import * as fc from "fast-check";
import { expect, test } from "vitest";
import { sortByKey } from "../../src/contest/sort.ts";

test("sortByKey is a stable sort, either way, of keys past 32 bits too", () =>
  fc.assert(
    fc.property(
      fc
        .constantFrom(1, 9, 1e6, 2 ** 40)
        .chain((max) =>
          fc.tuple(fc.constant(max), fc.array(fc.nat(2 ** 30), { maxLength: 90, size: "max" })),
        ),
      fc.constantFrom(1, -1),
      ([max, seeds], sign) => {
        const keys = Float64Array.from(seeds, (seed) => (seed * 4099) % (max + 1));
        const items = Int32Array.from(keys.keys());
        sortByKey(items, 0, items.length, keys, max, new Int32Array(90), sign);
        expect([...items]).toEqual([...keys.keys()].sort((a, b) => sign * (keys[a] - keys[b])));
      },
    ),
  ));
