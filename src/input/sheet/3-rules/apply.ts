import type { Table } from "../1-header/table.ts";
import type { Finding } from "../findings.ts";
import type { Draft, Step } from "./draft.ts";
import { FIRST_STEPS, LAST_STEPS, REPEATED_STEPS } from "./order.ts";

const MOST_ROUNDS = 3;

/** Names the row or the column of a finding. */
const subjectOf = ({ row, column }: Finding): number => row ?? -1 - column;

/** The draft after every rule. What is `known` comes first, and a doubt gives way to what was said of the whole table. */
export function applyRules(start: Draft, known: Finding[]): Draft {
  const earlier = start.whole?.findings;
  const said = new Map(earlier?.map((finding) => [subjectOf(finding), finding]));
  function settled(finding: Finding): Finding | [] {
    const { why, action, code } = finding;
    const before = said.get(subjectOf(finding));
    const stands = action === "refuse" ? !before : action === "skip" && before?.why;
    return !earlier || !why || code === "doubtful_table" || stands ? finding : (before ?? []);
  }
  const apply = (draft: Draft, step: Step): Draft => advanced(draft, step(draft).flatMap(settled));
  let draft = FIRST_STEPS.reduce(apply, advanced(start, known));
  const sizeOf = ({ rows, problems }: Draft): number => rows.length + problems.length;
  for (let round = 0, size = 0; round < MOST_ROUNDS && size !== sizeOf(draft); round++) {
    size = sizeOf(draft);
    draft = REPEATED_STEPS.reduce(apply, draft);
  }
  return LAST_STEPS.reduce(apply, draft);
}

/** The draft without what was passed over. */
function advanced(draft: Draft, found: Finding[]): Draft {
  if (found.length === 0) return draft;
  const rows = rowsLeft(draft, found);
  const gone = new Set(found.filter(({ action }) => action === "skip").map(subjectOf));
  // One reason to doubt a row or a column is enough, and none is needed once it is passed over.
  const seen = new Set<string>();
  const findings = [...draft.findings, ...found].filter((finding) => {
    const isMoot =
      finding.action === "keep" && finding.code !== "doubtful_table" && gone.has(subjectOf(finding));
    return !isMoot && seen.size < seen.add(`${finding.action} ${finding.code} ${subjectOf(finding)}`).size;
  });
  return {
    ...draft,
    rows,
    examined: rows === draft.rows ? draft.examined : draft.examined.filter(({ row }) => !gone.has(row)),
    candidates: draft.candidates.filter(({ column }) => !gone.has(-1 - column)),
    problems: gone.size > 0 ? draft.problems.filter((column) => !gone.has(-1 - column)) : draft.problems,
    findings,
  };
}

/** Throws if a finding refuses the table. */
export function rowsLeft({ grid, header, rows }: Table, findings: Finding[]): Int32Array {
  const refusal = findings.find(({ action }) => action === "refuse");
  if (refusal)
    throw grid
      .error("bad_table", `${refusal.why}`, refusal.row ?? header, refusal.column)
      .advise(refusal.advice);
  const gone = new Set(
    findings.flatMap(({ action, row = -1 }) => (action === "skip" && row >= rows[0] ? row : [])),
  );
  return gone.size === 0 ? rows : rowsBut(rows, (row) => gone.has(row));
}

/** As `filter`, which is several times as slow on a typed array. */
export function rowsBut(rows: Int32Array, isGone: (row: number) => boolean): Int32Array {
  const left = new Int32Array(rows.length);
  let count = 0;
  for (const row of rows) if (!isGone(row)) left[count++] = row;
  return left.subarray(0, count);
}
