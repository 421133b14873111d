import { letters } from "../../contest/names.ts";
import { LIMITS } from "../../limits.ts";
import { RudolfError } from "../../messages/error.ts";
import { figure, quoted } from "../../messages/phrases.ts";
import type { Reading } from "../bytes/reading.ts";
import {
  type Board,
  type Entry,
  noDuration,
  OTHER_RULES,
  placesBy,
  RANKED_APART,
  UNFINISHED,
} from "./board.ts";
import { type Feed, type Item, minutesIn, refusal } from "./clics-feed.ts";
import { talliesOf } from "./clics-results.ts";

/** PC^2 writes "undefined" for a name that it lacks. */
const textOf = (value: unknown): string | undefined =>
  typeof value === "string" && value !== "" && value !== "undefined" ? value : undefined;

/** The board that an event feed's submissions and judgements come to. */
export function clicsBoard(feed: Feed, { settings, warnings }: Reading): Board {
  const [contest, state] = [feed.contest.get(""), feed.state.get("")];
  const end = contest?.duration ? minutesIn(contest.duration, "duration", contest.line) : settings.duration;
  if (end !== undefined && !(end > 0 && end <= LIMITS.minutes))
    throw refusal(
      "out_of_range",
      `The duration must be from 1 to ${figure(LIMITS.minutes)} minutes.`,
      contest?.line ?? 1,
    );
  const isIcpc = contest?.scoreboard_type !== "score";
  if (!isIcpc) warnings.add(OTHER_RULES, "points");
  if (state && !state.ended) warnings.add(UNFINISHED, "the feed stops before the contest's end");

  const problems = [...feed.problems].sort(([, a], [, b]) => Number(a.ordinal) - Number(b.ordinal) || 0);
  const teams = [...feed.teams].filter(([, team]) => !isHidden(team, feed));
  if (problems.length === 0 || teams.length === 0) {
    const cause = `The event feed has no ${teams.length === 0 ? "teams" : "problems"}.`;
    throw new RudolfError("bad_scoreboard", `${cause} Fetch all of it, once the contest is over.`);
  }
  if (end === undefined) noDuration("The event feed");
  const ids = teams.map(([id]) => id);
  const tallies = talliesOf(feed, ids, Math.max(end, settings.duration ?? 0), isIcpc, warnings);
  // Sums of fractions can differ in their last bits.
  const points = tallies.map((tally) => Math.round(tally.points * 1e6));
  const lastGains = tallies.map(({ lastGain }) => lastGain);
  const places = isIcpc ? [] : placesBy(points, lastGains);
  const blocks = teams.map(([, team]) => blockOf(team, feed));
  const main = blocks.filter(Number.isFinite).reduce((least, block) => Math.min(least, block), Infinity);
  const shown = new Map<unknown, number>();
  for (const [, { display_name }] of teams) shown.set(display_name, (shown.get(display_name) ?? 0) + 1);

  const entries = teams.map(([id, team], index): Entry => {
    const organization = feed.organizations.get(String(team.organization_id));
    // The name to display is often the university's, which several teams may share.
    const names = [team.display_name, team.name].flatMap((name) => textOf(name) ?? []);
    const name = (shown.get(team.display_name) === 1 ? names[0] : names.at(-1)) ?? id;
    if (blocks[index] > main) warnings.add(RANKED_APART, quoted(name));
    return {
      name,
      otherNames: names,
      organization: textOf(organization?.formal_name) ?? textOf(organization?.name),
      isOfficial: !(blocks[index] > main),
      place: places[index],
      results: () =>
        problems.map(([id]) => tallies[index].results.get(id) ?? { minute: Number.NaN, wrongTries: 0 }),
    };
  });
  const cost = contest?.penalty_time ?? 20;
  const tryMinutes = Number.isFinite(Number(cost))
    ? Number(cost)
    : minutesIn(cost, "penalty_time", contest?.line ?? 1);
  return {
    name: textOf(contest?.formal_name) ?? textOf(contest?.name),
    problems: problems.map(([, { label }], index) => textOf(label) ?? letters(index)),
    entries,
    end: () => end,
    scoring: { isIcpc, ties: "last-solve", tryMinutes: Math.max(0, tryMinutes) },
    countsLate: () => false,
  };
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
