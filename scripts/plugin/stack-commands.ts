import { readFile } from "node:fs/promises";
import { singleLine } from "../../src/messages/phrases.ts";
import { claimPort } from "../local/ports.ts";
import { DEFAULT_PORTS, INPUTS_BUCKET, RESULTS_BUCKET } from "../local/settings.ts";
import { startStack } from "../local/stack.ts";
import { SAMPLE } from "../sample.ts";
import { submit } from "../submit.ts";
import { localTarget } from "../target.ts";
import type { Flags, Serverless } from "./framework.ts";
import { checkFlags } from "./offline-flags.ts";

/** Runs the local stack until Ctrl-C. */
export async function serve(serverless: Serverless, flags: Flags): Promise<void> {
  checkFlags(serverless, flags);
  const api = await claimPort("api-port", String(flags["api-port"] ?? flags.httpPort ?? DEFAULT_PORTS.api));
  const s3 = await claimPort("s3-port", String(flags["s3-port"] ?? DEFAULT_PORTS.s3));
  const stack = await startStack(serverless, flags, { api, s3 }, (line) => console.log(singleLine(line)));
  const interrupted = new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, resolve);
  });

  const { port } = new URL(stack.s3Url);
  console.log(`API  ${stack.apiUrl}
S3   ${stack.s3Url}  (buckets ${INPUTS_BUCKET} and ${RESULTS_BUCKET}, kept in memory)

Try  curl --data-binary "@${SAMPLE}" ${stack.apiUrl}/solve
or   npm run drop -- ${SAMPLE}${port === DEFAULT_PORTS.s3 ? "" : ` --s3-port ${port}`}

Server ready. A saved source file answers the next request. Ctrl-C stops it.`);
  await interrupted;
  await stack.stop();
}

/** Sends the official sample through a local API Gateway and a local S3 bucket. */
export async function demo(serverless: Serverless, flags: Flags): Promise<void> {
  const show = (way: string, answer: string): void =>
    console.log(way.padEnd(13) + answer.trim().replaceAll("\n", " "));
  console.log(`Starting the local stack, to send it ${SAMPLE}`);
  const stack = await startStack(serverless, flags, { api: 0, s3: 0 }, () => {});
  try {
    const response = await fetch(`${stack.apiUrl}/solve`, { method: "POST", body: await readFile(SAMPLE) });
    if (!response.ok) throw new Error(await response.text());
    show("API Gateway:", await response.text());
    const upload = { source: SAMPLE, key: "sample.txt", metadata: {} };
    show("S3 bucket:", (await submit(upload, localTarget(stack.apiUrl))).answer);
  } finally {
    await stack.stop();
  }
}
