// Every rule, in the order it is applied. docs/sheets.md has a row for each, and the tests have its examples.

import type { Draft, Row, Step } from "../draft.ts";
import { type Finding, firstVerdict, labelColumn } from "../findings.ts";
import { endRows } from "../sample.ts";
import * as column from "./column-rules.ts";
import * as header from "./header-rules.ts";
import * as line from "./line-rules.ts";
import * as oddColumn from "./odd-column-rules.ts";
import * as oddRow from "./odd-row-rules.ts";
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
  line.besideTable,
  line.noteAbove,
  line.secondHeader,
  line.repeatedHeader,
  line.loneCell,
];

/** Each step sees the table without what the earlier ones passed over. */
export const FIRST_STEPS: Step[] = [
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
  eachRow(row.secondTable),
  whole(oddRow.footers),
  eachRow(row.blockTitle, row.describesProblems),
];

/** A column that is no problem can hide a summary row, and the other way round, so these go on while they find any. */
export const REPEATED_STEPS: Step[] = [
  whole(summary.summaryRows),
  unlessListed(whole(summary.summaryColumns)),
  whole(summary.groupSummary),
  unlessListed(whole(oddColumn.ownScore)),
  eachColumn(oddColumn.places, oddColumn.smallCounts, oddColumn.beyondDuration, oddColumn.nearConstant),
];

/** What is left in doubt is read as it stands, with a warning. */
export const LAST_STEPS: Step[] = [
  eachColumn(column.repeatedHeading, column.outsideRun, column.knownWord),
  eachRow(row.falseTotal, row.noTimes, row.namedLikeSummary, row.noName, row.swallowedRows),
  eachEndRow(oddRow.outOfScale, oddRow.setOff, oddRow.belowSummary, oddRow.roundNumbers, oddRow.loneNumber),
  whole(summary.nearSummaryRow, row.repeatedName, shape.pastScoreboard),
  unlessListed(whole(summary.nearSummaryColumn)),
];

function eachColumn(...rules: column.ColumnRule[]): Step {
  return unlessListed((draft) =>
    draft.candidates.flatMap((profile) => {
      const verdict = firstVerdict(rules, profile, draft);
      return verdict ? { ...verdict, column: profile.column } : [];
    }),
  );
}

/** Where the option `problems` has said which they are, no column is judged. */
function unlessListed(step: Step): Step {
  return (draft) => (draft.settings.problems ? [] : step(draft));
}

function eachRow(...rules: row.RowRule[]): Step {
  return (draft) => judged(draft.examined, rules, draft);
}

function eachEndRow(...rules: row.RowRule[]): Step {
  return (draft) => judged(endRows(draft), rules, draft);
}

function judged(rows: Row[], rules: row.RowRule[], draft: Draft): Finding[] {
  const findings: Finding[] = [];
  for (const each of rows) {
    const verdict = firstVerdict(rules, each, draft);
    if (verdict)
      findings.push({ ...verdict, row: each.row, column: labelColumn(draft, each.row, draft.names) });
  }
  return findings;
}

/** For the rules that must see many rows or columns at once. */
function whole(...rules: Step[]): Step {
  return (draft) => rules.flatMap((rule) => rule(draft).map((finding) => ({ ...finding, rule: rule.name })));
}
