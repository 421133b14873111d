import { spawn } from "node:child_process";
import { once } from "node:events";

export const SERVERLESS = "node_modules/serverless/bin/serverless.js";

export interface SpawnedStack {
  apiUrl: string;
  s3Url: string;
  s3Port: string;
  /** All that it has printed. */
  output(): string;
  /** Returns the exit code. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

/** Runs `serverless offline` on free ports, in a process of its own, for the tests and the benchmark. */
export async function spawnStack(flags: string[] = [], cwd = "."): Promise<SpawnedStack> {
  const child = spawn(process.execPath, [SERVERLESS, "offline", "--api-port=0", "--s3-port=0", ...flags], {
    cwd,
  });
  const closed = once(child, "close");
  let output = "";
  await new Promise((resolve, reject) => {
    let isReady = false;
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (data) => {
        output += data;
        isReady ||= output.includes("Ctrl-C");
        if (isReady) resolve(undefined);
      });
    }
    closed.then(() => reject(new Error(output)), reject);
  });
  const [apiUrl, s3Url] = output.match(/http:\/\/[\d.:]+/g) as string[];
  async function stop(signal: NodeJS.Signals = "SIGINT"): Promise<number | null> {
    child.kill(signal);
    return (await closed)[0];
  }
  return { apiUrl, s3Url, s3Port: new URL(s3Url).port, output: () => output, stop };
}
