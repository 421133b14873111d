// The kernel's scan, held to a regular expression.
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { intsAt, kernel, NUMBERS } from "../../../src/kernel/kernel.ts";

function scan(text) {
  Buffer.from(kernel.memory.buffer, kernel.TEXT.value).write(text + " ".repeat(64), "latin1");
  const stop = kernel.scan(0, text.length);
  return {
    numbers: [...NUMBERS.subarray(0, kernel.count.value)],
    breaks: [...intsAt(kernel.BREAKS).subarray(0, kernel.breakCount.value)],
    stop,
  };
}

function naiveScan(text) {
  const scan = { numbers: [], breaks: [], stop: 0 };
  for (const [token, digits, space] of text.matchAll(/(\d{0,7})([\t-\r ])/gy)) {
    if (digits && (+digits < 1 || +digits > 1e6)) break;
    if (digits) scan.numbers.push(+digits);
    scan.stop += token.length;
    if (space !== "\n" && (space !== "\r" || text[scan.stop] === "\n")) continue;
    scan.breaks.push(scan.numbers.length);
  }
  return scan;
}

test("every four digits have their value, in either half of a number", () => {
  const values = Array.from({ length: 10_000 }, (_, value) => value + 1);
  for (const numbers of [values, values.slice(5000).map((value) => value * 100)])
    expect(scan(`${numbers.join(" ")} `).numbers).toEqual(numbers);
});

test("any byte, at any place around the edge of a block, is a digit, a space or a stop", () => {
  const bytes = Array.from({ length: 256 }, (_, byte) => String.fromCharCode(byte));
  const texts = [0, 13, 60, 61, 62, 63, 64].flatMap((at) =>
    bytes.map((byte) => `${" ".repeat(at)}12${byte}\n7 `),
  );
  expect(texts.map(scan)).toEqual(texts.map(naiveScan));
});

test("scan takes the plain numbers, and stops at the first word that is not one", () => {
  const plain = fc.integer({ min: 0, max: 6 }).chain((zeros) => fc.integer({ min: 1, max: 10 ** zeros }));
  const odd = fc.oneof(
    fc.constantFrom(
      "0",
      "0000",
      "0000001",
      "00000001",
      "1000001",
      "12345678",
      "90000001",
      "100000001",
      "-1",
      "1.5",
      "12:",
      "1234/",
    ),
    fc.tuple(plain, fc.nat(255)).map(([value, byte]) => value + String.fromCharCode(byte)),
  );
  const word = fc.oneof({ arbitrary: plain, weight: 30 }, { arbitrary: odd, weight: 1 });
  const gap = fc.constantFrom(" ", "  ", "\t", "\n", "\r\n", "\r", " \n\n", "\f");
  return fc.assert(
    fc.property(fc.array(fc.tuple(word, gap), { maxLength: 60, size: "max" }), (pieces) => {
      const text = pieces.flat().join("");
      expect(scan(text)).toEqual(naiveScan(text));
    }),
    { numRuns: 1500 },
  );
});
