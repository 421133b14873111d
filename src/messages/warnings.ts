import { type Position, placeOf } from "./error.ts";
import type { Advice, Mend } from "./mend.ts";
import { type Message, type Sentence, type Voice, written } from "./message.ts";
import { listed } from "./phrases.ts";
import { AS_OPTION } from "./voices.ts";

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

/** A warning before it is written out. */
export interface Remark extends Message {
  code: WarningCode;
  level: Level;
  position?: Position;
  mend?: Mend;
  /** For a note that says no more than what was passed over: that, such as `the column "Rank"`. */
  passedOver?: string;
}

/** What a warning says, wherever it comes up. */
export interface Concern extends Remark {
  /** The same for all that become one warning. */
  key: string;
}

const concern = (remark: Remark): Concern => ({ ...remark, key: written(remark, AS_OPTION) });

/** A note's mend only confirms the reading, so its message does not mention it. */
export function note(code: WarningCode, sentence: Sentence, mend?: Mend): Concern {
  return concern({ code, level: "note", sentence, mend });
}

export function passedOver(code: WarningCode, things: string, mend?: Mend): Concern {
  return { ...note(code, `Passed over ${things}.`, mend), passedOver: things };
}

export function doubt(code: WarningCode, sentence: Sentence, advice?: Advice): Concern {
  return concern({ code, level: "doubt", sentence, advice, mend: advice?.mend });
}

export const MOST_WARNINGS = 20;
const MOST_SUBJECTS = 8;

interface Group {
  concern: Concern;
  position?: Position;
  subjects: string[];
  count: number;
}

/** Gathers an input's warnings. Those that say the same become one, at the place of the first. */
export class Warnings {
  private readonly groups = new Map<string, Group>();

  /** The subjects are listed at the sentence's `{}`. One that may come millions of times is given lazily. */
  add(concern: Concern, subject: string | (() => string), position?: Position): void {
    if (!this.has(concern)) this.say(concern, position);
    const group = this.groups.get(concern.key) as Group;
    if (group.count < MOST_SUBJECTS) group.subjects.push(typeof subject === "string" ? subject : subject());
    group.count++;
  }

  /** Adds a warning whose sentence has no `{}`. */
  say(concern: Concern, position?: Position): void {
    this.groups.set(concern.key, { concern, position, subjects: [], count: 0 });
  }

  has({ key }: Concern): boolean {
    return this.groups.has(key);
  }

  get count(): number {
    return this.groups.size;
  }

  /** Forgets the later ones, for a reading that was given up. */
  keepFirst(count: number): void {
    for (const key of [...this.groups.keys()].slice(count)) this.groups.delete(key);
  }

  /** The doubts come first, so that no note crowds one out. */
  list(): Remark[] {
    const all = Array.from(this.groups.values(), remarkOf);
    return [...doubtsIn(all), ...notesIn(all)].slice(0, MOST_WARNINGS);
  }
}

function remarkOf({ concern, position, subjects, count }: Group): Remark {
  const remark = { ...concern, position, place: concern.level === "doubt" ? placeOf(position) : undefined };
  if (count === 0) return remark;
  const fill = (text: string): string => text.replace("{}", () => listed(subjects, count));
  const sentence = [concern.sentence].flat().map((part) => (typeof part === "string" ? fill(part) : part));
  return { ...remark, sentence, passedOver: concern.passedOver && fill(concern.passedOver) };
}

const notesIn = (remarks: Remark[]): Remark[] => remarks.filter(({ level }) => level === "note");
export const doubtsIn = (remarks: Remark[]): Remark[] => remarks.filter(({ level }) => level === "doubt");

/** What a caller gets. */
export function warningsOf(remarks: Remark[], voice: Voice): Warning[] {
  return remarks.map((remark) => {
    const { code, level, position, mend } = remark;
    return {
      code,
      level,
      message: written(remark, voice),
      ...(position && { line: position.line, column: position.column }),
      ...(mend && { mend }),
    };
  });
}

/** All the notes as one line, which opens with all that was passed over. Empty if there are none. */
export function notesLine(remarks: Remark[], voice: Voice): string {
  const notes = notesIn(remarks);
  const things = notes.flatMap((each) => each.passedOver ?? []).join(", and ");
  const others = notes.filter((each) => !each.passedOver).map((each) => written(each, voice));
  return (things ? [`Passed over ${things}.`, ...others] : others).join(" ");
}
