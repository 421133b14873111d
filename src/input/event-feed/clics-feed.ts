// A CLICS event feed tells of each change to a contest. Here they are played through, to its last state.

import { isUtf8 } from "node:buffer";
import { MINUTE } from "../../contest/official.ts";
import type { Chunks } from "../../decoding/bytes/source.ts";
import { tapeOf } from "../../decoding/json/tape.ts";
import { eachLine } from "../../decoding/text/lines.ts";
import { LIMITS } from "../../limits.ts";
import { type ErrorCode, RudolfError } from "../../messages/error.ts";
import type { Sentence } from "../../messages/message.ts";
import { size } from "../../messages/phrases.ts";

/** The types that a board needs, with the fields that it needs of each. */
const KEPT = {
  contest: ["name", "formal_name", "duration", "penalty_time", "scoreboard_type", "main_scoreboard_group_id"],
  state: ["started", "ended"],
  "judgement-types": ["solved", "penalty"],
  problems: ["label", "ordinal", "max_score"],
  groups: ["hidden", "sortorder"],
  organizations: ["name", "formal_name"],
  teams: ["name", "display_name", "organization_id", "group_ids", "hidden"],
  submissions: ["team_id", "problem_id", "contest_time"],
  judgements: [
    "submission_id",
    "judgement_type_id",
    "simplified_judgement_type_id",
    "score",
    "current",
    "valid",
  ],
} as const;

type Type = keyof typeof KEPT;
/** `line` is where it was last told of, and `bytes` what it counts against the limit. */
type Held = { line: number; bytes: number };
export type Item<T extends Type> = Record<(typeof KEPT)[T][number], unknown> & Held;
type Parsed = Record<string, unknown>;
/** Each type's items by their ids, in the order they first came. `deleted` has a type and an id each. */
export type Feed = { [T in Type]: Map<string, Item<T>> } & { deleted: Set<string> };

/** What an item takes besides its fields' text. */
const ITEM_BYTES = 160;
const MOST_GROUPS = 1000;
/** A shorter line cannot take much memory, whatever it holds. */
const LONG_LINE = 2 ** 20;
/** Nearly all of a feed is test cases, and this saves parsing them. */
const PLAINLY_A_RUN = /^\{(?: ?"(?:id|token|op|contest_id)": ?"[^"\\]*",)* ?"(?:type|endpoint)": ?"runs"/;

/** A list or an object where the spec has none means nothing, and is never looked into. */
const plain = (value: unknown): unknown => (typeof value === "object" && value !== null ? Number.NaN : value);

export async function feedOf(chunks: Chunks): Promise<Feed> {
  const state = new FeedState();
  await eachLine(chunks, (bytes, line) => {
    if (PLAINLY_A_RUN.test(bytes.toString("latin1", 0, 80))) return;
    const event = eventIn(bytes, line);
    if (event) state.apply(event, line);
  });
  return state.feed();
}

/** The items that the events so far have left, kept within the limit on memory. */
class FeedState {
  private readonly byType = new Map(Object.keys(KEPT).map((type) => [type, new Map<string, Held>()]));
  private readonly deleted = new Set<string>();
  private bytes = 0;

  feed(): Feed {
    return { ...Object.fromEntries(this.byType), deleted: this.deleted } as Feed;
  }

  /** An event creates, changes or deletes one item. With a list for its data, it replaces all of its type. */
  apply(event: Parsed, line: number): void {
    const type = (event.type === "contests" ? "contest" : event.type) as Type;
    const items = this.byType.get(type);
    if (!items) return;
    const { op, data } = event;
    const removed = Array.isArray(data) ? [...items.keys()] : [];
    for (const id of removed) this.remove(items, id);

    const given = Array.isArray(data) ? data.filter((item) => item instanceof Object) : [data];
    for (const item of given as (Parsed | undefined)[]) {
      // In the oldest shape a line's own id is the event's, and so the item's comes first.
      const id = type === "contest" || type === "state" ? "" : String(plain(item?.id ?? event.id));
      if (op !== "delete" && item) this.put(items, id, neededOf(item, KEPT[type], id, line));
      else if (this.remove(items, id)) removed.push(id);
      if (this.bytes > LIMITS.feedKeptBytes) throw tooMuch(line);
    }
    for (const id of removed) if (!items.has(id)) this.noteDeleted(type, id);
  }

  private put(items: Map<string, Held>, id: string, item: Held): void {
    this.bytes += item.bytes - (items.get(id)?.bytes ?? 0);
    items.set(id, item);
  }

  /** Tells whether there was such an item. */
  private remove(items: Map<string, Held>, id: string): boolean {
    this.bytes -= items.get(id)?.bytes ?? 0;
    return items.delete(id);
  }

  private noteDeleted(type: Type, id: string): void {
    const key = `${type} ${id}`;
    if (!this.deleted.has(key)) this.bytes += ITEM_BYTES + id.length;
    this.deleted.add(key);
  }
}

/** An item with only the fields that a board needs. */
function neededOf(item: Parsed, fields: readonly string[], id: string, line: number): Held {
  const held: Parsed & Held = { line, bytes: ITEM_BYTES + id.length };
  for (const field of fields) {
    const value = item[field];
    held[field] =
      field === "group_ids" && Array.isArray(value) ? value.slice(0, MOST_GROUPS).map(plain) : plain(value);
    held.bytes += String(held[field] ?? "").length;
  }
  return held;
}

function eventIn(bytes: Buffer, line: number): Parsed | undefined {
  if (!isUtf8(bytes))
    throw refusal("bad_encoding", "This line is not UTF-8, as a feed must be. Fetch it again.", line);
  const text = bytes.toString().trim();
  if (text === "") return undefined;
  try {
    if (text.length > LONG_LINE) tapeOf(Buffer.from(text), 0, LIMITS.feedLineContainers);
    const event = JSON.parse(text);
    // Version 2021-11 calls the type an endpoint, and gives the contest itself none.
    event.type ??= event.endpoint ?? (event.contest_id && "contest");
    if (typeof event.type === "string") return event;
  } catch (error) {
    if (error instanceof RudolfError && error.code === "too_large")
      throw refusal(error.code, error.parts.sentence, line);
  }
  const mend = "If it is the last, the download was cut short: fetch the feed again, or delete the line.";
  throw refusal(
    "bad_json",
    `Each line of an event feed is one event in JSON, and this one is not. ${mend}`,
    line,
  );
}

function tooMuch(line: number): RudolfError {
  const limit = `A feed's teams, submissions and judgements are limited to ${size(LIMITS.feedKeptBytes)}.`;
  return refusal("too_large", `${limit} Send one contest's.`, line);
}

export function refusal(code: ErrorCode, sentence: Sentence, line: number): RudolfError {
  return new RudolfError(code, sentence, { line, column: 1 });
}

export function minutesIn(time: unknown, field: string, line: number): number {
  const [, sign, hours, minutes, seconds] = /^(-?)(\d+):(\d\d):(\d\d(?:\.\d+)?)$/.exec(String(time)) ?? [];
  if (!hours) throw refusal("bad_scoreboard", `Its ${field} must be a time, as in "1:30:00".`, line);
  const milliseconds = Math.round(((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000);
  return (sign ? -milliseconds : milliseconds) / MINUTE;
}
