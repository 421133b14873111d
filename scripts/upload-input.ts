import { once } from "node:events";
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { PassThrough } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { PutObjectCommand, type S3ServiceException } from "@aws-sdk/client-s3";
import type { Target } from "./target.ts";

const UPLOAD_TRIES = 4;

export interface Input {
  /** A file's path, or the bytes themselves. */
  source: string | Buffer;
  key: string;
  metadata: Record<string, string>;
}

/** A file or folder on this machine could not be read, so another try would not help. */
export class Unreadable extends Error {
  constructor(what: "file" | "folder", { code, message }: NodeJS.ErrnoException) {
    const cause = code === "EACCES" || code === "EPERM" ? "permission is denied" : (code ?? message);
    super(code === "ENOENT" ? `There is no such ${what}.` : `This ${what} cannot be read: ${cause}.`);
  }
}

/** Puts an input into the inputs bucket, and returns its etag. */
export async function uploadInput(input: Input, target: Target, abortSignal: AbortSignal): Promise<string> {
  const { source, key, metadata } = input;
  const object = { Bucket: target.inputsBucket, Key: key, Metadata: metadata };

  async function putFile(path: string, size: number): Promise<{ ETag?: string }> {
    const file = createReadStream(path);
    // The SDK would crash on a stream that fails. A pipe passes no error on, so a failure aborts the call instead.
    const Body = file.pipe(new PassThrough());
    const unreadable = new AbortController();
    file.on("error", (error) => unreadable.abort(new Unreadable("file", error)));
    try {
      await once(file, "open");
      return await target.s3.send(new PutObjectCommand({ ...object, Body, ContentLength: size }), {
        abortSignal: AbortSignal.any([abortSignal, unreadable.signal]),
      });
    } catch (error) {
      throw unreadable.signal.reason ?? error;
    } finally {
      file.destroy();
    }
  }

  let reply: { ETag?: string };
  if (typeof source === "string") {
    const size = await sizeOf(source);
    reply = await withRetries(() => putFile(source, size), abortSignal);
  } else {
    reply = await target.s3.send(new PutObjectCommand({ ...object, Body: source }), { abortSignal });
  }
  return (reply.ETag ?? "").replaceAll('"', "");
}

async function sizeOf(path: string): Promise<number> {
  const file = await stat(path).catch((error) => {
    throw new Unreadable("file", error);
  });
  if (file.isDirectory()) throw new Error("This is a link to a folder. Name that folder itself.");
  if (!file.isFile()) throw new Error("This is not an ordinary file.");
  return file.size;
}

/** The SDK never sends a stream a second time, so this does. */
async function withRetries<T>(put: () => Promise<T>, signal: AbortSignal): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await put();
    } catch (error) {
      const { $metadata, name } = error as Partial<S3ServiceException>;
      const isRejected = ($metadata?.httpStatusCode ?? 500) < 500 && name !== "RequestTimeout";
      if (error instanceof Unreadable || isRejected || tries === UPLOAD_TRIES) throw error;
      await sleep(100 * 3 ** tries, undefined, { signal });
    }
  }
}
