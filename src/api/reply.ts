import type { ErrorCode, RudolfError } from "../messages/error.ts";
import type { Voice } from "../messages/message.ts";
import { clipped, escapeOf } from "../messages/phrases.ts";
import { AS_PARAMETER } from "../messages/voices.ts";
import type { Warning } from "../messages/warnings.ts";

export interface Reply {
  statusCode: number;
  headers: Record<string, string>;
  body: string;
}

const BAD_REQUEST = [400, "Bad Request"] as const;
const STATUSES: Partial<Record<ErrorCode, readonly [number, string]>> = {
  not_found: [404, "Not Found"],
  method_not_allowed: [405, "Method Not Allowed"],
  too_large: [413, "Content Too Large"],
  internal: [500, "Internal Server Error"],
};

export function reply(contentType: string, body: string, statusCode = 200): Reply {
  return { statusCode, headers: { "content-type": contentType, "x-content-type-options": "nosniff" }, body };
}

export const WARNINGS_HEADER = "rudolf-warnings";
const LONGEST_HEADER = 4000;
const SHORT_MESSAGE = 100;

/** Adds the warnings as a header of JSON in ASCII alone. To fit, notes go first, and then doubts are cut short. */
export function withWarnings(plain: Reply, warnings: Warning[]): Reply {
  if (warnings.length === 0) return plain;
  const value = JSON.stringify(warnings).replace(/[^ -~]/g, escapeOf);
  if (value.length <= LONGEST_HEADER)
    return { ...plain, headers: { ...plain.headers, [WARNINGS_HEADER]: value } };
  const lastLong = warnings.findLastIndex(({ message }) => message.length > SHORT_MESSAGE);
  if (lastLong < 0 || warnings.at(-1)?.level === "note") return withWarnings(plain, warnings.slice(0, -1));
  const long = warnings[lastLong];
  const shortened = { ...long, message: clipped(long.message, SHORT_MESSAGE), mend: undefined };
  return withWarnings(plain, warnings.with(lastLong, shortened));
}

/** An error as RFC 9457 problem details. */
export function problem(error: RudolfError, voice: Voice = AS_PARAMETER): Reply {
  const { message, code, line, column, mend } = error.reportIn(voice);
  const [status, title] = STATUSES[code] ?? BAD_REQUEST;
  const { advice } = error.parts;
  const deed = advice && voice.deedOf?.(advice);
  const details = { type: "about:blank", title, status, detail: message, code, line, column, mend, deed };
  return reply("application/problem+json", JSON.stringify(details), status);
}
