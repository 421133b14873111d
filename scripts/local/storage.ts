import { CreateBucketCommand, S3Client } from "@aws-sdk/client-s3";
import { SendMessageCommand, SQSClient } from "@aws-sdk/client-sqs";
import { buildApp } from "fauxqs";
import { asciiMetadata } from "../../src/upload/metadata.ts";
import { ObjectStore } from "./object-store.ts";
import {
  EVENT_QUEUE,
  HOST,
  INPUTS_BUCKET,
  queueUrl,
  RESULTS_BUCKET,
  stayLocal,
  UPLOAD_FUNCTION,
} from "./settings.ts";

/** Objects live in memory, so one PUT has a bound. */
const LARGEST_PUT = 2 ** 31;

export interface Storage {
  url: string;
  stop(): Promise<void>;
}

/** Starts the local S3 and SQS with both buckets, and points this process and its children at them. */
export async function startStorage(port: number): Promise<Storage> {
  const s3Store = new ObjectStore();
  const app = buildApp({ logger: false, stores: { s3Store } as never });
  // fauxqs stops at 11 MiB, and reads curl's default content type as a call to SNS, storing nothing.
  app.removeContentTypeParser(["*", "application/x-www-form-urlencoded"]);
  app.addContentTypeParser("*", { parseAs: "buffer", bodyLimit: LARGEST_PUT }, (_request, body, done) =>
    done(null, body),
  );
  // With no content type, nothing parses an empty body, and fauxqs fails on the lack of one.
  app.addHook("preHandler", async (request) => {
    if (request.method === "PUT") request.body ??= Buffer.alloc(0);
  });
  // fauxqs checks the condition of a write, but not that of a delete.
  app.addHook("preHandler", ({ method, headers, params }, reply, proceed) => {
    const { bucket, "*": key } = params as Record<string, string>;
    const expected = method === "DELETE" ? headers["if-match"] : undefined;
    if (!expected || expected === s3Store.peekObject(bucket, key)?.etag) return proceed();
    reply.code(412).type("application/xml").send("<Error><Code>PreconditionFailed</Code></Error>");
  });
  // A presigned PUT has its metadata in the query, and fauxqs looks only at headers.
  app.addHook("onRequest", async ({ headers, query }) => {
    for (const [name, value] of Object.entries(query as Record<string, string>))
      if (/^x-amz-meta-/i.test(name)) headers[name.toLowerCase()] ??= asciiMetadata(String(value));
  });
  // Lambda's asynchronous Invoke, so that `npm run redrive` finds all it needs on one port.
  app.post(`/2015-03-31/functions/${UPLOAD_FUNCTION}/invocations`, async ({ body }, reply) => {
    const message = { QueueUrl: queueUrl(EVENT_QUEUE), MessageBody: String(body) };
    await new SQSClient({}).send(new SendMessageCommand(message));
    return reply.code(202).send();
  });
  const url = await app.listen({ host: HOST, port });
  stayLocal(url);

  const s3 = new S3Client({});
  for (const Bucket of [INPUTS_BUCKET, RESULTS_BUCKET]) await s3.send(new CreateBucketCommand({ Bucket }));
  s3.destroy();
  return { url, stop: () => app.close() };
}
