// A CLICS event feed tells of each change to a contest. Here they are played through, to its last state.
import { isUtf8 } from "node:buffer";
import { LIMITS } from "../../limits.ts";
import { type ErrorCode, RudolfError } from "../../messages/error.ts";
import { size } from "../../messages/phrases.ts";
import type { Chunks } from "../bytes/source.ts";
import { eachLine } from "../text/lines.ts";

/** The types that a board needs, with the fields that it needs of each. */
const KEPT = {
  contest: ["duration", "penalty_time", "scoreboard_type"],
  state: ["started", "ended"],
  "judgement-types": ["solved", "penalty"],
  problems: ["label", "ordinal"],
  groups: ["hidden"],
  organizations: ["name", "formal_name"],
  teams: ["name", "display_name", "organization_id", "group_ids", "hidden"],
  submissions: ["team_id", "problem_id", "contest_time"],
  judgements: ["submission_id", "judgement_type_id", "current", "valid"],
} as const;

type Type = keyof typeof KEPT;
/** `line` is where it was last told of. */
export type Item<T extends Type> = Record<(typeof KEPT)[T][number], unknown> & { line: number };
/** Each type's items by their ids, in the order they first came. `deleted` has a type and an id each. */
export type Feed = { [T in Type]: Map<string, Item<T>> } & { deleted: Set<string> };

/** What an item takes besides its fields' text. */
const ITEM_BYTES = 160;
/** Nearly all of a feed is test cases, and this saves parsing them. */
const PLAINLY_A_RUN = /^\{(?: ?"(?:id|token|op)": ?"[^"\\]*",)* ?"type": ?"runs"/;

export async function feedOf(chunks: Chunks): Promise<Feed> {
  const feed = new Map(Object.keys(KEPT).map((type) => [type, new Map<string, object>()]));
  const deleted = new Set<string>();
  let kept = 0;

  await eachLine(chunks, (bytes, line) => {
    if (PLAINLY_A_RUN.test(bytes.toString("latin1", 0, 80))) return;
    const event = eventIn(bytes, line);
    const type = event?.type === "contests" ? "contest" : event?.type;
    const items = feed.get(String(type));
    if (!event || !items) return;
    const { op, data } = event;
    const fields = KEPT[type as Type];
    // In the oldest shape a line's own id is the event's, and so the item's comes first.
    const idOf = (item?: { id?: unknown }): string =>
      type === "contest" || type === "state" ? "" : String(item?.id ?? event.id);
    if (Array.isArray(data)) items.clear();
    for (const item of [data].flat() as (Record<string, unknown> | undefined)[]) {
      if (op === "delete" || !item) {
        if (items.delete(idOf(item))) deleted.add(`${type} ${idOf(item)}`);
      } else {
        const slim = Object.fromEntries([["line", line], ...fields.map((field) => [field, item[field]])]);
        kept +=
          sizeOf(slim) - sizeOf(items.get(idOf(item))) + (items.has(idOf(item)) ? 0 : idOf(item).length);
        items.set(idOf(item), slim);
      }
    }
    if (kept > LIMITS.feedKeptBytes)
      throw refusal(
        "too_large",
        `A feed's teams, submissions and judgements are limited to ${size(LIMITS.feedKeptBytes)}. Send one contest's.`,
        line,
      );
  });
  return { ...Object.fromEntries(feed), deleted } as Feed;
}

const sizeOf = (item?: object): number =>
  item ? ITEM_BYTES + JSON.stringify(Object.values(item)).length : 0;

function eventIn(bytes: Buffer, line: number): Record<string, unknown> | undefined {
  if (!isUtf8(bytes))
    throw refusal("bad_encoding", "This line is not UTF-8, as a feed must be. Fetch it again.", line);
  const text = bytes.toString().trim();
  if (text === "") return undefined;
  try {
    const event = JSON.parse(text);
    if (typeof event.type === "string") return event;
  } catch {}
  const mend = "If it is the last, the download was cut short: fetch the feed again, or delete the line.";
  throw refusal(
    "bad_json",
    `Each line of an event feed is one event in JSON, and this one is not. ${mend}`,
    line,
  );
}

export function refusal(code: ErrorCode, message: string, line: number): RudolfError {
  return new RudolfError(code, message, { line, column: 1 });
}
