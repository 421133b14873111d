// Hands every event in the failure queue back to the function that failed it.
import { parseArgs } from "node:util";
import { InvokeCommand, LambdaClient } from "@aws-sdk/client-lambda";
import { DeleteMessageCommand, type Message, ReceiveMessageCommand, SQSClient } from "@aws-sdk/client-sqs";
import type { S3Event } from "aws-lambda";
import { counted } from "../src/messages/phrases.ts";
import { runScript } from "./script.ts";
import { findTarget, TARGET_FLAGS } from "./target.ts";

/** What Lambda puts into a failure queue, as far as it is read here. */
interface FailureRecord {
  requestContext: { functionArn: string; condition: string };
  requestPayload: Partial<S3Event>;
  responsePayload?: { errorMessage?: string };
}

/** All are taken before any is replayed, so that one that fails again does not go round for ever. */
async function receiveAll(sqs: SQSClient, QueueUrl: string): Promise<Message[]> {
  const all: Message[] = [];
  for (;;) {
    const { Messages = [] } = await sqs.send(
      new ReceiveMessageCommand({
        QueueUrl,
        MaxNumberOfMessages: 10,
        WaitTimeSeconds: 2,
        VisibilityTimeout: 300,
      }),
    );
    if (Messages.length === 0) return all;
    all.push(...Messages);
  }
}

async function replay(lambda: LambdaClient, record: FailureRecord): Promise<void> {
  const { requestContext, requestPayload, responsePayload } = record;
  const keys = requestPayload.Records?.map(({ s3 }) => s3?.object?.key).join(", ") ?? "An event";
  await lambda.send(
    new InvokeCommand({
      FunctionName: requestContext.functionArn,
      InvocationType: "Event",
      Payload: JSON.stringify(requestPayload),
    }),
  );
  console.log(`${keys} had failed: ${responsePayload?.errorMessage ?? requestContext.condition}`);
}

await runScript(async () => {
  const { region, failureQueueUrl: QueueUrl } = await findTarget(parseArgs({ options: TARGET_FLAGS }).values);
  const sqs = new SQSClient({ region });
  const lambda = new LambdaClient({ region });
  let replayed = 0;
  for (const { MessageId, Body = "", ReceiptHandle } of await receiveAll(sqs, QueueUrl)) {
    try {
      await replay(lambda, JSON.parse(Body));
      // Lambda holds the event now, and parks it again if it fails again.
      await sqs.send(new DeleteMessageCommand({ QueueUrl, ReceiptHandle }));
      replayed++;
    } catch (error) {
      console.error(`Message ${MessageId} stays in the queue: ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
  console.log(`Replayed ${counted(replayed, "event")}.`);
});
