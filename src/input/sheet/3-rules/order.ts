// Every rule, in the order it is applied, after the two that find the header. docs/sheets.md has a row for each.
import * as line from "../1-header/line-rules.ts";
import type { Profile } from "../2-columns/column-profile.ts";
import { labelled } from "../2-columns/column-roles.ts";
import { firstVerdict, type Rule } from "../findings.ts";
import * as column from "./column-rules.ts";
import type { Draft, Row, Step } from "./draft.ts";
import * as row from "./row-rules.ts";
import { endRows } from "./sampled-times.ts";
import * as shape from "./shape-rules.ts";
import * as summary from "./summary-rules.ts";

/** For the lines that need no columns to be judged. Here and below, the first rule that speaks decides. */
export const LINE_RULES = [line.frameLine, line.aboveHeader, line.moreHeader, line.loneCell];

/** Each step sees the table without what the earlier ones passed over. */
export const FIRST_STEPS: Step[] = [
  unlessListed(whole(shape.rowForEachProblem, shape.colonAfterName, shape.transposed)),
  eachColumn(column.textColumn, column.leadingColumn, column.detailHeading),
  whole(shape.pastedBoard, row.footers),
  eachRow(row.labelRow),
];

/** A column that is no problem can hide a summary row, and the other way round, so these go on while they find any. */
export const REPEATED_STEPS: Step[] = [
  eachColumn(column.places),
  whole(summary.summaryRows),
  unlessListed(whole(summary.summaryColumns)),
  whole(summary.groupSummary),
  unlessListed(whole(column.ownScore)),
  eachColumn(column.smallCounts, column.beyondDuration, column.nearConstant),
];

/** What is only odd is mostly read as it stands, with a doubt. */
export const LAST_STEPS: Step[] = [
  unlessListed(whole(column.repeatedHeading)),
  eachColumn(column.oddHeading),
  eachRow(row.summaryName, row.noTimes, row.oddName),
  judged(endRows, [row.outlier, row.belowSummary, row.oddOneOut]),
  whole(row.repeatedName, shape.pastScoreboard),
];

/** Where the option `problems` has said which they are, no column is judged. */
function unlessListed(step: Step): Step {
  return (draft) => (draft.settings.problems ? [] : step(draft));
}

/** For those outside the run. */
function eachColumn(...rules: Rule<Profile, Draft>[]): Step {
  return (draft) =>
    draft.candidates.flatMap((profile) => {
      const verdict = !draft.run.has(profile.column) && firstVerdict(rules, profile, draft);
      return verdict ? { ...verdict, column: profile.column, label: profile.heading } : [];
    });
}

function eachRow(...rules: Rule<Row, Draft>[]): Step {
  return judged(({ examined }) => examined, rules);
}

function judged(rowsOf: (draft: Draft) => Row[], rules: Rule<Row, Draft>[]): Step {
  return (draft) =>
    rowsOf(draft).flatMap((each) => {
      const verdict = firstVerdict(rules, each, draft);
      return verdict ? { ...verdict, ...labelled(draft, each.row) } : [];
    });
}

/** For the rules that must see many rows or columns at once. */
function whole(...rules: Step[]): Step {
  return (draft) => rules.flatMap((rule) => rule(draft).map((finding) => ({ ...finding, rule: rule.name })));
}
