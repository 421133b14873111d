import http from "node:http";
import { devNull } from "node:os";

export const HOST = "127.0.0.1";
export const ACCOUNT = "000000000000";
export const REGION = "us-east-1";
export const INPUTS_BUCKET = "rudolf-inputs";
export const RESULTS_BUCKET = "rudolf-results";
export const UPLOAD_FUNCTION = "rudolf-local-upload";
export const EVENT_QUEUE = "rudolf-events";
export const FAILURE_QUEUE = "rudolf-failures";
/** Where the local S3 tells the URL of its stack's API. No bucket can have this name. */
export const API_URL_PATH = "/_rudolf/api-url";

export const DEFAULT_PORTS = {
  api: process.env.RUDOLF_API_PORT ?? "3000",
  s3: process.env.RUDOLF_S3_PORT ?? "4569",
};

export function urlOf(port: number | string): string {
  return `http://${HOST}:${port}`;
}

/** A queue of the local stack that this process is pointed at. */
export function queueUrl(name: string): string {
  return `${process.env.AWS_ENDPOINT_URL}/${ACCOUNT}/${name}`;
}

/** Replaces every AWS setting of this process and its children, so that no call can reach a real account. */
export function stayLocal(endpoint: string): void {
  for (const name of Object.keys(process.env)) {
    if (name.startsWith("AWS_")) delete process.env[name];
  }
  Object.assign(process.env, {
    AWS_ENDPOINT_URL: endpoint,
    AWS_ACCESS_KEY_ID: "local",
    AWS_SECRET_ACCESS_KEY: "local",
    AWS_REGION: REGION,
    AWS_EC2_METADATA_DISABLED: "true",
    AWS_CONFIG_FILE: devNull,
    AWS_SHARED_CREDENTIALS_FILE: devNull,
    SLS_TELEMETRY_DISABLED: "1",
    SLS_NOTIFICATIONS_MODE: "off",
  });
  bypassProxy();
}

/** With NODE_USE_ENV_PROXY set, Node sends even loopback calls to HTTP_PROXY. It read the exceptions as it started. */
function bypassProxy(): void {
  const { env } = process;
  const exceptions = env.no_proxy ?? env.NO_PROXY ?? "";
  const hasProxy = Object.keys(env).some((name) => /^https?_proxy$/i.test(name));
  if (!hasProxy || exceptions === "*" || exceptions.split(",").includes(HOST)) return;
  env.NO_PROXY = exceptions ? `${exceptions},${HOST}` : HOST;
  env.no_proxy = env.NO_PROXY;
  http.setGlobalProxyFromEnv();
}

/** For commands that call no service at all. Nothing listens on port 1, so a stray call fails at once. */
export const NOWHERE = urlOf(1);
