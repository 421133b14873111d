import { expect, test } from "vitest";
import { lines } from "../../support/contests.ts";
import { read } from "../../support/sheets.ts";

test.each([
  [120, ["skipped_row"]],
  [121, []],
])(
  "in 120 minutes, a row with a time of %i that is passed over raises the doubts %j",
  async (time, doubts) => {
    const table = lines(`Team,A,B / Owls,100,110 / Foxes,90,115 / Yaks,95,105 / Penalty,${time}`);
    expect(await read(table, { duration: 120 })).toMatchObject({ codes: ["skipped_row"], doubts });
  },
);
