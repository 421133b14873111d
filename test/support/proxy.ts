import { subscribe } from "node:diagnostics_channel";
import { once } from "node:events";
import { createServer, request } from "node:http";
import { buffer } from "node:stream/consumers";
import { afterAll } from "vitest";
import { listen } from "../../scripts/local/ports.ts";
import { stayLocal, urlOf } from "../../scripts/local/settings.ts";
import { startStorage } from "../../scripts/local/storage.ts";
import { bucketsAt } from "./buckets.ts";

const whole = (response, { status, headers, body }) => response.writeHead(status, headers).end(body);
const failure = (status, code) => (response) =>
  whole(response, {
    status,
    headers: { "x-amz-request-id": "S3-7" },
    body: `<Error><Code>${code}</Code><Message>Injected.</Message></Error>`,
  });
/** Of a reply that is all headers, nothing is sent: it would be complete. */
const half = (response, { status, headers, body }, then = () => {}) =>
  body.length > 0
    ? response.writeHead(status, headers).write(body.subarray(0, body.length >> 1), then)
    : then();

/** What the proxy can do with a call. `forward` lets it reach S3. */
const FAULTS = {
  500: failure(500, "InternalError"),
  503: failure(503, "SlowDown"),
  reset: (response) => response.socket.resetAndDestroy(),
  stall: () => {},
  "cut body": async (response, forward) => half(response, await forward(), () => response.destroy()),
  "stalled body": async (response, forward) => half(response, await forward()),
  "lost reply": (response, forward) => forward().then(() => response.destroy()),
};
export const FAULT_NAMES = Object.keys(FAULTS);

/** What S3 answers for an object that it will not hand over. Another try changes nothing. */
const REFUSALS = {
  archived: failure(403, "InvalidObjectState"),
  "under a KMS key": failure(403, "AccessDenied"),
};

/** Names one attempt of the SDK's at a call, on both sides of the proxy. */
const attemptOf = (headers) => `${headers["amz-sdk-invocation-id"]} ${headers["amz-sdk-request"]}`;

/**
 * A local S3, with this process's SDK clients pointed at a proxy before it. `onCall` sees each call, and
 * may hold it up or name a fault. `buckets` goes round the proxy.
 *
 * A call whose caller has given up reaches S3 before any later call, or never. Left to itself, a busy machine
 * would deliver some of them late, whatever the seed.
 */
export async function proxiedStorage() {
  const storage = await startStorage(0);
  /** Each call of this process that is under way, with the promise of its end. */
  const unfinishedCalls = new Map();
  const givenUp = new Set();
  const endOf = (isMeant) => Promise.all([...unfinishedCalls].map(([call, end]) => isMeant(call) && end));
  /** Resolves once no call that was given up on can still change S3. */
  async function settled() {
    await endOf((call) => call.destroyed);
    await endOf((call) => givenUp.has(attemptOf(call.getHeaders())));
  }
  const proxy = { buckets: bucketsAt(storage.url), onCall: () => {}, unfinishedCalls, settled };

  const server = createServer(async (incoming, response) => {
    const { method, url, headers } = incoming;
    const [, bucket, ...key] = decodeURIComponent(url.split("?")[0]).split("/");
    const body = await buffer(incoming).catch(() => undefined);
    if (!body) return;
    async function forward() {
      await settled();
      if (givenUp.has(attemptOf(headers))) return { status: 408, headers: {}, body: "" };
      const [answer] = await once(request(storage.url, { method, path: url, headers }).end(body), "response");
      return { status: answer.statusCode, headers: answer.headers, body: await buffer(answer) };
    }
    const onDone = (listener) => response.once("close", listener);
    const fault = await proxy.onCall({ method, bucket, key: key.join("/"), headers, onDone });
    if (fault) (FAULTS[fault] ?? REFUSALS[fault])(response, forward);
    else whole(response, await forward());
  });
  const port = await listen(server, 0);
  stayLocal(urlOf(port));

  // A request closes when its socket is destroyed or back in the pool, so one that stays here is a leak.
  subscribe("http.client.request.start", ({ request: call }) => {
    const end = new Promise((resolve) => call.once("close", resolve)).then(() => {
      unfinishedCalls.delete(call);
      if (!call.res) givenUp.add(attemptOf(call.getHeaders()));
    });
    unfinishedCalls.set(call, end);
  });
  afterAll(() => {
    server.close().closeAllConnections();
    return storage.stop();
  });
  return proxy;
}
