import { hintOf, namesParticipants } from "../../text/labels.ts";
import { listing } from "../../text/name-list.ts";
import type { Table } from "../1-header/table.ts";
import type { Profile } from "./column-profile.ts";

/** The column that holds the names, wherever it stands. `profiles` leaves out those known to be problems. */
export function findNames(
  { grid, rows, headings }: Table,
  profiles: Profile[],
  firstProblem: number,
): number {
  const [first] = profiles;
  const texts = profiles.filter(
    ({ times, words, mistyped, sampled }) => words + mistyped > Math.max(times, sampled / 2),
  );
  const worded = texts.filter(({ words, names }) => words > 0 && names > 0);
  const isLeading = (profile: Profile): boolean =>
    profile.column <= Math.min(worded[0]?.column ?? first.column + 1, firstProblem) &&
    (profile === first || profile.filled > 0);
  // Whatever its heading, a column that repeats itself does not hold the names where another tells the rows apart.
  const most = Math.max(
    0,
    ...worded.map(({ hint, names }) => (hint === "affiliation" || hint === "detail" ? 0 : names)),
  );
  const choices = [
    texts.filter(({ hint }) => hint === "team"),
    texts.filter(({ hint }) => hint === "person"),
    // The heading may span the rank and the name.
    worded.filter(({ column, heading }) => !heading && namesParticipants(hintOf(headings[column - 1] ?? ""))),
    profiles.filter((profile) => namesParticipants(profile.hint) && isLeading(profile)),
    // "Time" is a team in Portuguese, and so may be any word that only sometimes names a detail.
    worded.filter(
      ({ meaning = "perhaps", hint }) => hint !== "affiliation" && /problem|index|perhaps/.test(meaning),
    ),
    worded.filter(({ hint }) => hint === "affiliation"),
  ]
    .map((found) => found.filter(({ words, names }) => words === 0 || names * 1.5 > most))
    .find((found) => found.length > 0);
  // Of "Team" and "Team size", or of two text columns, the names differ the most.
  if (choices) return choices.reduce((best, next) => (next.names > best.names * 1.2 ? next : best)).column;

  if (first?.column < firstProblem) {
    const areTimes =
      first.heading && first.meaning !== "index" && first.times > 0 && first.times === first.filled;
    if (!areTimes) return first.column;
    // A table whose names are all missing has an empty column before its problems.
  } else if (firstProblem > 0 && firstProblem < Infinity) return firstProblem - 1;
  throw grid
    .error(
      "bad_table",
      "A column must hold the names. Add one before the problems.",
      rows[0],
      first?.column ?? 0,
    )
    .advise(first && { when: "If these numbers are names", mend: listing("names", [first.heading]) });
}
