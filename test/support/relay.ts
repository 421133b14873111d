import { once } from "node:events";
import { createServer, request } from "node:http";
import { buffer } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { listen } from "../../scripts/local/ports.ts";
import { urlOf } from "../../scripts/local/settings.ts";

/**
 * For one test, a server that passes each call on to `origin`. To inject a fault, `intercept` returns a reply of its
 * own, or changes the call before it is passed on.
 */
export async function relayTo(origin, intercept) {
  async function forward({ method, url, headers, body }) {
    const options = { method, path: url, headers: { ...headers, "content-length": body.length } };
    delete options.headers["transfer-encoding"];
    const [answer] = await once(request(origin, options).end(body), "response");
    return { status: answer.statusCode, headers: answer.headers, body: await buffer(answer) };
  }
  const server = createServer(async (incoming, response) => {
    const { method, url, headers } = incoming;
    const call = { method, url, headers, body: await buffer(incoming) };
    const reply = (await intercept(call)) ?? (await forward(call));
    response.writeHead(reply.status, reply.headers).end(reply.body);
  });
  const port = await listen(server, 0);
  onTestFinished(() => void server.close().closeAllConnections());
  return { port: String(port), url: urlOf(port) };
}

export const s3Error = (status, code) => ({
  status,
  body: `<Error><Code>${code}</Code><Message>Injected.</Message></Error>`,
});
