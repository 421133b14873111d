import { type Position, placed } from "./error.ts";
import { type Advice, advised, type Mend } from "./mend.ts";
import { listed } from "./phrases.ts";

/**
 * Stable names for what was passed over, rounded or guessed. docs/reference.md explains each, and a later release may
 * add more.
 *
 * @example
 * const code: WarningCode = "skipped_column";
 */
export type WarningCode =
  | "skipped_row"
  | "skipped_column"
  | "doubtful_row"
  | "doubtful_column"
  | "doubtful_table"
  | "repeated_name"
  | "no_times"
  | "nobody_solves"
  | "rounded"
  | "time_unit"
  | "guessed_encoding"
  | "guessed_duration"
  | "merged_cells"
  | "hidden_cells"
  | "other_sheets"
  | "late_solves"
  | "unfinished_board"
  | "score_mismatch"
  | "partial_board"
  | "other_rules"
  | "ignored_option"
  | "pasted_text"
  | "estimated_place";

/** A note asks for nothing. With a doubt, a place may be wrong, and a person should look. */
export type Level = "note" | "doubt";

/**
 * Something that was passed over, rounded or guessed.
 *
 * @example
 * const doubts: Warning[] = [];
 * await solve(input, { onWarning: (warning) => warning.level === "doubt" && doubts.push(warning) });
 */
export interface Warning {
  code: WarningCode;
  level: Level;
  /** What was done, and for a doubt how to overrule it. */
  message: string;
  line?: number;
  column?: number;
  mend?: Mend;
}

/** What a warning says, wherever it comes up. */
export interface Concern {
  code: WarningCode;
  level: Level;
  sentence: string;
  mend?: Mend;
}

/** A note's mend only confirms the reading, so its sentence does not mention it. */
export function note(code: WarningCode, sentence: string, mend?: Mend): Concern {
  return { code, level: "note", sentence, mend };
}

export function doubt(code: WarningCode, sentence: string, advice?: Advice): Concern {
  return { code, level: "doubt", sentence: advised(sentence, advice), mend: advice?.mend };
}

export const MOST_WARNINGS = 20;
const MOST_SUBJECTS = 8;

interface Group extends Concern {
  subjects: string[];
  count: number;
  position?: Position;
}

/** Gathers an input's warnings. Those with the same sentence become one, at the place of the first. */
export class Warnings {
  private readonly groups = new Map<string, Group>();

  /** The subjects are listed at the sentence's `{}`. One that may come millions of times is given lazily. */
  add(concern: Concern, subject: string | (() => string), position?: Position): void {
    if (!this.has(concern)) this.say(concern, position);
    const group = this.groups.get(concern.sentence) as Group;
    if (group.count < MOST_SUBJECTS) group.subjects.push(typeof subject === "string" ? subject : subject());
    group.count++;
  }

  /** Adds a warning whose sentence has no `{}`. */
  say(concern: Concern, position?: Position): void {
    this.groups.set(concern.sentence, { ...concern, subjects: [], count: 0, position });
  }

  has({ sentence }: Concern): boolean {
    return this.groups.has(sentence);
  }

  get count(): number {
    return this.groups.size;
  }

  /** Forgets the later ones, for a reading that was given up. */
  keepFirst(count: number): void {
    for (const sentence of [...this.groups.keys()].slice(count)) this.groups.delete(sentence);
  }

  /** The doubts come first, so that no note crowds one out. */
  list(): Warning[] {
    const all = Array.from(this.groups.values(), warningOf);
    return [...doubtsIn(all), ...notesIn(all)].slice(0, MOST_WARNINGS);
  }
}

function warningOf({ code, level, sentence, subjects, count, position, mend }: Group): Warning {
  const text = count > 0 ? sentence.replace("{}", () => listed(subjects, count)) : sentence;
  return {
    code,
    level,
    message: level === "doubt" ? placed(text, position) : text,
    ...(position && { line: position.line, column: position.column }),
    ...(mend && { mend }),
  };
}

const notesIn = (warnings: Warning[]): Warning[] => warnings.filter(({ level }) => level === "note");
/** A warning that an earlier release stored has no level, and so counts as a doubt. */
export const doubtsIn = (warnings: Warning[]): Warning[] => warnings.filter(({ level }) => level !== "note");

export const PASSED_OVER = "Passed over ";

/** All the notes as one line, which opens with all that was passed over. Empty if there are none. */
export function notesLine(warnings: Warning[]): string {
  const notes = notesIn(warnings).map(({ message }) => message);
  const passed = notes.filter((message) => message.startsWith(PASSED_OVER));
  const things = passed.map((message) => message.slice(PASSED_OVER.length, -1)).join(", and ");
  const others = notes.filter((message) => !passed.includes(message));
  return (things ? [`${PASSED_OVER}${things}.`, ...others] : others).join(" ");
}
