// Takes the uploads out of an event: S3's notification or EventBridge's, bare or inside SNS and SQS messages.
import { RudolfError } from "../messages/error.ts";

/** An object that S3 says was created. It may have been replaced or deleted since. */
export interface Upload {
  bucket: string;
  key: string;
  etag: string;
  /** Orders the events of one key. 0 if the event has none. */
  sequence: bigint;
}

/** An event of S3 that asks for no job. */
export class Skipped {
  readonly reason: string;
  readonly key: string | undefined;

  constructor(reason: string, key?: string) {
    this.reason = reason;
    this.key = key;
  }
}

/** An error stands for a part that is no event of S3, so that one bad record costs the others nothing. */
type Found = Upload | Skipped | RudolfError;

/** What is read of any event or record. Nothing is trusted to be there. */
interface Message {
  Records?: unknown;
  Event?: unknown;
  /** S3's own record. */
  eventName?: unknown;
  eventSource?: unknown;
  s3?: Subject;
  /** EventBridge's event. */
  source?: unknown;
  "detail-type"?: unknown;
  detail?: Subject;
  /** A record of SNS or of SQS, and what SNS puts into a queue. Each holds another message as JSON. */
  Sns?: { Message?: unknown };
  body?: unknown;
  Type?: unknown;
  Message?: unknown;
}

interface Subject {
  bucket?: { name?: unknown };
  object?: { key?: unknown; size?: unknown; eTag?: unknown; etag?: unknown; sequencer?: unknown };
}

/** Only the uploads of an event. */
export function onlyUploadsIn(event: unknown): Upload[] {
  return uploadsIn(event).flatMap((found) =>
    found instanceof Skipped || found instanceof RudolfError ? [] : found,
  );
}

export function uploadsIn(event: unknown): Found[] {
  return caught(() => {
    const message = (event ?? {}) as Message;
    if (Array.isArray(message.Records))
      return message.Records.length > 0
        ? message.Records.flatMap(uploadsInRecord)
        : [new Skipped("no records")];
    if (message.Event === "s3:TestEvent") return [new Skipped("S3's test event")];
    if (message.Type === "Notification") return uploadsInJson(message.Message);
    if (message.source !== "aws.s3") throw badEvent("It has no list of Records.");
    const type = textOf(message["detail-type"], "detail-type");
    // It may well report an upload, so skipping it would lose that.
    if (type.includes("CloudTrail"))
      throw badEvent('It comes from CloudTrail. Let the rule match the event "Object Created" instead.');
    // Unlike S3's own notification, EventBridge gives the key as it is.
    return type === "Object Created" ? uploadOf(message.detail, String) : [new Skipped(type)];
  });
}

function uploadsInRecord(record: Message | null): Found[] {
  return caught(() => {
    if (record?.Sns) return uploadsInJson(record.Sns.Message);
    if (record?.body !== undefined) return uploadsInJson(record.body);
    const name = textOf(record?.eventName, "eventName");
    if (name.includes("ObjectCreated")) return uploadOf(record?.s3, formDecoded);
    if (record?.s3 || (record?.eventSource ?? "aws:s3") === "aws:s3") return [new Skipped(name)];
    throw badEvent("A record is from another service.");
  });
}

function uploadsInJson(text: unknown): Found[] {
  try {
    return uploadsIn(JSON.parse(String(text)));
  } catch {
    throw badEvent("A message is not JSON.");
  }
}

function uploadOf(subject: Subject | undefined, decoded: (key: string) => string): Found[] {
  const bucket = textOf(subject?.bucket?.name, "bucket.name");
  const { size, eTag, etag = eTag, sequencer } = subject?.object ?? {};
  const key = decoded(textOf(subject?.object?.key, "object.key"));
  if (key.endsWith("/") && !size) return [new Skipped("a folder", key)];
  const bareEtag = typeof etag === "string" ? etag.replaceAll('"', "") : "";
  return [{ bucket, key, etag: bareEtag, sequence: sequenceOf(sequencer) }];
}

function caught(read: () => Found[]): Found[] {
  try {
    return read();
  } catch (error) {
    if (error instanceof RudolfError) return [error];
    throw error;
  }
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
  const message = `The function upload takes an S3 notification, directly or through SNS, SQS or EventBridge. This event is not one. ${cause} ${mend}`;
  return new RudolfError("bad_event", message);
}
