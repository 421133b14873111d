import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import {
  GetObjectCommand,
  NoSuchKey,
  PutObjectCommand,
  S3Client,
  type S3ServiceException,
} from "@aws-sdk/client-s3";
import type { ErrorReport } from "../src/messages/error.ts";
import type { Warning } from "../src/messages/warnings.ts";
import type { Format } from "../src/options.ts";
import { FORMATS } from "../src/output/formats.ts";
import { metadataOf } from "../src/upload/metadata.ts";
import { versionOf } from "../src/upload/outcome.ts";
import { NO_VERSION, type Stamp, stampIn } from "../src/upload/stamp.ts";
import type { Target } from "./target.ts";

/** The `upload` function's timeout, and a minute for the event to reach it. */
const PATIENCE_MS = 16 * 60_000;
const UPLOAD_TRIES = 4;
const RETRIED = "The job is tried three times in all, so its status may still change.";

export interface Submission {
  path: string;
  key: string;
  options?: Record<string, string | undefined>;
  /** Which of the outputs is the answer. */
  format?: Format;
}

export interface Answer {
  /** The output in the format that was asked for. */
  answer: string;
  /** The keys of all that were written. */
  outputs: string[];
  warnings: Warning[];
  omitted?: ErrorReport;
}

/** Uploads a file and waits for its answer. Throws the error of a failed status. */
export async function submit(submission: Submission, target: Target): Promise<Answer> {
  const { key, options = {}, format = "text" } = submission;
  const s3 = new S3Client({ region: target.region });
  const metadata = metadataOf(options);

  async function readResult(suffix: string): Promise<{ text: string; stamp: Stamp } | undefined> {
    try {
      const { Body, Metadata = {} } = await s3.send(
        new GetObjectCommand({ Bucket: target.resultsBucket, Key: key + suffix }),
      );
      return { text: (await Body?.transformToString()) ?? "", stamp: stampIn(Metadata) };
    } catch (error) {
      if (!(error instanceof NoSuchKey)) throw error;
    }
  }

  const earlier = await readResult(".status.json").catch(() => undefined);
  const etag = await upload(submission, metadata, target);
  const version = versionOf({ etag, metadata });

  /** An earlier upload of the same bytes may have had other options, or met a fault that this one will not. */
  function isForThisUpload(stamp: Stamp): boolean {
    if (stamp.version !== NO_VERSION) return stamp.version === version;
    return stamp.etag === etag && (!earlier || stamp.sequence > earlier.stamp.sequence);
  }

  const giveUpAt = Date.now() + PATIENCE_MS;
  for (let pause = 50; Date.now() < giveUpAt; pause = Math.min(pause * 1.5, 2000)) {
    await sleep(pause);
    const status = await readResult(".status.json");
    if (!status || !isForThisUpload(status.stamp)) continue;
    const { error, omitted, outputs, warnings = [] } = JSON.parse(status.text);
    if (error?.code === "storage_fault") throw new Error(`${error.message} ${RETRIED}`);
    const { suffix } = FORMATS[format];
    if (error || !outputs.includes(key + suffix)) throw Object.assign(new Error(), error ?? omitted);
    const answer = await readResult(suffix);
    if (!answer) continue;
    if (format === "text") return { answer: answer.text, outputs, warnings };
    // Standings give the official place themselves. Those that stand beside `omitted` lack their odds.
    const forStandings = warnings.filter(({ code }: Warning) => code !== "estimated_place");
    return { answer: answer.text, outputs, warnings: forStandings, omitted };
  }
  throw new Error("No answer came. Look at its status file and at the failure queue.");
}

/** Returns the etag. The SDK never tries a stream again, so this does, with the file opened anew. */
async function upload(
  { path, key }: Submission,
  Metadata: Record<string, string>,
  target: Target,
): Promise<string> {
  const file = await stat(path).catch(() => undefined);
  if (!file?.isFile())
    throw new Error(
      file?.isDirectory() ? "This is a link to a folder. Name that folder itself." : "There is no such file.",
    );
  const s3 = new S3Client({
    region: target.region,
    maxAttempts: 1,
    logger: { debug() {}, info() {}, warn() {}, error() {} },
  });
  for (let tries = 1; ; tries++) {
    const Body = createReadStream(path);
    try {
      const object = { Bucket: target.inputsBucket, Key: key, Body, ContentLength: file.size, Metadata };
      return ((await s3.send(new PutObjectCommand(object))).ETag ?? "").replaceAll('"', "");
    } catch (error) {
      const { $metadata, name } = error as Partial<S3ServiceException>;
      const isRefused = ($metadata?.httpStatusCode ?? 500) < 500 && name !== "RequestTimeout";
      if (isRefused || tries === UPLOAD_TRIES) throw error;
      await sleep(100 * 3 ** tries);
    } finally {
      Body.destroy();
    }
  }
}
