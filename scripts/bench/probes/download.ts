// Downloads an event's object as `upload` does, and throws it away.
import type { Readable } from "node:stream";
import { finished } from "node:stream/promises";
import { GetObjectCommand } from "@aws-sdk/client-s3";
import type { S3Event } from "aws-lambda";
import { s3 } from "../../../src/aws/bucket.ts";

export async function handler({ Records: [record] }: S3Event): Promise<void> {
  const { Body } = await s3.send(
    new GetObjectCommand({ Bucket: record.s3.bucket.name, Key: record.s3.object.key }),
  );
  await finished((Body as Readable).resume());
}
