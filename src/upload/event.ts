import type { S3Event, S3EventRecord } from "aws-lambda";
import { RudolfError } from "../messages/error.ts";

/** An object that S3 says was created. It may have been replaced or deleted since. */
export interface Upload {
  bucket: string;
  key: string;
  etag: string;
  /** Orders the events of one key. 0 if the event has none. */
  sequence: bigint;
}

export function recordsOf(event: S3Event): S3EventRecord[] {
  if (Array.isArray(event?.Records)) return event.Records;
  if ((event as { Event?: string })?.Event === "s3:TestEvent") return [];
  throw badEvent("It has no list of Records.");
}

/** The upload that a record tells of, or undefined for a folder marker or another kind of event. */
export function uploadFrom(record: S3EventRecord): Upload | undefined {
  if (!textOf(record?.eventName, "eventName").includes("ObjectCreated")) return undefined;
  const bucket = textOf(record.s3?.bucket?.name, "s3.bucket.name");
  const key = formDecoded(textOf(record.s3.object?.key, "s3.object.key"));
  const { size, eTag, sequencer } = record.s3.object;
  if (key.endsWith("/") && !size) return undefined;
  const etag = typeof eTag === "string" ? eTag.replaceAll('"', "") : "";
  return { bucket, key, etag, sequence: sequenceOf(sequencer) };
}

/** S3's sequencers are hexadecimal, and of unequal lengths. */
export function sequenceOf(sequencer: unknown): bigint {
  return typeof sequencer === "string" && /^[\da-f]+$/i.test(sequencer) ? BigInt(`0x${sequencer}`) : 0n;
}

/** In an event's key, a "+" is a space and a real one is "%2B". */
function formDecoded(key: string): string {
  try {
    return decodeURIComponent(key.replaceAll("+", " "));
  } catch {
    throw badEvent("A record's key is not form-encoded.");
  }
}

function textOf(value: unknown, field: string): string {
  if (typeof value === "string" && value !== "") return value;
  throw badEvent(`A record has no ${field}.`);
}

function badEvent(cause: string): RudolfError {
  const mend =
    "events/upload-sample.json is one to start from. To solve a file, put it into the inputs bucket, as npm run drop does.";
  const message = `The function upload takes an S3 notification, which names an object, and this is none. ${cause} ${mend}`;
  return new RudolfError("bad_event", message);
}
