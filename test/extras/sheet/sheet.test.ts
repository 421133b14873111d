// Sheets as people keep them, one trait each.
import { expect, test } from "vitest";
import { settled } from "../../support/contests.ts";
import { BASE, read, sheet, sheetsIn } from "../../support/sheets.ts";

const WARNS = [
  [/^(col|lead)-|forms|index|write-csv|total\.xlsx/, "skipped_column"],
  [/^(row|head|note)-/, "skipped_row"],
  [/5-00|hmm\.|times\.csv/, "time_unit"],
  [/fractions/, "rounded"],
];

test.each(sheetsIn("same-contest"))(
  "%s gives the base standings, and tells what it passed over",
  async (name) => {
    const found = await read(
      sheet(`same-contest/${name}`),
      name.startsWith("no-duration") ? { duration: 300 } : {},
    );
    expect(found).toMatchObject(BASE);
    expect([...new Set(found.codes)]).toEqual(
      WARNS.filter(([kind]) => kind.test(name)).map(([, code]) => code),
    );
  },
);

const CAUSES = {
  "chat-colon.txt": "a colon stands between",

  "duplicate-team.csv": "the same name",
  "dur-bare-5.csv": "If the contest lasts 5 hours, set duration=300",
  "head-two-numbers.csv": 'Passed over the row "1"',
  "libreoffice-rich.xlsx": 'Sheet "P", cell C6: This cell holds the error #DIV/0!',
  "long-letters.csv": "a row for each participant and problem",
  "long-numbers.csv": "a row for each participant and problem",
  "row-footnote.csv": 'Passed over the row "Times are in',
  "row-section.csv": "it has no times",
  "row-total-then-note.csv": 'Passed over the rows "Total" and',
  "scoreboard-with-score.csv": "past scoreboard",
  "time-header-hours.csv": "by the unit in",
  "trailing-nul.txt": "passed over what stands around them",
  "transposed-blank-corner.csv": "problems down the side",
  "transposed.csv": "problems run down the side",
  "two-contests.csv": "one contest",
  "unsolv-0.csv": 'If 0 means "cannot solve it"',
};

test.each(Object.entries(CAUSES))("%s is told its real cause", async (name, cause) => {
  const { told, message } = await settled(read(sheet(`mistakes/${name}`)));
  expect(told ?? message).toContain(cause);
});

test.each([
  ["misleading-but-right/bonus-problem.csv", "Red Foxes 4 375; Blue Owls 4 395; Green Yaks 3 205"],
  ["misleading-but-right/c-happens-to-be-a-plus-b.csv", "Blue Owls 3 130; Red Foxes 3 170"],
  ["misleading-but-right/people-named-min-and-max.csv", "Min 3 185; Ida 3 240; Max 3 245; Ole 2 80"],
  ["misleading-but-right/problem-nobody-solves.csv", "Blue Owls 2 70; Red Foxes 2 75"],
  [
    "misleading-but-right/problems-named-sum-and-rank.csv",
    "Blue Owls 4 390; Red Foxes 4 423; Green Yaks 3 180",
  ],
  [
    "misleading-but-right/team-that-solves-nothing.csv",
    "Blue Owls 3 185; Red Foxes 3 240; Sleepy Sloths 0 0",
  ],
  ["misleading-but-right/western-names.csv", "Cœur de Pirate 2 70; Les Éperviers 2 75; Señal Mágica 2 80"],
  ["mistakes/quote-swallows-rows.tsv", '"Otters 2 15; Blue Herons 2 18; Red Pandas 2 90; Newts 12" 1 70'],
  ["mistakes/time-header-hours.csv", "Gold Newts 3 360; Blue Owls 3 420; Red Foxes 2 240; Green Yaks 2 360"],
  ["names-and-encodings/leading-quote.tsv", '"Big" Otters 2 70; Blue Herons 2 130'],
  ["names-and-encodings/gbk-refused.csv", "小熊队 2 4; 小猫 2 70; 石头 2 130; 一二三 2 130"],
  [
    "names-and-encodings/enc-cp1250.csv",
    "Śnieżne Sowy 3 185; Żółte Łosie 3 240; Złote Trąby 3 305; Dzikie Gęsi 2 80",
  ],
  [
    "names-and-encodings/enc-cp1251.csv",
    "Синие совы 3 185; Рыжие лисы 3 240; Тритоны 3 305; Зелёные яки 2 80",
  ],
  ["names-and-encodings/enc-gbk.csv", "蓝色猫头鹰 3 185; 红色狐狸 3 240; 金色蝾螈 3 305; 绿色牦牛 2 80"],
  [
    "names-and-encodings/enc-shift_jis.csv",
    "青いフクロウ 3 185; 赤いきつね 3 240; 金のイモリ 3 305; 緑のヤク 2 80",
  ],
])("%s is read as typed", async (path, rows) => {
  expect((await read(sheet(path))).rows.join("; ")).toBe(rows);
});
