import { letters } from "../../contest/names.ts";
import type { Reading } from "../../decoding/reading.ts";
import {
  type Board,
  type Entry,
  noDuration,
  placesBy,
  RANKED_APART,
  type Result,
  UNFINISHED,
} from "../../extras/scoreboard/board.ts";
import { LIMITS } from "../../limits.ts";
import { RudolfError } from "../../messages/error.ts";
import { figure, quoted } from "../../messages/phrases.ts";
import { doubt, Warnings } from "../../messages/warnings.ts";
import { type Feed, type Item, minutesIn, refusal } from "./clics-feed.ts";
import { type Tally, talliesOf } from "./clics-results.ts";

/** A feed states no places, and judges differ on ties: DOMjudge lets equal points share a place. */
const BY_POINTS = doubt(
  "other_rules",
  "The contest was scored by points, not by ICPC rules. Its places were worked out from the points, and then from who reached them first, so the judge's own board may differ on ties. The best order counts only full solves and their times.",
);

type Team = Item<"teams"> & { id: string };

/** PC^2 writes "undefined" for a name that it lacks. */
const textOf = (value: unknown): string | undefined =>
  typeof value === "string" && value !== "" && value !== "undefined" ? value : undefined;

/** The board that an event feed's submissions and judgements come to. */
export function clicsBoard(feed: Feed, { settings, warnings }: Reading): Board {
  const contest = feed.contest.get("");
  const state = feed.state.get("");
  const end = endOf(contest) ?? settings.duration;
  const isIcpc = contest?.scoreboard_type !== "score";
  if (!isIcpc) warnings.say(BY_POINTS);
  if (state && !state.ended) warnings.add(UNFINISHED, "the feed stops before the contest's end");

  const problems = [...feed.problems].sort(([, a], [, b]) => Number(a.ordinal) - Number(b.ordinal) || 0);
  const teams = Array.from(feed.teams, ([id, team]) => ({ ...team, id })).filter(
    (team) => !isHidden(team, feed),
  );
  if (problems.length === 0 || teams.length === 0) {
    const cause = `The event feed has no ${teams.length === 0 ? "teams" : "problems"}.`;
    throw new RudolfError("bad_scoreboard", `${cause} Fetch all of it, once the contest is over.`);
  }
  if (end === undefined) noDuration("The event feed");

  const ids = teams.map(({ id }) => id);
  // A longer duration lets later submissions into the estimates, but never into the official results.
  const replayEnd = Math.max(end, settings.duration ?? 0);
  const replayed = talliesOf(feed, ids, { isIcpc, end: replayEnd }, warnings);
  const real = replayEnd > end ? talliesOf(feed, ids, { isIcpc, end }, new Warnings()) : replayed;
  const resultsIn = ({ results }: Tally): Result[] =>
    problems.map(([id]) => results.get(id) ?? { minute: Number.NaN, wrongTries: 0 });

  const places = isIcpc ? [] : placesByPoints(real);
  const entries = identitiesOf(teams, feed, warnings).map(
    (identity, at): Entry => ({
      ...identity,
      place: places[at],
      results: () => resultsIn(replayed[at]),
      realResults: real === replayed ? undefined : () => resultsIn(real[at]),
    }),
  );
  return {
    name: textOf(contest?.formal_name) ?? textOf(contest?.name),
    problems: problems.map(([, { label }], index) => textOf(label) ?? letters(index)),
    entries,
    end: () => end,
    scoring: { isIcpc, ties: "last-solve", tryMinutes: tryMinutesOf(contest) },
    countsLate: () => false,
  };
}

function endOf(contest: Item<"contest"> | undefined): number | undefined {
  if (!contest?.duration) return undefined;
  const end = minutesIn(contest.duration, "duration", contest.line);
  if (end > 0 && end <= LIMITS.minutes) return end;
  throw refusal(
    "out_of_range",
    `The duration must be from 1 to ${figure(LIMITS.minutes)} minutes.`,
    contest.line,
  );
}

/** Older versions give it in minutes, and newer ones as a time. */
function tryMinutesOf(contest: Item<"contest"> | undefined): number {
  const cost = contest?.penalty_time ?? 20;
  const minutes = Number.isFinite(Number(cost))
    ? Number(cost)
    : minutesIn(cost, "penalty_time", contest?.line ?? 1);
  return Math.max(0, minutes);
}

function placesByPoints(tallies: Tally[]): number[] {
  // Sums of fractions can differ in their last bits.
  const points = tallies.map((tally) => Math.round(tally.points * 1e6));
  return placesBy(
    points,
    tallies.map(({ lastGain }) => lastGain),
  );
}

/** What each team is called, and whether it is on the main scoreboard. */
function identitiesOf(teams: Team[], feed: Feed, warnings: Warnings): Omit<Entry, "results">[] {
  const blocks = teams.map((team) => blockOf(team, feed));
  const mainBlock = blocks.filter(Number.isFinite).reduce((least, block) => Math.min(least, block), Infinity);
  const displayCounts = new Map<unknown, number>();
  for (const { display_name } of teams)
    displayCounts.set(display_name, (displayCounts.get(display_name) ?? 0) + 1);

  return teams.map((team, at) => {
    const names = [team.display_name, team.name].flatMap((name) => textOf(name) ?? []);
    // The name to display is often the university's, which several teams may share.
    const isDisplayShared = displayCounts.get(team.display_name) !== 1;
    const name = names.at(isDisplayShared ? -1 : 0) ?? team.id;
    const isRankedApart = blocks[at] > mainBlock;
    if (isRankedApart) warnings.add(RANKED_APART, quoted(name));
    const organization = feed.organizations.get(String(team.organization_id));
    return {
      name,
      otherNames: names,
      organization: textOf(organization?.formal_name) ?? textOf(organization?.name),
      isOfficial: !isRankedApart,
    };
  });
}

/** Where some of a team's groups have a sort order, as DOMjudge's categories do, the others only label it. */
function groupsOf({ group_ids }: Item<"teams">, feed: Feed): Item<"groups">[] {
  const groups = [group_ids].flat().flatMap((id) => feed.groups.get(String(id)) ?? []);
  const sorted = groups.filter(({ sortorder }) => Number.isFinite(sortorder));
  return sorted.length > 0 ? sorted : groups;
}

const isHidden = (team: Item<"teams">, feed: Feed): boolean =>
  team.hidden === true || groupsOf(team, feed).some(({ hidden }) => hidden === true);

/** Blocks are ranked apart, and the lowest is the main scoreboard. NaN if the feed does not say. */
function blockOf(team: Item<"teams">, feed: Feed): number {
  const main = feed.contest.get("")?.main_scoreboard_group_id;
  if (main) return [team.group_ids].flat().map(String).includes(String(main)) ? 0 : 1;
  return Number(groupsOf(team, feed)[0]?.sortorder ?? Number.NaN);
}
