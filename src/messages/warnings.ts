import { type Position, placed } from "./error.ts";
import { listed } from "./phrases.ts";

/** Stable names for what was passed over, rounded or guessed. docs/reference.md explains each. */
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
  | "ignored_option";

export interface Warning {
  code: WarningCode;
  /** What was done, and how to overrule it. */
  message: string;
  line?: number;
  column?: number;
}

const MOST_WARNINGS = 20;
const MOST_SUBJECTS = 8;

interface Group {
  code: WarningCode;
  sentence: string;
  subjects: string[];
  count: number;
  position?: Position;
}

/** Gathers an input's warnings. Those with the same sentence become one, at the place of the first. */
export class Warnings {
  private readonly groups = new Map<string, Group>();

  /** The subjects are listed at the sentence's `{}`. One that may come millions of times is given lazily. */
  add(code: WarningCode, sentence: string, subject: string | (() => string), position?: Position): void {
    let group = this.groups.get(sentence);
    if (!group) {
      group = { code, sentence, subjects: [], count: 0, position };
      this.groups.set(sentence, group);
    }
    if (group.count++ < MOST_SUBJECTS) group.subjects.push(typeof subject === "string" ? subject : subject());
  }

  /** One that is whole as it stands. */
  say(code: WarningCode, message: string, position?: Position): void {
    // As its own subject, so that a "{}" in a name stays as it is.
    this.groups.set(message, { code, sentence: "{}", subjects: [message], count: 1, position });
  }

  has(sentence: string): boolean {
    return this.groups.has(sentence);
  }

  list(): Warning[] {
    return [...this.groups.values()]
      .slice(0, MOST_WARNINGS)
      .map(({ code, sentence, subjects, count, position }) => {
        const message = placed(
          sentence.replace("{}", () => listed(subjects, count)),
          position,
        );
        return position ? { code, message, line: position.line, column: position.column } : { code, message };
      });
  }
}
