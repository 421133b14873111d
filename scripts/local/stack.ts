import type { Flags, Serverless } from "../plugin/framework.ts";
import { corsOf } from "../plugin/template.ts";
import { startBridge } from "./bridge.ts";
import { type Log, startFunctions } from "./functions.ts";
import { createGateway } from "./gateway.ts";
import { listen } from "./ports.ts";
import { urlOf } from "./settings.ts";
import { startStorage } from "./storage.ts";

export interface Stack {
  apiUrl: string;
  s3Url: string;
  stop(): Promise<void>;
}

/** Starts the whole service on loopback. Port 0 takes any free port. */
export async function startStack(
  serverless: Serverless,
  flags: Flags,
  ports: { api: number; s3: number },
  log: Log,
): Promise<Stack> {
  const cors = corsOf(serverless);
  const stopping = new AbortController();
  const storage = await startStorage(ports.s3);
  const functions = await startFunctions(serverless, flags, log);
  await startBridge(functions, log, stopping.signal);
  // The API opens last, so an answer from /health means that uploads are handled too.
  const gateway = createGateway(functions, cors, log);
  const apiUrl = urlOf(await listen(gateway, ports.api));
  storage.apiUrl = apiUrl;

  async function stop(): Promise<void> {
    stopping.abort();
    gateway.close().closeAllConnections();
    await Promise.all([functions.stop(), storage.stop()]);
  }
  return { apiUrl, s3Url: storage.url, stop };
}
