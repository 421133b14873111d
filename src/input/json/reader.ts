import type { ZodMiniType } from "zod/mini";
import { type ContestSink, pour, UNSOLVABLE } from "../../contest/contest.ts";
import { IntList } from "../../contest/int-list.ts";
import { defaultName } from "../../contest/names.ts";
import { type ErrorCode, RudolfError } from "../../error.ts";
import { LIMITS } from "../../limits.ts";
import { counted, figure } from "../../phrases.ts";
import { minutesCalled, nearestMinute, notANumber, ROUNDED } from "../number.ts";
import type { Chunks, Reading } from "../source.ts";
import { wholeText } from "../text.ts";
import { CONTEST, CONTESTS, NAME, PARTICIPANT } from "./schema.ts";
import { locate, type Path, parseJson } from "./syntax.ts";

/** Reads one contest, or `{"contests": [...]}`. Keys it does not know are passed over. */
export async function readJson(chunks: Chunks, sink: ContestSink, reading: Reading): Promise<void> {
  new JsonReader(await wholeText(chunks, reading), sink, reading).read();
}

class JsonReader {
  private readonly times = new IntList();
  private readonly text: string;
  private readonly sink: ContestSink;
  private readonly reading: Reading;

  constructor(text: string, sink: ContestSink, reading: Reading) {
    this.text = text;
    this.sink = sink;
    this.reading = reading;
  }

  read(): void {
    const root = parseJson(this.text);
    if (!(root && typeof root === "object" && "contests" in root)) {
      this.readContest(root, []);
      return;
    }
    const misplaced = ["duration", "problems", "participants"].find((key) => key in root);
    if (misplaced)
      throw this.error("bad_json", [misplaced], 'stands beside "contests". Move it into a contest.');
    const { contests } = this.check(CONTESTS, root, []);
    this.limit(contests, LIMITS.contests, ["contests"]);
    for (const [index, contest] of contests.entries()) this.readContest(contest, ["contests", index]);
  }

  private readContest(value: unknown, path: Path): void {
    const contest = this.check(CONTEST, value, path);
    const duration =
      this.reading.settings.duration ?? this.readDuration(contest.duration, [...path, "duration"]);
    const problemNames = contest.problems?.map((name, index) =>
      this.check(NAME, name, [...path, "problems", index]),
    );
    let problems = problemNames?.length;

    this.times.length = 0;
    const participantNames = contest.participants.map((participant, index) => {
      const { name, times } = this.check(PARTICIPANT, participant, [...path, "participants", index]);
      problems ??= times.length;
      this.readTimes(times, problems, [...path, "participants", index, "times"]);
      return name || defaultName(index);
    });
    const participants = participantNames.length;
    const header = {
      participants,
      problems: this.times.length / participants,
      duration,
      participantNames,
      problemNames,
    };
    pour(header, this.times.view(), this.sink);
  }

  private readDuration(value: unknown, path: Path): number {
    if (isMinutes(value)) return value;
    if (value !== undefined && value !== null) throw this.notMinutes(value, path);
    throw this.error(
      "no_duration",
      path,
      'is missing. Add it in minutes, as in "duration": 120, or set the duration option.',
    );
  }

  private readTimes(times: unknown[], problems: number, path: Path): void {
    this.limit(times, LIMITS.problems, path);
    if (times.length !== problems) {
      const mismatch = `has ${counted(times.length, "time")}, but the contest has ${counted(problems, "problem")}`;
      throw this.error("bad_json", path, `${mismatch}. Give one for each, with null for "cannot solve it".`);
    }
    for (let index = 0; index < problems; index++) {
      const time = times[index];
      this.times.push(time === null ? UNSOLVABLE : isMinutes(time) ? time : this.rounded(time, path, index));
    }
  }

  private rounded(time: unknown, row: Path, index: number): number {
    if (typeof time !== "number" || time <= 0 || nearestMinute(time) > LIMITS.minutes)
      throw this.notMinutes(time, [...row, index]);
    this.reading.warnings.add("rounded", ROUNDED, () => `${time} at ${spelled([...row, index])}`);
    return nearestMinute(time);
  }

  private check<T>(schema: ZodMiniType<T>, value: unknown, path: Path): T {
    const result = schema.safeParse(value);
    if (result.success) return result.data;
    const [issue] = result.error.issues;
    throw this.error("bad_json", [...path, ...(issue.path as Path)], `must be ${issue.message}.`);
  }

  private limit(list: unknown[], max: number, path: Path): void {
    if (list.length > max)
      throw this.error("too_large", path, `is limited to ${figure(max)} items. Split the input.`);
  }

  private notMinutes(value: unknown, path: Path): RudolfError {
    if (typeof value === "string")
      return this.error("not_a_number", path, "is text. Write whole minutes, without quotes.");
    const word = typeof value === "number" ? String(value) : JSON.stringify(value);
    return notANumber(word, minutesCalled(`minutes at ${spelled(path)}`), locate(this.text, path));
  }

  private error(code: ErrorCode, path: Path, complaint: string): RudolfError {
    return new RudolfError(code, `${spelled(path)} ${complaint}`, locate(this.text, path));
  }
}

function isMinutes(value: unknown): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= LIMITS.minutes;
}

/** A path as in `participants[0].times`. */
function spelled(path: Path): string {
  return (
    path
      .map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`))
      .join("")
      .slice(1) || "The JSON"
  );
}
