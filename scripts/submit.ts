import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { basename } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { GetObjectCommand, NoSuchKey, PutObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { versionOf } from "../src/upload/outcome.ts";
import type { Warning } from "../src/warnings.ts";
import type { Target } from "./target.ts";

/** The `upload` function's timeout, and a minute for the event to reach it. */
const PATIENCE_MS = 16 * 60_000;

/** Uploads a file and waits for its answer. Throws with the message of a failed status. */
export async function submit(path: string, target: Target): Promise<{ answer: string; warnings: Warning[] }> {
  const s3 = new S3Client({ region: target.region });
  const key = basename(path);
  const file = await stat(path);
  if (!file.isFile()) throw new Error("This is not a file.");
  const { ETag = "" } = await s3.send(
    new PutObjectCommand({
      Bucket: target.inputsBucket,
      Key: key,
      Body: createReadStream(path),
      ContentLength: file.size,
    }),
  );

  async function result(suffix: string): Promise<{ text: string; version?: string } | undefined> {
    try {
      const { Body, Metadata } = await s3.send(
        new GetObjectCommand({ Bucket: target.resultsBucket, Key: key + suffix }),
      );
      return { text: (await Body?.transformToString()) ?? "", version: Metadata?.version };
    } catch (error) {
      if (!(error instanceof NoSuchKey)) throw error;
    }
  }

  // By version, since an earlier upload of the same bytes may have had options, or run out of time.
  const version = versionOf({ etag: ETag.replaceAll('"', ""), metadata: {} });
  const giveUpAt = Date.now() + PATIENCE_MS;
  for (let pause = 50; Date.now() < giveUpAt; pause = Math.min(pause * 1.5, 2000)) {
    await sleep(pause);
    const status = await result(".status.json");
    if (status?.version !== version) continue;
    const { error, warnings = [] } = JSON.parse(status.text);
    if (error) throw new Error(error.message);
    const answer = await result(".out");
    if (answer) return { answer: answer.text, warnings };
  }
  throw new Error("No answer came. Look at its status file and at the failure queue.");
}
