import type { APIGatewayProxyEvent, APIGatewayProxyEventV2 } from "aws-lambda";
import { bodyTooLarge, fitsLambda } from "./payload.ts";

/** The event of an HTTP API (payload 2.0), or of a REST API (payload 1.0). */
export type ApiEvent = APIGatewayProxyEventV2 | APIGatewayProxyEvent;

/** An HTTP request with API Gateway's wrapping taken off. */
export interface ApiRequest {
  method: string;
  path: string;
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
  const { path, httpMethod } = (event ?? {}) as Partial<APIGatewayProxyEvent>;
  return typeof path === "string" && typeof httpMethod === "string";
}

/** Undefined if the function was called with something other than API Gateway's event. */
export function methodOf(event: unknown): string | undefined {
  if (isHttpApiEvent(event)) return event.requestContext.http.method;
  return isRestApiEvent(event) ? event.httpMethod : undefined;
}

/** Undefined for an event that API Gateway would never send, such as an input in its place. */
export function requestFrom(event: ApiEvent): ApiRequest | undefined {
  const method = methodOf(event);
  if (!method) return undefined;
  const body = event.body ?? "";
  if (typeof body !== "string") return undefined;
  if (!fitsLambda({ ...event, body })) throw bodyTooLarge();
  const headers = Object.entries(event.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value]);
  return {
    method,
    path: pathOf(event).replace(/\/$/, "") || "/",
    query: isHttpApiEvent(event) ? new URLSearchParams(event.rawQueryString) : restQueryOf(event),
    headers: Object.fromEntries(headers),
    body: Buffer.from(body, event.isBase64Encoded ? "base64" : "utf8"),
    isMangled: !event.isBase64Encoded && body.includes("\ufffd"),
  };
}

/** An HTTP API, whose events have a version, puts a named stage before the path. A REST API does not. */
function pathOf(event: ApiEvent): string {
  const path = isHttpApiEvent(event) ? event.rawPath : event.path;
  const stage = `/${event.requestContext?.stage}`;
  const isFromHttpApi = isHttpApiEvent(event) || "version" in event;
  return isFromHttpApi && `${path}/`.startsWith(`${stage}/`) ? path.slice(stage.length) : path;
}

/** A parameter that is given twice stays so, and is refused later. */
function restQueryOf(event: APIGatewayProxyEvent): URLSearchParams {
  const query = new URLSearchParams();
  const given = event.multiValueQueryStringParameters ?? event.queryStringParameters ?? {};
  for (const [name, values] of Object.entries(given))
    for (const value of [values].flat()) query.append(name, value ?? "");
  return query;
}
