// A file as people really save it gives the same standings as a clean one.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { solve, standings } from "../../src/index.ts";
import { inChunks, SAMPLE, settled } from "../support/contests.ts";

const CLEAN = {
  judge: SAMPLE,
  table: 'Duration,120\nTeam,A,B,C\nRudolf,20,15,110\n"Zoë,\nŠ €",90,,100\nLe Bon,40,40,40\n',
  json: readFileSync("examples/contest.json", "utf8"),
};

const utf16 = (text) => Buffer.from(text, "utf16le");
const windows1252 = (text) => Buffer.from(text.replaceAll("Š", "\x8a").replaceAll("€", "\x80"), "latin1");
const pasted = (text) => text.replaceAll(" ", "\u00a0");

const SAVED = {
  "UTF-8 with a BOM": (text) => `\ufeff${text}`,
  "UTF-16 from PowerShell": (text) => utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "UTF-16, big-endian": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 with no BOM": utf16,
  "Windows-1252": windows1252,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "non-breaking spaces": pasted,
  "non-breaking spaces in Windows-1252": (text) => windows1252(pasted(text)),
  "blank lines around it": (text) => `\n \n${text}\n\n`,
  "no final newline": (text) => text.trimEnd(),
  gzip: gzipSync,
  "gzip in two members": (text) => Buffer.concat([gzipSync(text.slice(0, 9)), gzipSync(text.slice(9))]),
  "gzipped UTF-16": (text) => gzipSync(utf16(`\ufeff${text}`)),
};

describe.each(Object.keys(CLEAN))("%s", (format) => {
  test.each(Object.keys(SAVED))("saved with %s", async (how) => {
    const saved = SAVED[how](CLEAN[format]);
    const expected = await standings(CLEAN[format]);
    expect(await standings(saved)).toEqual(expected);
    expect(await standings(inChunks(saved, [1, 3]))).toEqual(expected);
  });
});

test.each(["judge", "json"])("%s with tabs for spaces", async (format) => {
  expect(await standings(CLEAN[format].replaceAll(" ", "\t"))).toEqual(await standings(CLEAN[format]));
});

test("a long input survives gzip, UTF-16 and a source that reuses its buffer", async () => {
  const rows = Array.from({ length: 60_000 }, (_, i) => `Team ${i},${((i * 7919) % 60_000) + 1}`);
  const table = `Duration,1000000\r\nTeam,A\r\nRudolf,1000\r\n${rows.join("\r\n")}`;
  for (const saved of [table, gzipSync(table), utf16(`\ufeff${table}`)]) {
    expect(await solve(inChunks(saved, [4097]))).toEqual([1000]);
  }
});

test.each([
  ["PK\x03\x04\x14\0[Content_Types].xml..word/document.xml", "Word document", "spreadsheet"],
  ["PK\x03\x04\x14\0teams.csv", "zip archive", "Unpack"],
  ["%PDF-1.7\n", "PDF", "spreadsheet"],
  ["\x89PNG\r\n\x1a\n", "PNG image", "spreadsheet"],
  ["\xff\xd8\xff\xe0", "JPEG image", "spreadsheet"],
  ["<!DOCTYPE html><p>a,b", "web page", "spreadsheet"],
  ["\x7fELF\x02\0\0\0", "binary file", "Send judge text"],
])("%j is named for what it is", async (start, kind, mend) => {
  const { code, message } = await settled(solve(Buffer.from(start, "latin1")));
  expect(code).toBe("unsupported_file");
  expect(message).toContain(kind);
  expect(message).toContain(mend);
});

test.each([
  ["gzip cut short", gzipSync(SAMPLE).subarray(0, -5), { code: "bad_gzip" }],
  ["gzip with a wrong checksum", gzipSync(SAMPLE).fill(1, gzipSync(SAMPLE).length - 8), { code: "bad_gzip" }],
  ["UTF-16 cut in mid-character", utf16(`\ufeff${SAMPLE}`).subarray(0, -1), { code: "bad_encoding" }],
  [
    "UTF-8 with one stray byte",
    Buffer.concat([Buffer.from("Duration,9\nTeam,A\n東京,1\n"), windows1252("Zoë,2")]),
    { code: "bad_encoding", line: 4, column: 3 },
  ],
])("%s is refused", async (_name, input, report) => {
  expect(await settled(solve(input))).toMatchObject(report);
});

test("a source's own error comes out as it is, even through gzip", async () => {
  const fault = new Error("connection reset");
  async function* failing() {
    yield gzipSync(SAMPLE.padEnd(100_000), { level: 0 }).subarray(0, 80_000);
    throw fault;
  }
  await expect(solve(failing())).rejects.toBe(fault);
});
