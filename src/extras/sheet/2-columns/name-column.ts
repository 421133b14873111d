import { hintOf, mayMeanTeam, namesParticipants } from "../../../decoding/text/labels.ts";
import { listing } from "../../../decoding/text/name-list.ts";
import type { Table } from "../1-header/table.ts";
import type { Profile } from "./column-profile.ts";

/** The column that holds the names, wherever it stands. `profiles` leaves out those known to be problems. */
export function findNames(table: Table, profiles: Profile[], firstProblem: number): number {
  const choices = likeliestColumns(table, profiles, firstProblem);
  // Of "Team" and "Team size", or of two text columns, the names differ the most.
  if (choices) return choices.reduce((best, next) => (next.names > best.names * 1.2 ? next : best)).column;

  const [first] = profiles;
  const standsBeforeProblems = first !== undefined && first.column < firstProblem;
  if (standsBeforeProblems && !looksLikeProblem(first)) return first.column;
  // A table whose names are all missing has an empty column before its problems.
  if (!standsBeforeProblems && firstProblem > 0 && firstProblem < Infinity) return firstProblem - 1;

  const message = "A column must hold the names. Add one before the problems.";
  const error = table.grid.error("bad_table", message, table.rows[0], first?.column ?? 0);
  throw error.advise(
    first && { when: "If these numbers are names", mend: listing("names", [first.heading]) },
  );
}

function looksLikeProblem({ heading, meaning, times, filled }: Profile): boolean {
  return heading !== "" && meaning !== "index" && times > 0 && times === filled;
}

/** The columns that have the best sign of holding names, if any has one. */
function likeliestColumns(
  { headings, settings }: Table,
  profiles: Profile[],
  firstProblem: number,
): Profile[] | undefined {
  const texts = profiles.filter(
    ({ times, words, mistyped, sampled }) => words + mistyped > Math.max(times, sampled / 2),
  );
  const worded = texts.filter(({ words, names }) => words > 0 && names > 0);

  /** For names that are numbers, such as "Team" over 1, 2, 3. They must come before any text or problem. */
  function leads(profile: Profile): boolean {
    const lastLeading = Math.min(worded[0]?.column ?? profiles[0].column + 1, firstProblem);
    return profile.column <= lastLeading && (profile === profiles[0] || profile.filled > 0);
  }
  const isUnderSpanningHeading = ({ column, heading }: Profile): boolean =>
    !heading && namesParticipants(hintOf(headings[column - 1] ?? ""));
  const hasNeutralHeading = ({ meaning, hint }: Profile): boolean =>
    hint !== "affiliation" && (!meaning || ["problem", "index", "perhaps"].includes(meaning));

  const bestSignFirst = [
    texts.filter(({ hint }) => hint === "team"),
    worded.filter(({ heading }) => mayMeanTeam(heading)),
    // A judge shows each team's login too.
    texts.filter(
      ({ hint, heading }) => hint === "person" && !(settings.times === "clock" && /^user/i.test(heading)),
    ),
    texts.filter(({ hint }) => hint === "person"),
    worded.filter(isUnderSpanningHeading),
    profiles.filter((profile) => namesParticipants(profile.hint) && leads(profile)),
    worded.filter(hasNeutralHeading),
    worded.filter(({ hint }) => hint === "affiliation"),
  ];

  // Whatever its heading, a column that repeats itself does not hold the names where another tells the rows apart.
  const rivals = worded.filter(({ hint }) => hint !== "affiliation" && hint !== "detail");
  const mostNames = Math.max(0, ...rivals.map(({ names }) => names));
  const tellsRowsApart = ({ words, names }: Profile): boolean => words === 0 || names * 1.5 > mostNames;
  return bestSignFirst.map((columns) => columns.filter(tellsRowsApart)).find((columns) => columns.length > 0);
}
