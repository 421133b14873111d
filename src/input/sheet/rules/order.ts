// Every rule, in the order it is applied. docs/formats.md has a row for each, and the tests have its examples.

import type { Step } from "../draft.ts";
import { firstVerdict, labelColumn } from "../findings.ts";
import * as column from "./column-rules.ts";
import * as header from "./header-rules.ts";
import * as line from "./line-rules.ts";
import * as row from "./row-rules.ts";
import * as shape from "./shape-rules.ts";
import * as summary from "./summary-rules.ts";

/** A row is the header, and the one taken so far a note, if any of these holds. */
export const HEADER_RULES = [header.cornerWord, header.wordsUnderNumbers, header.widerRow, header.firstRun];

/** A row just below the header is part of it if any of these holds. */
export const SECOND_HEADER_RULES = [
  header.numberedColumns,
  header.namelessWords,
  header.loneCorner,
  header.unitsRow,
  header.titlesUnderRun,
];

/** For the lines that need no columns to be judged. Here and below, the first rule that speaks decides. */
export const LINE_RULES = [
  line.dashes,
  line.durationLine,
  line.noteAbove,
  line.secondHeader,
  line.repeatedHeader,
  line.loneCell,
];

/** Each step sees the table without what the earlier ones passed over. */
export const STEPS: Step[] = [
  eachColumn(
    column.textColumn,
    column.beforeNames,
    column.detailHeading,
    column.ranks,
    column.scoreBeforeRun,
  ),
  whole(
    shape.rowForEachProblem,
    shape.colonAfterName,
    shape.transposed,
    shape.twoLinesEach,
    shape.boardWithoutTimes,
  ),
  eachRow(row.blockTitle, row.secondTable, row.describesProblems),
  whole(summary.summaryRows),
  whole(summary.summaryColumns),
  // A column of totals can spoil the evidence for a row of them.
  ifChanged(whole(summary.summaryRows)),
  eachColumn(column.repeatedHeading, column.outsideRun, column.knownWord),
  eachRow(row.falseTotal, row.noTimes, row.namedLikeSummary, row.noName, row.swallowedRows),
  whole(row.repeatedName, shape.pastScoreboard),
];

/** Where the option `problems` has said which they are, no column is judged. */
function eachColumn(...rules: column.ColumnRule[]): Step {
  return (draft) =>
    (draft.settings.problems ? [] : draft.candidates).flatMap((profile) => {
      const verdict = firstVerdict(rules, profile, draft);
      return verdict ? { ...verdict, column: profile.column } : [];
    });
}

function eachRow(...rules: row.RowRule[]): Step {
  return (draft) =>
    draft.examined.flatMap((examined) => {
      const verdict = firstVerdict(rules, examined, draft);
      return verdict
        ? {
            ...verdict,
            row: examined.row,
            column: examined.name ? draft.names : labelColumn(draft, examined.row, draft.names),
          }
        : [];
    });
}

/** For the rules that must see many rows or columns at once. */
function whole(...rules: Step[]): Step {
  return (draft) => rules.flatMap((rule) => rule(draft).map((finding) => ({ ...finding, rule: rule.name })));
}

function ifChanged(step: Step): Step {
  return (draft) => (draft.isChanged ? step(draft) : []);
}
