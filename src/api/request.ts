import type { APIGatewayProxyEvent, APIGatewayProxyEventV2 } from "aws-lambda";
import { bodyTooLarge, fitsLambda } from "./payload.ts";

/** The event of an HTTP API (payload 2.0), or of a REST API (payload 1.0). */
export type ApiEvent = APIGatewayProxyEventV2 | APIGatewayProxyEvent;

/** An HTTP request with API Gateway's wrapping taken off. */
export interface ApiRequest {
  method: string;
  path: string;
  /** What stands before the path in the caller's URL, such as a stage. "." if the event does not say. */
  base: string;
  query: URLSearchParams;
  /** By their names in lower case. */
  headers: Record<string, string | undefined>;
  body: Buffer;
  /** API Gateway passes a body of a text type as a string, which replaces every byte that is not UTF-8. */
  isMangled: boolean;
}

function isHttpApiEvent(event: unknown): event is APIGatewayProxyEventV2 {
  const { rawPath, requestContext } = (event ?? {}) as Partial<APIGatewayProxyEventV2>;
  return typeof rawPath === "string" && typeof requestContext?.http?.method === "string";
}

function isRestApiEvent(event: unknown): event is APIGatewayProxyEvent {
  const { path, httpMethod, requestContext } = (event ?? {}) as Partial<APIGatewayProxyEvent>;
  // A load balancer's event looks much the same, but leaves its query encoded.
  const isFromLoadBalancer = "elb" in Object(requestContext);
  return typeof path === "string" && typeof httpMethod === "string" && !isFromLoadBalancer;
}

/** Undefined if the function was called with something other than API Gateway's event. */
export function methodOf(event: unknown): string | undefined {
  if (isHttpApiEvent(event)) return event.requestContext.http.method;
  return isRestApiEvent(event) ? event.httpMethod : undefined;
}

/** Undefined for an event that API Gateway would never send, such as an input in its place. */
export function requestFrom(event: ApiEvent, routes: string[]): ApiRequest | undefined {
  const method = methodOf(event);
  if (!method) return undefined;
  const body = event.body ?? "";
  if (typeof body !== "string") return undefined;
  if (!fitsLambda({ ...event, body })) throw bodyTooLarge();
  const headers = Object.entries(event.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value]);
  const path = pathOf(event, routes);
  return {
    method,
    path,
    base: baseOf(event, path),
    query: isHttpApiEvent(event) ? new URLSearchParams(event.rawQueryString) : restQueryOf(event),
    headers: Object.fromEntries(headers),
    body: Buffer.from(body, event.isBase64Encoded ? "base64" : "utf8"),
    isMangled: !event.isBase64Encoded && body.includes("\ufffd"),
  };
}

const withoutLastSlash = (path: string): string => path.replace(/\/$/, "") || "/";

/** The path within Rudolf, without a stage, a custom domain's base path or the route that Rudolf is mounted under. */
function pathOf(event: ApiEvent, routes: string[]): string {
  const pattern = (isHttpApiEvent(event) ? event.routeKey : event.resource) ?? "";
  const greedy = /\{(\w+)\+\}$/.exec(pattern)?.[1];
  const rest = greedy && event.pathParameters?.[greedy];
  if (rest !== undefined) return withoutLastSlash(`/${rest}`);

  const path = withoutLastSlash(withoutStage(event));
  const mounted = /^(?:[A-Z]+ )?(\/[^{}]*)$/.exec(pattern)?.[1];
  if (routes.includes(path) || !mounted || !path.endsWith(mounted.replace(/\/$/, ""))) return path;
  // A fixed route names one of Rudolf's by its last step, as /rudolf/solve does, or else stands for the page.
  const lastStep = mounted.slice(mounted.lastIndexOf("/"));
  return routes.includes(lastStep) ? lastStep : "/";
}

/** An HTTP API, whose events have a version, puts a named stage before the path. A REST API does not. */
function withoutStage(event: ApiEvent): string {
  const path = isHttpApiEvent(event) ? event.rawPath : event.path;
  const stage = `/${event.requestContext?.stage}`;
  return hasVersion(event) && `${path}/`.startsWith(`${stage}/`) ? path.slice(stage.length) : path;
}

const hasVersion = (event: ApiEvent): boolean => isHttpApiEvent(event) || "version" in event;

function baseOf(event: ApiEvent, path: string): string {
  const { domainName } = event.requestContext ?? {};
  // An HTTP API does not tell how a custom domain maps to it.
  if (hasVersion(event) && domainName && !domainName.includes(".execute-api.")) return ".";
  const called = withoutLastSlash(
    isHttpApiEvent(event) ? event.rawPath : (event.requestContext?.path ?? event.path),
  );
  return called.endsWith(path) ? called.slice(0, -path.length) : ".";
}

/** A parameter that is given twice stays so, and is refused later. */
function restQueryOf(event: APIGatewayProxyEvent): URLSearchParams {
  const query = new URLSearchParams();
  const given = event.multiValueQueryStringParameters ?? event.queryStringParameters ?? {};
  for (const [name, values] of Object.entries(given))
    for (const value of [values].flat()) query.append(name, value ?? "");
  return query;
}
