import type { APIGatewayProxyEventV2 } from "aws-lambda";
import { bodyTooLarge, fitsLambda } from "./payload.ts";

/** An HTTP request with API Gateway's wrapping taken off. */
export interface ApiRequest {
  method: string;
  path: string;
  query: URLSearchParams;
  headers: Record<string, string | undefined>;
  body: Buffer;
  /** API Gateway passes a body of a text type as a string, which replaces every byte that is not UTF-8. */
  isMangled: boolean;
}

export function requestFrom(event: APIGatewayProxyEventV2): ApiRequest {
  if (!fitsLambda(event)) throw bodyTooLarge();
  const body = event.body ?? "";
  return {
    method: event.requestContext.http.method,
    path: pathOf(event),
    query: new URLSearchParams(event.rawQueryString),
    headers: event.headers ?? {},
    body: Buffer.from(body, event.isBase64Encoded ? "base64" : "utf8"),
    isMangled: !event.isBase64Encoded && body.includes("\ufffd"),
  };
}

/** Without a named stage before it, or a slash after it. */
function pathOf({ rawPath, requestContext: { stage } }: APIGatewayProxyEventV2): string {
  const isStaged = `${rawPath}/`.startsWith(`/${stage}/`);
  return rawPath.slice(isStaged ? stage.length + 1 : 0).replace(/\/$/, "") || "/";
}
