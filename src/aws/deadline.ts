import { RudolfError } from "../messages/error.ts";

const LONGEST_WAIT_MS = 60_000;

/** The time that a piece of work has for its calls to S3. The SDK by itself would wait for ever. */
export class Deadline {
  private endsAt = 0;

  constructor(milliseconds: number) {
    this.moveTo(milliseconds);
  }

  /** From now on, there is this much time. */
  moveTo(milliseconds: number): void {
    this.endsAt = Date.now() + milliseconds;
  }

  /**
   * Waits for S3, and turns whatever goes wrong into a `timeout` or a `storage_fault`. One wait gets at
   * most half of the time left, so that a stall leaves time for what must follow.
   */
  async wait<T>(what: string, call: (options: { abortSignal: AbortSignal }) => Promise<T>): Promise<T> {
    const allowed = Math.min((this.endsAt - Date.now()) / 2, LONGEST_WAIT_MS);
    if (allowed <= 0) throw timeout(what);
    const controller = new AbortController();
    let timer: NodeJS.Timeout | undefined;
    return new Promise<T>((resolve, reject) => {
      // The signal alone would not do: the SDK ignores it while it sleeps between attempts.
      timer = setTimeout(() => {
        reject(timeout(what));
        controller.abort();
      }, allowed);
      call({ abortSignal: controller.signal }).then(resolve, (cause) => reject(storageFault(what, cause)));
    }).finally(() => clearTimeout(timer));
  }
}

function timeout(what: string): RudolfError {
  const mend = "The job is tried three times in all. If this stays, upload the file again, or split it.";
  return new RudolfError("timeout", `Time ran out while trying to ${what}. ${mend}`);
}

/** By the name of S3's error, what an uploader can do about it. */
const STORAGE_MENDS: Record<string, string> = {
  InvalidObjectState: "The file is archived. Upload it again in a storage class that can be read at once.",
  AccessDenied:
    "If the file is under a KMS key, upload it again without that key, or let the function use kms:Decrypt on it.",
};

export function storageFault(what: string, cause: Error): RudolfError {
  const mend = what.startsWith("read") ? STORAGE_MENDS[cause.name] : undefined;
  const fault = `S3 failed to ${what}: ${described(cause)}`;
  return new RudolfError("storage_fault", mend ? `${fault.replace(/\.$/, "")}. ${mend}` : fault, { cause });
}

/** The reply to a HEAD has no body, so the SDK cannot name its error. Only the status tells a 403 from a 503. */
function described({
  name,
  message,
  $metadata,
}: Error & { $metadata?: { httpStatusCode?: number } }): string {
  const status = $metadata?.httpStatusCode;
  return status && message === "UnknownError" ? `HTTP status ${status}.` : `${name}: ${message}`;
}
