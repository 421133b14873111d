import { type ContestSink, sendContest, UNSOLVABLE } from "../../contest/contest.ts";
import { defaultName } from "../../contest/names.ts";
import { JSON_SHAPE } from "../../decoding/bytes/other-files.ts";
import { type Json, lengthOf, nameIn } from "../../decoding/json/value.ts";
import type { Reading } from "../../decoding/reading.ts";
import { speaksOfTime, unitOf } from "../../decoding/text/labels.ts";
import {
  minutesCalled,
  nearestMinute,
  notANumber,
  ROUNDED,
  USUAL_DURATION,
} from "../../decoding/text/minutes.ts";
import { minutesIn } from "../../extras/sheet/duration/label-pairs.ts";
import { LIMITS } from "../../limits.ts";
import { IntList } from "../../lists/int-list.ts";
import { type RudolfError, unlessRefused } from "../../messages/error.ts";
import type { Advice } from "../../messages/mend.ts";
import { option } from "../../messages/message.ts";
import { counted, listed, quoted } from "../../messages/phrases.ts";
import { tellOfOptionKeys } from "./option-keys.ts";

const MOST_KEYS_NAMED = 8;

/** Reads Rudolf's own JSON: one contest, or `{"contests": [...]}`. Keys it does not know are passed over. */
export function sendContests(root: Json, sink: ContestSink, reading: Reading): void {
  const times = new IntList();
  const contests = root.field("contests");
  if (contests.kind === "missing") {
    sendJsonContest(root, times, sink, reading);
    return;
  }
  for (const field of ["duration", "problems", "participants"].map((key) => root.field(key)))
    if (field.kind !== "missing") throw field.error('stands beside "contests". Move it into a contest.');
  lengthOf(contests, "one or more contests", LIMITS.contests);
  tellOfOptionKeys(root, undefined, reading);
  contests.forEach((contest) => void sendJsonContest(contest, times, sink, reading));
}

function sendJsonContest(contest: Json, times: IntList, sink: ContestSink, reading: Reading): void {
  if (contest.kind !== "object") throw contest.error(`must be a contest. ${JSON_SHAPE}`);
  const titles = contest.field("problems");
  const rows = contest.field("participants");
  if (rows.kind !== "list") throw rows.error(`must be a list of participants. ${shapeWanted(contest)}`);
  let problems = titles.isAbsent ? 0 : lengthOf(titles, "the problems' names");
  const participants = lengthOf(rows, "one or more participants");
  const duration = reading.settings.duration ?? durationIn(contest);
  const problemNames = titles.isAbsent ? undefined : titles.map(nameIn);

  times.length = 0;
  const participantNames = rows.map((row) => {
    if (row.kind !== "object")
      throw row.error('must be a participant, as in {"name": "Rudolf", "times": [20, 15]}.');
    const given = row.field("name");
    const list = row.field("times");
    if (list.kind !== "list") throw list.error(`must be a list of times. ${shapeWanted(row)}`);
    const name = given.isAbsent ? "" : nameIn(given);
    const length = lengthOf(list, "one or more times", LIMITS.problems);
    // With no list of problems, the first row says how many there are.
    problems ||= length;
    if (length !== problems) {
      const mismatch = `has ${counted(length, "time")}, but the contest has ${counted(problems, "problem")}`;
      throw list.error(`${mismatch}. Give one for each, with null for "cannot solve it".`);
    }
    list.forEach((time) => void times.push(timeIn(time, reading)));
    return name || undefined;
  });
  tellOfOptionKeys(contest, participantNames[0] ?? defaultName(0), reading);
  const ownDuration = reading.settings.duration && unlessRefused(() => durationIn(contest));
  sendContest(
    { participants, problems, duration, ownDuration, participantNames, problemNames },
    times.view(),
    sink,
  );
}

/** The shape that is read, after the keys that an object has in its place. */
export function shapeWanted(object: Json): string {
  const keys = object.keys();
  if (keys.length === 0) return JSON_SHAPE;
  const named = listed(keys.slice(0, MOST_KEYS_NAMED).map(quoted), keys.length);
  return `Here the ${keys.length > 1 ? "keys are" : "key is"} ${named}. ${JSON_SHAPE}`;
}

function durationIn(contest: Json): number {
  const value = contest.field("duration");
  if (isMinutes(value.number)) return value.number;
  if (!value.isAbsent) throw notMinutes(value);
  const complaint = [
    'is missing. Add it in minutes, as in "duration": 120, or give it as the ',
    option("duration"),
    ".",
  ];
  throw value.error(complaint, "no_duration").advise(durationAdvice(contest));
}

/** Another key may give the duration, as "length" or "hours" would. */
function durationAdvice(contest: Json): Advice {
  const key = contest.keys().find((each) => speaksOfTime(each) || unitOf(each) !== undefined);
  if (key === undefined) return USUAL_DURATION;
  const { string, number } = contest.field(key);
  const minutes = minutesIn({ label: `duration ${key}`, value: string ?? `${number}` });
  const mend = isMinutes(minutes) ? { duration: `${minutes}` } : undefined;
  return { when: `If ${quoted(key)} gives it`, mend };
}

function timeIn(value: Json, { warnings }: Reading): number {
  if (value.kind === "null") return UNSOLVABLE;
  const time = value.number;
  if (isMinutes(time)) return time;
  if (!(time > 0 && nearestMinute(time) <= LIMITS.minutes)) throw notMinutes(value);
  warnings.add(ROUNDED, () => `${time} at ${value.path}`);
  return nearestMinute(time);
}

function isMinutes(value: number): boolean {
  return Number.isInteger(value) && value >= 1 && value <= LIMITS.minutes;
}

function notMinutes(value: Json): RudolfError {
  if (value.kind === "string")
    return value.error("is text. Write whole minutes, without quotes.", "not_a_number");
  const word = value.kind === "number" ? String(value.number) : value.kind;
  return notANumber(word, minutesCalled(`minutes at ${value.path}`), value.position);
}
