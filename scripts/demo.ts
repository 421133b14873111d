// Sends the official sample through a local API Gateway and a local S3 bucket.
import { readFile } from "node:fs/promises";
import { startStack } from "./local/stack.ts";
import { runScript } from "./script.ts";
import { submit } from "./submit.ts";
import { localTarget } from "./target.ts";

const SAMPLE = "examples/sample.txt";

function show(way: string, answer: string): void {
  console.log(`${way.padEnd(13)}${answer.trim().replaceAll("\n", " ")}`);
}

await runScript(async () => {
  console.log(`Starting the local stack, to send it ${SAMPLE}`);
  const stack = await startStack(0, 0, () => {});
  try {
    const response = await fetch(`${stack.apiUrl}/solve`, { method: "POST", body: await readFile(SAMPLE) });
    if (!response.ok) throw new Error(await response.text());
    show("API Gateway:", await response.text());
    show("S3 bucket:", (await submit(SAMPLE, localTarget())).answer);
  } finally {
    await stack.stop();
  }
});
