import { randomUUID } from "node:crypto";
import { createServer, type IncomingMessage, type Server } from "node:http";
import { bodyTooLarge, fitsLambda } from "../../src/api/payload.ts";
import { problem, type Reply } from "../../src/api/reply.ts";
import { LIMITS } from "../../src/limits.ts";
import type { Cors } from "../plugin/template.ts";
import type { Functions, Log } from "./functions.ts";

/** API Gateway passes these as a string, and any other body in base64. */
const TEXT_TYPES = /^(text\/|application\/(json|xml|javascript))/i;

/** All that API Gateway says of a function that failed, or whose reply is too large. */
const FAILED: Reply = {
  statusCode: 500,
  headers: { "content-type": "application/json" },
  body: '{"message":"Internal Server Error"}',
};

/** The local API. It makes of each request the event that an HTTP API would, in payload format 2.0. */
export function createGateway(functions: Functions, cors: Cors, log: Log): Server {
  async function answer(request: IncomingMessage): Promise<Reply> {
    const body = await bodyOf(request);
    const event = body && eventOf(request, body);
    if (!event || !fitsLambda(event)) return problem(bodyTooLarge());
    const { hasFailed, payload } = await functions.invoke("api", JSON.stringify(event));
    if (hasFailed) throw new Error(payload);
    return Buffer.byteLength(payload) > LIMITS.payloadBytes ? FAILED : JSON.parse(payload);
  }
  return createServer(async (request, response) => {
    const { statusCode, headers, body } = await answer(request).catch((error: Error) => {
      log(`api    ${error.message}`);
      return FAILED;
    });
    response.writeHead(statusCode, { ...headers, ...corsHeaders(request, cors) }).end(body);
  });
}

/** Undefined if no encoding could make it fit Lambda. */
async function bodyOf(request: IncomingMessage): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let length = 0;
  // Read to the end, since a client that is still sending would miss the reply.
  for await (const chunk of request) {
    length += chunk.length;
    if (length <= LIMITS.payloadBytes) chunks.push(chunk);
  }
  return length <= LIMITS.payloadBytes ? Buffer.concat(chunks) : undefined;
}

function eventOf({ method, url = "/", headersDistinct }: IncomingMessage, body: Buffer): object {
  const headers = Object.fromEntries(
    Object.entries(headersDistinct).map(([name, values]) => [name, values?.join()]),
  );
  const [rawPath, ...query] = url.split("?");
  const isBase64Encoded = body.length > 0 && !TEXT_TYPES.test(headers["content-type"] ?? "");
  return {
    version: "2.0",
    rawPath,
    rawQueryString: query.join("?"),
    headers,
    requestContext: { http: { method, path: rawPath }, requestId: randomUUID(), stage: "$default" },
    body: body.length > 0 ? body.toString(isBase64Encoded ? "base64" : "utf8") : undefined,
    isBase64Encoded,
  };
}

function corsHeaders({ method, headers: { origin } }: IncomingMessage, cors: Cors): Record<string, string> {
  const allowed = origin && cors.allowedOrigins.find((listed) => listed === origin || listed === "*");
  if (!allowed) return {};
  const preflight = {
    "access-control-allow-methods": cors.allowedMethods.join(),
    "access-control-allow-headers": cors.allowedHeaders.join(),
  };
  return {
    "access-control-allow-origin": allowed,
    "access-control-expose-headers": cors.exposedResponseHeaders.join(),
    vary: "origin",
    ...(method === "OPTIONS" ? preflight : {}),
  };
}
