import { type Advice, advised, type Mend } from "./mend.ts";

/**
 * Stable names for what went wrong. docs/reference.md explains each, and a later release may add more.
 *
 * @example
 * const code: ErrorCode = "no_duration";
 */
export type ErrorCode =
  | "empty_input"
  | "cut_short"
  | "extra_input"
  | "not_a_number"
  | "not_whole"
  | "out_of_range"
  | "too_large"
  | "no_header"
  | "no_duration"
  | "conflicting_duration"
  | "bad_table"
  | "bad_json"
  | "bad_workbook"
  | "bad_scoreboard"
  | "bad_gzip"
  | "bad_encoding"
  | "unsupported_file"
  | "bad_form"
  | "mangled_body"
  | "unknown_participant"
  | "ambiguous_participant"
  | "bad_option"
  | "not_found"
  | "method_not_allowed"
  | "source_missing"
  | "key_too_long"
  | (typeof FAULTS)[number];

/** What went wrong on Rudolf's side or on AWS's, as opposed to in the input. */
const FAULTS = ["timeout", "storage_fault", "bad_event", "internal"] as const;

/** A place in the input, counted from 1. */
export interface Position {
  line: number;
  column: number;
  /** How a message names the place, if not by line and column. */
  label?: string;
}

/** A message that opens with its place, if it has one. */
export function placed(message: string, { line, column, label }: Partial<Position> = {}): string {
  return line ? `${label ?? `Line ${line}, column ${column}`}: ${message}` : message;
}

export interface ErrorReport extends Partial<Omit<Position, "label">> {
  code: ErrorCode;
  message: string;
  mend?: Mend;
}

/**
 * The one error Rudolf raises. Its message names the cause and the mend, and is fit to show to a user.
 *
 * @example
 * await solve("1\n1 1 9\nx\n").catch((error) => {
 *   if (error instanceof RudolfError) console.log(error.code, error.line); // "not_a_number" 3
 * });
 */
export class RudolfError extends Error {
  override readonly name = "RudolfError";
  readonly code: ErrorCode;
  readonly line: number | undefined;
  readonly column: number | undefined;
  /** The options that would settle it, if there are any. */
  mend: Mend | undefined;

  constructor(
    code: ErrorCode,
    message: string,
    { cause, ...position }: Partial<Position> & { cause?: unknown } = {},
  ) {
    super(placed(message, position), cause ? { cause } : undefined);
    this.code = code;
    this.line = position.line;
    this.column = position.column;
  }

  /** Ends the message with the advice, if that has a mend and the error has none yet. */
  advise(advice: Advice | undefined): this {
    if (this.mend) return this;
    this.message = advised(this.message, advice);
    this.mend = advice?.mend;
    return this;
  }

  toJSON(): ErrorReport {
    const { code, message, line, column, mend } = this;
    return { code, message, line, column, mend };
  }
}

/** Whether the user must mend something. Anything else is a fault, and may pass on another try. */
export function isRefusal(error: unknown): error is RudolfError {
  return error instanceof RudolfError && !FAULTS.some((code) => code === error.code);
}

/** For `catch`: a refusal becomes a value, and a fault is thrown on. */
export function onlyRefusal(error: unknown): RudolfError {
  if (isRefusal(error)) return error;
  throw error;
}

/** Stands for a fault whose details are not for the user's eyes. */
export function internalError(cause: unknown): RudolfError {
  return new RudolfError("internal", "Something went wrong on our side. Try again.", { cause });
}
