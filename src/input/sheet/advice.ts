// Findings become warnings here: one of each kind, which ends with the option that overrules it.

import { letters } from "../../contest/names.ts";
import { figure, listed, quoted } from "../../messages/phrases.ts";
import type { WarningCode, Warnings } from "../../messages/warnings.ts";
import { namesParticipants } from "../text/labels.ts";
import { setting } from "../text/name-list.ts";
import type { Draft } from "./draft.ts";
import type { Finding } from "./findings.ts";
import type { Table } from "./table.ts";

const MOST_NAMED = 12;
const MOST_LISTED = 200;

/** The setting that leaves out the rows of these names, besides those that are left out already. */
export function withoutRows({ settings }: Table, names: string[]): string {
  return setting("without", [settings.without ?? [], ...new Set(names)].flat());
}

/** The setting that keeps the problems but for these. */
export function withoutColumns({ problems, heading }: Draft, columns: number[]): string {
  const left = problems.length > MOST_LISTED ? [] : problems.filter((column) => !columns.includes(column));
  return left.length > 0 ? setting("problems", left.map(heading).filter(Boolean)) : "the option problems";
}

export function tell(findings: Finding[], draft: Draft, warnings: Warnings): void {
  const { grid, header } = draft;
  const told = findings
    .filter(({ why }) => why)
    .sort((a, b) => (a.row ?? header) - (b.row ?? header) || a.column - b.column);
  const kinds = new Map<WarningCode, Finding[]>();
  for (const finding of told) {
    const { action, why, row, column } = finding;
    const code =
      finding.code ?? `${action === "skip" ? "skipped" : "doubtful"}_${row === undefined ? "column" : "row"}`;
    if (code === "doubtful_table") warnings.say(code, why, grid.position(row ?? header, column));
    else if (!kinds.get(code)?.push(finding)) kinds.set(code, [finding]);
  }
  // Several kinds of doubt about rows have one mend, so the last of them gives it for all.
  const doubted = told.filter(
    ({ action, row, code }) => action === "doubt" && row !== undefined && isMendedByWithout(code),
  );
  const lastDoubt = [...kinds.keys()].findLast((code) => doubted.includes(kinds.get(code)?.[0] as Finding));
  for (const [code, all] of kinds) {
    const [{ action, row, column }] = all;
    const advice =
      code === lastDoubt
        ? rowAdvice(doubted, draft)
        : doubted.includes(all[0])
          ? ""
          : adviceOn(code, all, draft);
    const message = `${action === "skip" ? "Passed over" : "Counted"} ${named(all, draft)}. ${advice}`;
    warnings.say(code, message.trim(), grid.position(row ?? header, column));
  }
}

const isMendedByWithout = (code?: WarningCode): boolean =>
  code !== "repeated_name" && code !== "doubtful_table";

/** The rows or columns, those with the same reason together. */
function named(findings: Finding[], { grid, heading }: Draft): string {
  const byReason = new Map<string, string[]>();
  for (const { why, row, column } of findings.slice(0, MOST_NAMED)) {
    const label = row === undefined ? heading(column) : grid.cell(row, column);
    const name =
      row === undefined
        ? label
          ? `column ${quoted(label)}`
          : `the unheaded column ${letters(column)}`
        : `row ${grid.position(row, column).line}${label && ` (${quoted(label)})`}`;
    byReason.set(why, [...(byReason.get(why) ?? []), name]);
  }
  const more = findings.length > MOST_NAMED ? [`and ${figure(findings.length - MOST_NAMED)} more`] : [];
  return [
    ...Array.from(byReason, ([why, names]) => `${listed(names)}${/^(as|by) /.test(why) ? "" : ","} ${why}`),
    ...more,
  ].join("; ");
}

const labelsOf = (findings: Finding[], { grid }: Draft): string[] =>
  findings
    .slice(0, MOST_LISTED)
    .map(({ row = 0, column }) => grid.cell(row, column))
    .filter(Boolean);

function rowAdvice(findings: Finding[], draft: Draft): string {
  const labels = labelsOf(findings, draft);
  if (labels.length === 0) return "Give a row a name, and then the option without can leave it out.";
  return `Set ${withoutRows(draft, labels)} to leave out what is no participant.`;
}

function adviceOn(code: WarningCode, findings: Finding[], draft: Draft): string {
  const columns = findings.map(({ column }) => column);
  const labels = labelsOf(findings, draft);
  const otherNames = namesAdvice(draft, code === "skipped_column" ? columns : undefined);
  if (code === "doubtful_column")
    return `Set ${withoutColumns(draft, columns)} to leave out what is no problem.`;
  if (code === "repeated_name")
    return `Keep one row each, for one contest${otherNames}, or set ${withoutRows(draft, labels)} to leave out all of that name.`;
  if (code === "skipped_row") {
    const quietly = labels.length > 0 ? `Set ${withoutRows(draft, labels)} to confirm that; a` : "A";
    return `${quietly} participant needs a name, times and a row between two others.`;
  }
  return `Set ${withoutColumns(draft, [])} to confirm that, adding any that is a problem${otherNames}.`;
}

/** Where another column tells the rows apart. Among columns passed over, only if no heading settled the names. */
function namesAdvice({ profiles, names, settings }: Draft, among?: number[]): string {
  const own = profiles.find(({ column }) => column === names);
  if (settings.names || (among && namesParticipants(own?.hint))) return "";
  const other = profiles.find(
    (profile) =>
      profile !== own &&
      profile.heading &&
      profile.words > profile.times &&
      (among?.includes(profile.column) ?? true) &&
      profile.names >= (own?.names ?? 0),
  );
  return other ? `, or set ${setting("names", [other.heading])} if those are the names` : "";
}
