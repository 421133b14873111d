// The one place that decides whether a finding is a note or a doubt.
import type { Level } from "../../messages/warnings.ts";
import { cellAt, followsGap } from "./1-header/table.ts";
import { isOutsideRun } from "./cells/heading-run.ts";
import { type Draft, perDraft } from "./draft.ts";
import { likelyDuration, statesDurationInUse } from "./duration/likely-duration.ts";
import type { Finding } from "./findings.ts";
import { sampleOf, typicalTime } from "./sampled-times.ts";

/** Further from the teams than this, a row is taken to stand apart from them. */
const FARTHEST_NEIGHBOUR = 50;

/** A word alone is never enough for a note, since people and problems can be called anything. */
export function levelOf(finding: Finding, draft: Draft): Level {
  if (finding.action !== "pass over") return "doubt";
  if (finding.evidence === "arithmetic" || statesDurationInUse(finding, draft)) return "note";
  if (finding.evidence === "label" && standsApart(finding, draft)) return "note";
  return couldChangeAPlace(finding, draft) ? "doubt" : "note";
}

function couldChangeAPlace({ row, column }: Finding, draft: Draft): boolean {
  const longest = longestThatFits(draft);
  const fits = (time: number): boolean => time > 0 && time <= longest;
  if (row === undefined) return draft.examined.some((team) => fits(cellAt(draft, team.row, column).value));
  const cells = draft.problems.slice(0, draft.grid.width(row)).map((problem) => cellAt(draft, row, problem));
  return cells.some(({ value }) => fits(value)) || isFirstTeam(row, draft);
}

/** The duration. If that is unknown, or most times are beyond it and so may be in seconds, any time could fit. */
const longestThatFits = perDraft((draft) => {
  const duration = likelyDuration(draft);
  const areTimesLonger = sampleOf(draft).medians.size > 0 && typicalTime(draft) > duration;
  return Number.isNaN(duration) || areTimesLonger ? Infinity : duration;
});

/** The answer is the first team's place, so that row matters even with no times. */
function isFirstTeam(row: number, draft: Draft): boolean {
  return row > draft.header && row < draft.rows[0] && /[\p{L}\p{N}]/u.test(draft.nameAt(row));
}

/** Whether its position says, as its label does, that it is no team or problem. */
function standsApart({ row, column, label }: Finding, draft: Draft): boolean {
  if (row === undefined) return column < draft.names || isOutsideRun(column, draft.run);
  const isOfHeader = row < draft.header || draft.moreHeaderRows.includes(row);
  return isOfHeader || /[:：]$/.test(label) || isSetOff(row, draft);
}

/** Whether an empty row, or the table's edge, parts it from the teams on both sides. */
function isSetOff(row: number, draft: Draft): boolean {
  const teams = teamRows(draft);
  function touchesTeam(step: 1 | -1): boolean {
    for (let at = row; Math.abs(at - row) < FARTHEST_NEIGHBOUR; at += step) {
      const next = at + step;
      if (next <= draft.header || next >= draft.grid.rows || followsGap(draft, Math.max(at, next)))
        return false;
      if (teams.has(next)) return true;
    }
    return false;
  }
  return !touchesTeam(-1) && !touchesTeam(1);
}

const teamRows = perDraft(({ examined }) => new Set(examined.map(({ row }) => row)));
