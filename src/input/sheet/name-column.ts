import { namesParticipants } from "./labels.ts";
import { filledIn, type Profile } from "./profile.ts";
import type { Table } from "./table.ts";

/** The column that holds the names, wherever it stands. `profiles` leaves out those known to be problems. */
export function findNames(table: Table, profiles: Profile[], firstProblem: number | undefined): number {
  const texts = profiles.filter(
    ({ times, words, mistyped, sampled }) => words + mistyped > Math.max(times, sampled / 2),
  );
  const worded = texts.filter(({ words, names }) => words > 0 && names > 0);
  const headed = ({ hint }: Profile): boolean => namesParticipants(hint);
  const [first] = profiles;
  const isLeading = (profile: Profile): boolean =>
    profile.column <=
    Math.min(worded[0]?.column ?? first.column + 1, firstProblem ?? Number.POSITIVE_INFINITY);

  const choices = [
    texts.filter(({ hint }) => hint === "team"),
    texts.filter(({ hint }) => hint === "person"),
    profiles.filter(
      (profile) => headed(profile) && isLeading(profile) && (profile === first || filledIn(profile) > 0),
    ),
    worded.filter(({ meaning }) => !meaning || meaning === "problem" || meaning === "index"),
    worded.filter(({ hint }) => hint === "affiliation"),
  ].find((found) => found.length > 0);
  // Of "Team" and "Team size", or of two text columns, the names differ the most.
  if (choices) return choices.reduce((best, next) => (next.names > best.names * 1.2 ? next : best)).column;

  // A table whose names are all missing has an empty column before its problems.
  if (!first || (firstProblem ?? first.column + 1) <= first.column) {
    if (firstProblem) return firstProblem - 1;
  } else if (
    !first.heading ||
    first.meaning === "index" ||
    first.times < filledIn(first) ||
    first.times === 0
  ) {
    return first.column;
  }
  const message =
    'A column must hold the names. Add one, or if these numbers are names, head their column "Team".';
  throw table.grid.error("bad_table", message, table.rows[0], first?.column ?? 0);
}
