// Reads the results bucket as a user does.
import { setTimeout as sleep } from "node:timers/promises";
import { GetObjectCommand, NoSuchKey } from "@aws-sdk/client-s3";
import type { ErrorReport } from "../src/messages/error.ts";
import type { Warning } from "../src/messages/warnings.ts";
import { type Stamp, stampIn } from "../src/upload/stamp.ts";
import type { Target } from "./target.ts";

/** A status file, as far as the scripts read it. */
export interface Status {
  outputs?: string[];
  warnings?: Warning[];
  omitted?: ErrorReport;
  error?: ErrorReport;
}

/** Undefined if there is no such file. */
export async function readResult(
  Key: string,
  target: Target,
  abortSignal: AbortSignal,
): Promise<{ text: string; stamp: Stamp } | undefined> {
  try {
    const command = new GetObjectCommand({ Bucket: target.resultsBucket, Key });
    const { Body, Metadata = {} } = await target.s3.send(command, { abortSignal });
    return { text: (await Body?.transformToString()) ?? "", stamp: stampIn(Metadata) };
  } catch (error) {
    if (!(error instanceof NoSuchKey)) throw error;
  }
}

/** Waits until an input has a status that `isAwaited`, or the signal aborts. */
export async function awaitStatus(
  key: string,
  isAwaited: (stamp: Stamp) => boolean,
  target: Target,
  signal: AbortSignal,
): Promise<Status> {
  for (let pause = 50; ; pause = Math.min(pause * 1.5, 2000)) {
    await sleep(pause, undefined, { signal });
    const status = await readResult(`${key}.status.json`, target, signal);
    if (status && isAwaited(status.stamp)) return JSON.parse(status.text);
  }
}
