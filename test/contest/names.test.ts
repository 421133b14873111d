import { expect, test } from "vitest";
import { standings } from "../../src/index.ts";

test("a whole name in another letter case wins over the first line of another", async () => {
  const board = 'Team,A\n"Owls\nNorth U",1/10\nowls,1/20\n';
  const { contests } = await standings(board, { times: "clock", duration: 60, participant: "OWLS" });
  expect(contests[0].participant).toBe("owls");
});
