import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { settled } from "../../../support/contests.ts";
import { read } from "../../../support/sheets.ts";

const tableIn = (encoding, names) =>
  iconv.encode(`Duration,9\nTeam,A\n${names.map((name) => `${name},1`).join("\n")}`, encoding);

test.each([
  ["windows-1250", "Dvořák,Jiří,Věra"],
  ["windows-1250", "Erdős,Szűcs,Bálint"],
  ["windows-1250", "Petrović,Šimić"],
  ["windows-1251", "Їжаки,Марія,Team Москва"],
  ["windows-1256", "فريق النجوم,محمد,سارة"],
  ["gbk", "小猫,石头"],
  ["gbk", "清华一队,AC自动机,张伟"],
  ["big5", "台灣大學,許功蓋,陳怡君"],
  ["shift_jis", "表計算,さくら,田中"],
  ["euc-kr", "똠방각하,김민수,서울대"],
  ["windows-1252", "François,Hélène,Sœurs,Crème brûlée"],
  ["windows-1252", "Søren,Muñoz,Größe,São Paulo,Niccolò"],
])("%s names come out as typed, and the guess is named: %s", async (encoding, list) => {
  const names = list.split(",");
  expect(await read(tableIn(encoding, names))).toMatchObject({
    rows: names.map((name) => `${name} 1 1`),
    codes: ["guessed_encoding"],
    told: expect.stringContaining(encoding),
  });
});

test.each([
  ["koi8-r", "Ян"],
  ["windows-1253", "Νίκος"],
  ["cp949", "똠"],
  ["utf-16le", "Zoë"],
])("the option encoding overrules the guess: %s", async (encoding, name) => {
  expect(await read(tableIn(encoding, [name]), { encoding })).toMatchObject({
    rows: [`${name} 1 1`],
    codes: [],
  });
});

test.each([
  ["utf-8", { code: "bad_encoding", line: 3, column: 3 }],
  ["klingon", { code: "bad_option" }],
])("the encoding %s is refused where it does not fit", async (encoding, report) => {
  expect(await settled(read(tableIn("latin1", ["Zoë"]), { encoding }))).toMatchObject(report);
});
