import type { Context } from "aws-lambda";
import { RudolfError } from "../error.ts";
import { LIMITS } from "../limits.ts";
import { parseOptions } from "../options.ts";
import { toBytes } from "../output/bytes.ts";
import { contentTypeOf } from "../output/formats.ts";
import { convert } from "../pipeline.ts";
import { reported } from "../telemetry.ts";
import { acceptedFormat } from "./accept.ts";
import { inputOf } from "./body.ts";
import { fitsLambda } from "./payload.ts";
import { type Reply, reply, withWarnings } from "./reply.ts";
import type { ApiRequest } from "./request.ts";

export function postSolve(request: ApiRequest, context: Context): Promise<Reply> {
  return reported({ via: "api", bytes: request.body.length }, context, () =>
    answer(request, context).catch((error) => {
      if (error instanceof RudolfError && error.line === 1 && lostItsLineBreaks(request)) {
        error.message +=
          " The body has no line breaks: curl -d strips them, so send it with curl --data-binary @file.";
      }
      throw error;
    }),
  );
}

async function answer(request: ApiRequest, context: Context): Promise<Reply> {
  const settings = parseOptions(request.query);
  const format = settings.format ?? acceptedFormat(request.headers.accept);
  const input = await inputOf(request);
  const { output, warnings } = await convert(input, { ...settings, format }, LIMITS.httpJudgeBytes);
  const bytes = toBytes(output);
  const direct =
    bytes.length < LIMITS.payloadBytes &&
    withWarnings(reply(contentTypeOf(format), bytes.toString()), warnings);
  if (direct && fitsLambda(direct)) return direct;
  // Only this rare path pays for loading the S3 SDK.
  const { storedReply } = await import("./stored-reply.ts");
  return withWarnings(await storedReply(bytes, format, context), warnings);
}

/** JSON needs no line breaks, and gzip hides them. */
function lostItsLineBreaks({ body }: ApiRequest): boolean {
  return (
    body.length > 0 &&
    !"{[\x1f".includes(String.fromCharCode(body[0])) &&
    !body.includes("\n") &&
    !body.includes("\r")
  );
}
