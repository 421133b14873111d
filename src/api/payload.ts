import { LIMITS } from "../limits.ts";
import { RudolfError } from "../messages/error.ts";

/** Lambda weighs an event or a reply as JSON, where a line break or a quote takes two bytes. */
export function fitsLambda(payload: { body?: string; isBase64Encoded?: boolean }): boolean {
  const { body = "", isBase64Encoded } = payload;
  const room = LIMITS.payloadBytes - Buffer.byteLength(JSON.stringify({ ...payload, body: "" }));
  // Weighing a large body costs as much as solving it, and few come near the limit.
  if (body.length * mostBytesACharacter(body, isBase64Encoded) <= room) return true;
  return Buffer.byteLength(JSON.stringify(body)) - '""'.length <= room;
}

/** In JSON, a line break is `\n`, and a control character is as long as `\u001b`. */
function mostBytesACharacter(body: string, isBase64Encoded?: boolean): number {
  if (isBase64Encoded) return 1;
  return /[^\t\n\r -~]/.test(body) ? 6 : 2;
}

export function bodyTooLarge(): RudolfError {
  const mend = "Gzip the file and send it as application/octet-stream, or upload it to the inputs bucket.";
  return new RudolfError("too_large", `A request's body is limited to about 4.4 MB. ${mend}`);
}
