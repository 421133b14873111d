import type { APIGatewayProxyEvent, APIGatewayProxyEventV2, Context } from "aws-lambda";
import { logFault } from "../aws/telemetry.ts";
import { internalError, isRefusal, RudolfError } from "../messages/error.ts";
import { postSolve } from "./post-solve.ts";
import { problem, type Reply, reply } from "./reply.ts";
import { type ApiEvent, type ApiRequest, methodOf, requestFrom } from "./request.ts";

interface Route {
  method: "GET" | "POST";
  answer(request: ApiRequest, context: Context): Reply | Promise<Reply>;
}

const ROUTES = new Map<string, Route>([
  ["/solve", { method: "POST", answer: postSolve }],
  ["/health", { method: "GET", answer: () => reply("application/json", '{"status":"ok"}') }],
  ["/openapi.json", { method: "GET", answer: getOpenApi }],
  ["/", { method: "GET", answer: getPage }],
]);

const WHAT_IT_TAKES =
  "The function api takes the event of an API Gateway HTTP API or REST API, with the input as its body. This event is not one. A load balancer's event does not work. events/api-solve.json is one to start from. To solve a file, post it to /solve.";

/**
 * The Lambda function behind API Gateway: an HTTP API or a REST API. It always answers, and never throws.
 *
 * @example
 * export { handler as api } from "rudolf/api";
 */
export function handler(event: APIGatewayProxyEvent, context: Context): Promise<Reply>;
export function handler(event: APIGatewayProxyEventV2, context: Context): Promise<Reply>;
export async function handler(event: ApiEvent, context: Context): Promise<Reply> {
  const answer = await respond(event, context);
  return methodOf(event) === "HEAD" ? { ...answer, body: "" } : answer;
}

async function respond(event: ApiEvent, context: Context): Promise<Reply> {
  try {
    const request = requestFrom(event, [...ROUTES.keys()]);
    if (!request) return problem(new RudolfError("bad_event", WHAT_IT_TAKES));
    return await route(request, context);
  } catch (error) {
    if (isRefusal(error)) return problem(error);
    logFault(error, context);
    return problem(internalError(error));
  }
}

function route(request: ApiRequest, context: Context): Reply | Promise<Reply> {
  const found = ROUTES.get(request.path);
  if (!found)
    throw new RudolfError("not_found", `There is nothing here. Try ${[...ROUTES.keys()].join(", ")}.`);
  const methods: string[] = found.method === "GET" ? ["GET", "HEAD"] : [found.method];
  if (methods.includes(request.method)) return found.answer(request, context);
  // A browser's preflight. API Gateway adds the CORS headers, for the origins that may call.
  if (request.method === "OPTIONS" && request.headers["access-control-request-method"])
    return reply("text/plain", "", 204);
  const refusal = problem(new RudolfError("method_not_allowed", `Use ${found.method} for ${request.path}.`));
  refusal.headers.allow = methods.join(", ");
  return refusal;
}

async function getOpenApi({ base }: ApiRequest): Promise<Reply> {
  const { OPENAPI } = await import("./openapi.ts");
  return reply("application/json", JSON.stringify({ ...OPENAPI, servers: [{ url: base || "/" }] }));
}

async function getPage(): Promise<Reply> {
  return reply("text/html; charset=utf-8", (await import("./try-page/try-page.ts")).TRY_PAGE);
}
