import { namesParticipants } from "../text/labels.ts";
import { setting } from "../text/name-list.ts";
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

  const isAside = ({ hint }: Profile): boolean => hint === "affiliation" || hint === "detail";
  const most = worded.reduce(
    (count, profile) => (isAside(profile) ? count : Math.max(count, profile.names)),
    0,
  );
  // Whatever its heading, a column that repeats itself does not hold the names where another tells the rows apart.
  const tellsApart = (profile: Profile): boolean => profile.words === 0 || profile.names * 1.5 > most;

  const choices = [
    texts.filter(({ hint }) => hint === "team"),
    texts.filter(({ hint }) => hint === "person"),
    profiles.filter(
      (profile) => headed(profile) && isLeading(profile) && (profile === first || filledIn(profile) > 0),
    ),
    // "Time" is a team in Portuguese, and so may be any word that only sometimes names a detail.
    worded.filter(
      ({ meaning, hint }) =>
        hint !== "affiliation" && (!meaning || ["problem", "index", "perhaps"].includes(meaning)),
    ),
    worded.filter(({ hint }) => hint === "affiliation"),
  ]
    .map((found) => found.filter(tellsApart))
    .find((found) => found.length > 0);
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
  const message = `A column must hold the names. Add one, or set ${setting("names", [first?.heading ?? "Team"])} if these numbers are names.`;
  throw table.grid.error("bad_table", message, table.rows[0], first?.column ?? 0);
}
