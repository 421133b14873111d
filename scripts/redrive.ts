// Hands every event in the failure queue back to the function that failed it.
import { parseArgs } from "node:util";
import { InvokeCommand, LambdaClient } from "@aws-sdk/client-lambda";
import { DeleteMessageCommand, type Message, ReceiveMessageCommand, SQSClient } from "@aws-sdk/client-sqs";
import { counted, printable } from "../src/messages/phrases.ts";
import { uploadsIn } from "../src/upload/event.ts";
import { refuseFlagsThatNpmKept } from "./npm-flags.ts";
import { runScript } from "./script.ts";
import { findTarget, TARGET_FLAGS, type Target } from "./target.ts";

/** What Lambda puts into a failure queue, as far as it is read here. EventBridge puts the bare event there. */
interface FailureRecord {
  requestContext?: { functionArn: string; condition: string };
  requestPayload?: object;
  responsePayload?: { errorMessage?: string };
}

/** All are taken before any is replayed, so that one that fails again does not go round for ever. */
async function receiveAll(sqs: SQSClient, QueueUrl: string): Promise<Message[]> {
  const all: Message[] = [];
  for (;;) {
    const { Messages = [] } = await sqs.send(
      new ReceiveMessageCommand({
        QueueUrl,
        MessageAttributeNames: ["ERROR_MESSAGE"],
        MaxNumberOfMessages: 10,
        WaitTimeSeconds: 2,
        VisibilityTimeout: 300,
      }),
    );
    if (Messages.length === 0) return all;
    all.push(...Messages);
  }
}

async function replay(lambda: LambdaClient, message: Message, target: Target): Promise<void> {
  const record: FailureRecord = JSON.parse(message.Body ?? "");
  const { requestContext, requestPayload = record, responsePayload } = record;
  await lambda.send(
    new InvokeCommand({
      FunctionName: requestContext?.functionArn ?? target.uploadFunction,
      InvocationType: "Event",
      Payload: JSON.stringify(requestPayload),
    }),
  );
  const keys = uploadsIn(requestPayload).flatMap((upload) => ("key" in upload ? printable(upload.key) : []));
  const undelivered = message.MessageAttributes?.ERROR_MESSAGE?.StringValue ?? "It was not delivered.";
  const cause = responsePayload?.errorMessage ?? requestContext?.condition ?? undelivered;
  console.log(`${keys.join(", ") || "An event"} had failed: ${cause}`);
}

await runScript(async () => {
  refuseFlagsThatNpmKept(Object.keys(TARGET_FLAGS), "npm run redrive --");
  const target = await findTarget(parseArgs({ options: TARGET_FLAGS }).values);
  const { region, failureQueueUrl: QueueUrl } = target;
  // By itself the SDK would call the host in the queue's URL, whatever endpoint it was given.
  const sqs = new SQSClient({ region, useQueueUrlAsEndpoint: false });
  const lambda = new LambdaClient({ region });
  let replayed = 0;
  for (const message of await receiveAll(sqs, QueueUrl)) {
    const { MessageId, ReceiptHandle } = message;
    try {
      await replay(lambda, message, target);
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
