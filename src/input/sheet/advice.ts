// Findings become warnings here: one for each code and level, with the mend that settles it.
import { letters, loose } from "../../contest/names.ts";
import type { Advice, Mend } from "../../messages/mend.ts";
import { figure, listed, quoted } from "../../messages/phrases.ts";
import { doubt, note, PASSED_OVER, type WarningCode, type Warnings } from "../../messages/warnings.ts";
import { alsoWithout, listing } from "../text/name-list.ts";
import type { Draft } from "./3-rules/draft.ts";
import { likelyDuration, minutesMeant, pairsOutside } from "./3-rules/likely-duration.ts";
import type { Finding, Subject } from "./findings.ts";

const MOST_NAMED = 12;
const MOST_LISTED = 600;

/** Leaves out these rows, besides those that are left out already. */
export function withoutRows({ settings, examined }: Draft, subjects: Subject[]): Mend | undefined {
  const rows = new Set(subjects.map(({ row }) => row));
  const others = examined.flatMap(({ row, name }) => (rows.has(row) ? [] : name));
  const labels = subjects.map(({ label }) => label);
  return others.length > 0 ? alsoWithout(settings, labels, others) : undefined;
}

/** Lists the problems, without those of these columns that are problems, and with those that are not. */
export function withOtherColumns(
  { problems, headings, heading }: Draft,
  columns: number[],
): Mend | undefined {
  if (problems.length > MOST_LISTED) return undefined;
  const isListed = (_: string, at: number): boolean => problems.includes(at) !== columns.includes(at);
  const others = headings.filter((text, at) => !isListed(text, at));
  return columns.every(heading) ? listing("problems", headings.filter(isListed), others) : undefined;
}

export function tell(findings: Finding[], draft: Draft, warnings: Warnings): void {
  const { grid, header } = draft;
  // A line that gives the duration was not passed over.
  const used = pairsOutside(draft).filter((pair) => minutesMeant(pair) === likelyDuration(draft));
  const told = findings
    .filter(
      ({ isSilent, action, row }) =>
        !isSilent && !(action === "skip" && used.some((pair) => pair.row === row)),
    )
    .sort((a, b) => (a.row ?? header) - (b.row ?? header) || a.column - b.column);
  const groups = new Map<string, Finding[]>();
  for (const finding of told) {
    const key = `${codeOf(finding)} ${finding.code === "doubtful_table" ? finding.why : !finding.why}`;
    if (!groups.get(key)?.push(finding)) groups.set(key, [finding]);
  }
  for (const group of groups.values()) {
    const [{ action, why, advice, row, column }] = group;
    const [code, position] = [codeOf(group[0]), grid.position(row ?? header, column)];
    if (code === "doubtful_table") warnings.say(doubt(code, `${why}`, advice), position);
    else if (why) {
      const sentence = `${action === "skip" ? PASSED_OVER : "Counted "}${withReasons(group, draft)}.`;
      warnings.say(doubt(code, sentence + (BY_HAND[code] ?? ""), adviceOn(code, group, draft)), position);
    } else {
      // To list the problems as they are would silence any doubt about one.
      const isDoubted = told.some((other) => other.why && other.row === undefined);
      const mend =
        row !== undefined ? withoutRows(draft, group) : isDoubted ? undefined : withOtherColumns(draft, []);
      const labels = group
        .slice(0, MOST_NAMED)
        .map((it) => (it.label ? quoted(it.label) : numberOf(it, draft)));
      const noun = (row === undefined ? "column" : "row") + (group.length > 1 ? "s" : "");
      warnings.say(note(code, `${PASSED_OVER}the ${noun} ${listed(labels, group.length)}.`, mend), position);
    }
  }
}

/** What no option can do. */
const BY_HAND: Partial<Record<WarningCode, string>> = {
  skipped_row: " To count such a row, give it a team's name and move it between two others.",
  repeated_name: " Keep one row each, for one contest.",
};

const codeOf = ({ code, action, row }: Finding): WarningCode =>
  code ?? `${action === "skip" ? "skipped" : "doubtful"}_${row === undefined ? "column" : "row"}`;

const numberOf = ({ row, column }: Subject, { grid }: Draft): string =>
  row === undefined ? letters(column) : `${grid.position(row, column).line}`;

/** The rows or columns, those with the same reason together. */
function withReasons(findings: Finding[], draft: Draft): string {
  const byReason = new Map<string, string[]>();
  for (const finding of findings.slice(0, MOST_NAMED)) {
    const [{ why = "", row, label }, number] = [finding, numberOf(finding, draft)];
    const name =
      row === undefined
        ? `column ${label ? quoted(label) : number}`
        : `row ${number}${label && ` (${quoted(label)})`}`;
    byReason.set(why, [...(byReason.get(why) ?? []), name]);
  }
  const parts = Array.from(
    byReason,
    ([why, names]) => `${listed(names)}${/^(though|perhaps|with) /.test(why) ? "," : ""} ${why}`,
  );
  return (
    parts.join("; ") +
    (findings.length > MOST_NAMED ? `; and ${figure(findings.length - MOST_NAMED)} more` : "")
  );
}

function adviceOn(code: WarningCode, findings: Finding[], draft: Draft): Advice {
  const columns = findings.map(({ column }) => column);
  const labels = findings.slice(0, 3).map(({ label }) => quoted(label));
  const it = listed(labels, findings.length);
  if (code === "repeated_name")
    return {
      when: "To tell them apart by another column",
      mend: draft.settings.without ? undefined : fullNames(draft),
    };
  if (findings[0].row !== undefined)
    return {
      when: code === "skipped_row" ? `To confirm leaving out ${it}` : `To leave out ${it}`,
      mend: withoutRows(draft, findings),
    };
  if (code === "doubtful_column")
    return { when: `To leave out ${it}`, mend: withOtherColumns(draft, columns) };
  const canCount = draft.profiles.every(
    ({ column, filled, times, zeros, marks }) =>
      !columns.includes(column) || filled === times - zeros + marks,
  );
  return {
    when: canCount ? `To count ${it}` : `To confirm leaving out ${it}`,
    mend: withOtherColumns(draft, canCount ? columns : []),
  };
}

/** The names joined with the nearest column of text that makes them all differ, as last names do. */
function fullNames({
  grid,
  profiles,
  problems,
  names,
  nameColumns,
  examined,
  headings,
  heading,
}: Draft): Mend | undefined {
  const tellsApart = (column: number): boolean =>
    new Set(examined.map(({ row, name }) => loose(`${name} ${grid.cell(row, column)}`))).size ===
    examined.length;
  const [other] = profiles
    .filter(({ column, words, times }) => words > times && !problems.includes(column) && tellsApart(column))
    .filter(({ column }) => headings.indexOf(heading(column)) === column)
    .sort((a, b) => Math.abs(a.column - names - 0.1) - Math.abs(b.column - names - 0.1));
  const columns =
    other?.column === names - 1 && other.hint === "person"
      ? [other.column, ...nameColumns]
      : [...nameColumns, other?.column];
  return other && listing("names", columns.map(heading));
}
