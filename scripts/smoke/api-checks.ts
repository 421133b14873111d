import { readFile } from "node:fs/promises";
import { SignatureV4 } from "@smithy/signature-v4";
import { clipped } from "../../src/messages/phrases.ts";
import { checkSampleAnswer, SAMPLE } from "../sample.ts";
import { logOf, type Target } from "../target.ts";
import { type Check, Skip } from "./check.ts";

/** One participant solves this many problems. The plan for them, as JSON, is more than Lambda can send back. */
const MANY_PROBLEMS = 110_000;
const WIDE_CONTEST = `1\n1 ${MANY_PROBLEMS} 1000000\n${"1 ".repeat(MANY_PROBLEMS)}\n`;

type Name = "health" | "sample" | "unsigned" | "largeReply";

export function apiChecks(target: Target): Record<Name, Check> {
  const lookAtLog = `Look at ${logOf("api", target)}.`;
  const ifSilent = `The function may be stuck, or your network may not reach the API. ${lookAtLog}`;

  function urlOf(path: string): URL {
    if (!target.apiUrl) throw new Error("The stack has no output HttpApiUrl. Deploy it again.");
    return new URL(target.apiUrl + path);
  }

  async function unexpected(response: Response, advice: string): Promise<Error> {
    const body = clipped((await response.text()).trim(), 300);
    return new Error(`The reply was ${response.status} ${body}. ${advice}`);
  }

  async function postSigned(path: string, body: string, signal: AbortSignal): Promise<Response> {
    const url = urlOf(path);
    const headers = await signedHeaders(url, body, target);
    const response = await call(url, { method: "POST", body, headers, signal });
    if (response.status !== 403) return response;
    const isBadSignature = /signature|token/i.test(await response.clone().text());
    if (isBadSignature) throw await unexpected(response, "Check your credentials, your clock and --region.");
    throw new Skip("API Gateway answered 403. You need execute-api:Invoke on this API.");
  }

  async function health(signal: AbortSignal): Promise<undefined> {
    const response = await call(urlOf("/health"), { signal });
    const isHealthy = response.ok && (await response.clone().text()) === '{"status":"ok"}';
    if (!isHealthy) throw await unexpected(response, `The api function may fail to start. ${lookAtLog}`);
  }

  async function sample(signal: AbortSignal): Promise<undefined> {
    const response = await postSigned("/solve", await readFile(SAMPLE, "utf8"), signal);
    if (!response.ok) throw await unexpected(response, `The api function failed. ${lookAtLog}`);
    checkSampleAnswer(await response.text());
  }

  async function unsigned(signal: AbortSignal): Promise<string> {
    if (!target.stage) throw new Skip("The local stack checks no signatures.");
    const response = await call(urlOf("/solve"), { method: "POST", body: await readFile(SAMPLE), signal });
    if (response.status === 403) return "It is rejected, so the API is closed to strangers.";
    if (!response.ok) throw await unexpected(response, `Check the route's authorization. ${lookAtLog}`);
    checkSampleAnswer(await response.text());
    return "It is answered, so the API is open to everyone. To close it, deploy with access=iam.";
  }

  async function largeReply(signal: AbortSignal): Promise<undefined> {
    const role = `the api role may use ${target.resultsBucket}/_replies/`;
    const response = await postSigned("/solve?format=json", WIDE_CONTEST, signal);
    const link = response.headers.get("location");
    if (response.status !== 303 || !link)
      throw await unexpected(
        response,
        `Check that ${role} with s3:PutObject and s3:PutObjectTagging. ${lookAtLog}`,
      );
    const stored = await call(new URL(link), { signal });
    if (!stored.ok) throw await unexpected(stored, `The link failed. Check that ${role} with s3:GetObject.`);
    if (!(await stored.text()).includes(`"solved":${MANY_PROBLEMS},`))
      throw new Error(`The link leads to something other than the standings. ${lookAtLog}`);
  }

  return {
    health: { name: "GET /health", ifSilent, run: health },
    sample: { name: "the sample by a signed POST /solve", ifSilent, run: sample },
    unsigned: { name: "the same call unsigned", ifSilent, run: unsigned },
    largeReply: { name: "a reply too large for Lambda, by its link", ifSilent, run: largeReply },
  };
}

/** Follows no redirect, since a link must be fetched without the caller's signature. */
async function call(url: URL, request: RequestInit): Promise<Response> {
  try {
    return await fetch(url, { ...request, redirect: "manual" });
  } catch (error) {
    const { message } = ((error as Error).cause ?? error) as Error;
    throw new Error(
      `${url.origin} cannot be reached (${message}). Check your network, and that the stack is up.`,
    );
  }
}

/** Signs with the credentials that the SDK has found. */
async function signedHeaders(
  url: URL,
  body: string,
  { s3, region }: Target,
): Promise<Record<string, string>> {
  const { credentials, sha256 } = s3.config;
  const signer = new SignatureV4({ service: "execute-api", region, credentials, sha256 });
  const { headers } = await signer.sign({
    method: "POST",
    protocol: url.protocol,
    hostname: url.hostname,
    path: url.pathname,
    query: Object.fromEntries(url.searchParams),
    headers: { host: url.host, "content-type": "text/plain" },
    body,
  });
  return headers;
}
