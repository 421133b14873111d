import {
  DeleteObjectCommand,
  GetObjectCommand,
  ListObjectsV2Command,
  PutObjectCommand,
  S3Client,
} from "@aws-sdk/client-s3";
import { expect } from "vitest";
import { INPUTS_BUCKET, RESULTS_BUCKET } from "../../scripts/local/settings.ts";
import { eventually } from "./clock.ts";

/** The two buckets of a local S3, as a user sees them. */
export function bucketsAt(endpoint) {
  const s3 = new S3Client({ endpoint });
  async function read(Key, Bucket = RESULTS_BUCKET) {
    try {
      const { Body } = await s3.send(new GetObjectCommand({ Bucket, Key }));
      return Buffer.from(await Body.transformToByteArray()).toString();
    } catch (error) {
      if (error.name !== "NoSuchKey") throw error;
    }
  }
  const status = async (key) => JSON.parse((await read(`${key}.status.json`)) ?? "null");

  return {
    s3,
    read,
    status,
    /** Returns the etag. */
    async upload(Key, Body, Metadata = {}) {
      const { ETag } = await s3.send(
        new PutObjectCommand({ Bucket: INPUTS_BUCKET, Key, Body: Buffer.from(Body), Metadata }),
      );
      return ETag.replaceAll('"', "");
    },
    remove: (Key) => s3.send(new DeleteObjectCommand({ Bucket: INPUTS_BUCKET, Key })),
    async results(Prefix) {
      const { Contents = [] } = await s3.send(new ListObjectsV2Command({ Bucket: RESULTS_BUCKET, Prefix }));
      return Contents.map(({ Key }) => Key).sort();
    },
    awaitStatus: (key) =>
      eventually(async () => {
        const found = await status(key);
        expect(found).not.toBeNull();
        return found;
      }),
  };
}
