import { setTimeout as sleep } from "node:timers/promises";
import {
  DeleteMessageCommand,
  ReceiveMessageCommand,
  SendMessageCommand,
  SQSClient,
} from "@aws-sdk/client-sqs";
import type { Functions, Log } from "./functions.ts";
import { createQueues } from "./queues.ts";
import { EVENT_QUEUE, FAILURE_QUEUE, queueUrl, UPLOAD_FUNCTION } from "./settings.ts";

const CONCURRENCY = 4;

/** The wait before each try. Lambda's are 0, 1 and 2 minutes. */
const WAITS_MS = [0, 500, 1000];

/**
 * Plays Lambda's part in an asynchronous call, until the signal aborts: hands each queued event to `upload`,
 * retries it twice, and then parks it in the failure queue.
 */
export async function startBridge(functions: Functions, log: Log, abortSignal: AbortSignal): Promise<void> {
  await createQueues();
  const sqs = new SQSClient({});

  /** The function's error, or undefined if it succeeded. */
  async function invoke(event: string): Promise<object | undefined> {
    try {
      const { hasFailed, payload } = await functions.invoke("upload", event);
      return hasFailed ? JSON.parse(payload) : undefined;
    } catch (error) {
      return { errorMessage: String(error) };
    }
  }

  async function deliver(event: string): Promise<void> {
    let responsePayload: object | undefined;
    for (const wait of WAITS_MS) {
      await sleep(wait, undefined, { signal: abortSignal });
      responsePayload = await invoke(event);
      if (!responsePayload) return;
    }
    const record = {
      requestContext: {
        functionArn: UPLOAD_FUNCTION,
        condition: "RetriesExhausted",
        approximateInvokeCount: WAITS_MS.length,
      },
      requestPayload: JSON.parse(event),
      responsePayload,
    };
    const parking = { QueueUrl: queueUrl(FAILURE_QUEUE), MessageBody: JSON.stringify(record) };
    await sqs.send(new SendMessageCommand(parking), { abortSignal });
    log("An event failed three times and is parked. npm run redrive replays it.");
  }

  async function carryOne(): Promise<void> {
    const QueueUrl = queueUrl(EVENT_QUEUE);
    const { Messages = [] } = await sqs.send(new ReceiveMessageCommand({ QueueUrl, WaitTimeSeconds: 20 }), {
      abortSignal,
    });
    for (const { Body = "", ReceiptHandle } of Messages) {
      await sqs.send(new DeleteMessageCommand({ QueueUrl, ReceiptHandle }), { abortSignal });
      await deliver(Body);
    }
  }

  async function work(): Promise<void> {
    while (!abortSignal.aborted) {
      await carryOne().catch((error) => {
        if (!abortSignal.aborted) log(`bridge ${error}`);
      });
    }
  }

  for (let i = 0; i < CONCURRENCY; i++) void work();
}
