import { expect, test } from "vitest";
import { Luck } from "../../../src/extras/odds/luck.ts";
import { normalBelow } from "../../support/normal.ts";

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
