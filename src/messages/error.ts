import type { Advice, Mend } from "./mend.ts";
import { isSentence, type Message, type Sentence, type Voice, written } from "./message.ts";
import { AS_OPTION } from "./voices.ts";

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

/** How a message that has a place opens. */
export function placeOf({ line, column, label }: Partial<Position> = {}): string | undefined {
  return line ? (label ?? `Line ${line}, column ${column}`) : undefined;
}

type Circumstances = Partial<Position> & { cause?: unknown };

export interface ErrorReport extends Partial<Omit<Position, "label">> {
  code: ErrorCode;
  message: string;
  mend?: Mend;
}

/** What each error's message is written from. A private field would break callers' types, such as `Readonly<RudolfError>`. */
const PARTS = new WeakMap<RudolfError, Message>();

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

  constructor(code: ErrorCode, sentence: Sentence, circumstances?: Circumstances);
  // Callers' types, such as ConstructorParameters, go by the last signature.
  constructor(code: ErrorCode, message: string, circumstances?: Circumstances);
  constructor(code: ErrorCode, sentence: Sentence, { cause, ...position }: Circumstances = {}) {
    // A caller in JavaScript may pass anything as a message, or nothing.
    const parts = {
      place: placeOf(position),
      sentence: isSentence(sentence) ? sentence : String(sentence ?? ""),
    };
    super(written(parts, AS_OPTION), cause ? { cause } : undefined);
    this.code = code;
    this.line = position.line;
    this.column = position.column;
    PARTS.set(this, parts);
  }

  /** What `message` is written from. */
  get parts(): Message {
    return partsOf(this);
  }

  /** A subclass may use this name for a field of its own. */
  set parts(value: Message) {
    Object.defineProperty(this, "parts", { value, writable: true, enumerable: true, configurable: true });
  }

  /** Goes on with a further sentence, if there is one. Any advice stays last. */
  add(more: Sentence | undefined): this {
    if (!more) return this;
    return change(this, { sentence: [partsOf(this).sentence, " ", more] });
  }

  /** Ends the message with the advice, if that has a mend and the error has none yet. */
  advise(advice: Advice | undefined): this {
    if (this.mend || !advice?.mend) return this;
    this.mend = advice.mend;
    return change(this, { advice });
  }

  /** In the words of a way in. */
  reportIn(voice: Voice): ErrorReport {
    return { ...this.toJSON(), message: written(partsOf(this), voice) };
  }

  toJSON(): ErrorReport {
    const { code, message, line, column, mend } = this;
    return { code, message, line, column, mend };
  }
}

const partsOf = (error: RudolfError): Message => PARTS.get(error) ?? { sentence: error.message };

function change<Changed extends RudolfError>(error: Changed, changes: Partial<Message>): Changed {
  const parts = { ...partsOf(error), ...changes };
  PARTS.set(error, parts);
  error.message = written(parts, AS_OPTION);
  return error;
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

/** What `read` returns, or undefined if it refuses the input. A fault is thrown on. */
export function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    onlyRefusal(error);
    return undefined;
  }
}

/** Stands for a fault whose details are not for the user's eyes. */
export function internalError(cause: unknown): RudolfError {
  return new RudolfError("internal", "Something went wrong on our side. Try again.", { cause });
}
