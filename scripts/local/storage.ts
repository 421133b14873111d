import { CreateBucketCommand, S3Client } from "@aws-sdk/client-s3";
import { SendMessageCommand, SQSClient } from "@aws-sdk/client-sqs";
import { createS3Server } from "./s3/server.ts";
import {
  API_URL_PATH,
  EVENT_QUEUE,
  HOST,
  INPUTS_BUCKET,
  queueUrl,
  RESULTS_BUCKET,
  stayLocal,
  UPLOAD_FUNCTION,
} from "./settings.ts";

export interface Storage {
  url: string;
  /** Set by the stack once its API listens. Scripts know only the port of S3, and ask for this. */
  apiUrl: string;
  stop(): Promise<void>;
}

/** Starts the local S3 and SQS with both buckets, and points this process and its children at them. */
export async function startStorage(port: number): Promise<Storage> {
  const app = createS3Server();
  const storage: Storage = { url: "", apiUrl: "", stop: () => app.close() };
  app.get(API_URL_PATH, async () => storage.apiUrl);
  // Lambda's Invoke, always asynchronous, so that the scripts find all that they need on one port.
  app.post(`/2015-03-31/functions/${UPLOAD_FUNCTION}/invocations`, async ({ body }, reply) => {
    const message = { QueueUrl: queueUrl(EVENT_QUEUE), MessageBody: String(body) };
    await new SQSClient({}).send(new SendMessageCommand(message));
    return reply.code(202).send();
  });
  storage.url = await app.listen({ host: HOST, port });
  stayLocal(storage.url);

  const s3 = new S3Client({});
  for (const Bucket of [INPUTS_BUCKET, RESULTS_BUCKET]) await s3.send(new CreateBucketCommand({ Bucket }));
  s3.destroy();
  return storage;
}
