import { readFileSync } from "node:fs";
import { standings } from "../../src/index.ts";

export const board = (name) => readFileSync(`test/fixtures/scoreboards/${name}`, "utf8");

/** A fixture in JSON, after a change. */
export function edited(name, edit) {
  const root = JSON.parse(board(name));
  edit(root.result ?? root, root);
  return JSON.stringify(root);
}

/** A replay's facts in brief and in input order, with its warnings' codes and all their text. */
export async function facts(input, options) {
  const { contests, warnings = [] } = await standings(input, options);
  const brief = ({
    name,
    organization,
    official: { place, solved, penalty },
    wrongTries,
    ifReordered: best,
  }) =>
    `${name}${organization ? ` (${organization})` : ""}: ${place} ${solved} ${penalty}, ${wrongTries} wrong${best ? `, at best ${best.place} ${best.penalty}` : ""}`;
  return {
    rows: contests[0].standings.toSorted((a, b) => a.index - b.index).map(brief),
    codes: warnings.map(({ code }) => code),
    told: warnings.map(({ message }) => message).join("\n"),
  };
}
