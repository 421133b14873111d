// Sends one input through the bucket: uploads it, waits for its status, and fetches its answer.
import type { ErrorReport } from "../src/messages/error.ts";
import type { Warning } from "../src/messages/warnings.ts";
import type { Format } from "../src/options.ts";
import { FORMATS } from "../src/output/formats.ts";
import { versionOf } from "../src/upload/outcome.ts";
import { NO_VERSION, type Stamp } from "../src/upload/stamp.ts";
import { awaitStatus, readResult } from "./results.ts";
import type { Target } from "./target.ts";
import { type Input, uploadInput } from "./upload-input.ts";

/** The `upload` function's timeout, and a minute for the event to reach it. */
const PATIENCE_MS = 16 * 60_000;
/** A status that takes longer than this is probably not coming. */
const LATE_MS = 30_000;
const RETRIED = "The job is tried three times in all, so its status may still change.";

export interface Submission extends Input {
  /** Which of the outputs is the answer. */
  format?: Format;
  onUploaded?(key: string): void;
  /** Called once if the status is late. The wait goes on. */
  onLate?(): void;
  /** Ends the upload and the wait. */
  signal?: AbortSignal;
}

export interface Answer {
  /** The output in the format that was asked for. */
  answer: string;
  /** The keys of all that were written. */
  outputs: string[];
  warnings: Warning[];
  omitted?: ErrorReport;
}

/** A status that holds no answer. It has the fields of the status's error, as they are stored. */
export class FailedStatus extends Error {
  readonly code: ErrorReport["code"] | undefined;
  readonly mend: ErrorReport["mend"];

  constructor({ code, message = "The status lists no such output.", mend }: Partial<ErrorReport> = {}) {
    super(code === "storage_fault" ? `${message} ${RETRIED}` : message);
    this.code = code;
    this.mend = mend;
  }
}

/** Throws a `FailedStatus` for an input that Rudolf could not solve. */
export async function submit(submission: Submission, target: Target): Promise<Answer> {
  const { key, metadata, onLate = () => {}, signal = new AbortController().signal } = submission;
  const earlier = await readResult(`${key}.status.json`, target, signal).catch(() => undefined);
  const etag = await uploadInput(submission, target, signal);
  submission.onUploaded?.(key);
  const version = versionOf({ etag, metadata });

  /** An earlier upload of the same bytes may have had other options, or met a fault that this one will not. */
  function isForThisUpload(stamp: Stamp): boolean {
    if (stamp.version !== NO_VERSION) return stamp.version === version;
    return stamp.etag === etag && (!earlier || stamp.sequence > earlier.stamp.sequence);
  }

  const patience = AbortSignal.timeout(PATIENCE_MS);
  const lateness = setTimeout(onLate, LATE_MS);
  try {
    return await awaitAnswer(submission, isForThisUpload, target, AbortSignal.any([signal, patience]));
  } catch (error) {
    if (patience.aborted)
      throw new Error("No answer came. Look at its status file and at the failure queue.");
    throw error;
  } finally {
    clearTimeout(lateness);
  }
}

async function awaitAnswer(
  { key, format = "text" }: Submission,
  isAwaited: (stamp: Stamp) => boolean,
  target: Target,
  signal: AbortSignal,
): Promise<Answer> {
  const answerKey = key + FORMATS[format].suffix;
  for (;;) {
    const { error, omitted, outputs = [], warnings = [] } = await awaitStatus(key, isAwaited, target, signal);
    if (error || !outputs.includes(answerKey)) throw new FailedStatus(error ?? omitted);
    const output = await readResult(answerKey, target, signal);
    // Another job may be rewriting the results.
    if (!output) continue;
    if (format === "text") return { answer: output.text, outputs, warnings };
    // Standings give the official place themselves. Those that stand beside `omitted` lack their odds.
    const forStandings = warnings.filter(({ code }) => code !== "estimated_place");
    return { answer: output.text, outputs, warnings: forStandings, omitted };
  }
}
