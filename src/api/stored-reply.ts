import { randomUUID } from "node:crypto";
import { GetObjectCommand } from "@aws-sdk/client-s3";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import type { Context } from "aws-lambda";
import { Bucket, resultsBucketName, s3 } from "../aws/bucket.ts";
import { Deadline } from "../aws/deadline.ts";
import type { Format } from "../options.ts";
import { contentTypeOf, FORMATS } from "../output/formats.ts";
import { type Reply, reply } from "./reply.ts";

const LINK_MINUTES = 15;

/** Stores a result that is too large for Lambda's reply, and answers with a short-lived link to it. */
export async function storedReply(output: Buffer, format: Format, context: Context): Promise<Reply> {
  const bucket = new Bucket(resultsBucketName(), new Deadline(context.getRemainingTimeInMillis()));
  // The bucket expires objects by this tag. A prefix alone could also match the results of an upload.
  const key = `_replies/${randomUUID()}${FORMATS[format].suffix}`;
  await bucket.put(key, { Body: output, ContentType: contentTypeOf(format), Tagging: "rudolf=reply" });
  const link = await getSignedUrl(s3, new GetObjectCommand({ Bucket: bucket.name, Key: key }), {
    expiresIn: LINK_MINUTES * 60,
  });

  const note = `The result is too large for a reply. Fetch it within ${LINK_MINUTES} minutes from\n${link}\n`;
  const redirect = reply(contentTypeOf("text"), note, 303);
  redirect.headers.location = link;
  return redirect;
}
