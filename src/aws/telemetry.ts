import { Logger } from "@aws-lambda-powertools/logger";
import { Metrics } from "@aws-lambda-powertools/metrics";
import type { Context } from "aws-lambda";
import { type ErrorCode, isRefusal, RudolfError } from "../messages/error.ts";

const MOST_CAUSES = 4;

const logger = new Logger({ serviceName: "rudolf" });
const metrics = new Metrics({
  namespace: "Rudolf",
  serviceName: process.env.AWS_LAMBDA_FUNCTION_NAME ?? "rudolf",
});

/** What is logged of a job. There is no field for an error's message, since that can quote the input. */
export interface JobReport {
  via: "api" | "upload";
  key?: string;
  bytes?: number;
  /** Set once the job knows how it has ended. An upload is `unchanged` if its results were there already. */
  result?: "solved" | "failed" | "unchanged";
  /** Why it failed. */
  code?: ErrorCode;
  doubts?: number;
}

/** Runs a job, which fills in its report. However it ends, it is logged once, and counted unless it is `unchanged`. */
export async function runAndReport<T>(
  report: JobReport,
  context: Context,
  job: () => Promise<T>,
): Promise<T> {
  const startedAt = Date.now();
  try {
    return await job();
  } catch (error) {
    // An upload can meet a fault after it has written its answer.
    if (report.result !== "solved") {
      report.result = "failed";
      report.code = error instanceof RudolfError ? error.code : "internal";
    }
    throw error;
  } finally {
    const { result = "solved", doubts, ...details } = report;
    const ms = Date.now() - startedAt;
    logger.info(result, { requestId: context.awsRequestId, ...details, doubts: doubts || undefined, ms });
    if (result !== "unchanged")
      metrics.addMetric(result === "failed" ? "Failed" : "Solved", "Count", 1).publishStoredMetrics();
  }
}

/** Logs an event that asks for no job, so that its owner can see that it arrived. */
export function logSkipped(reason: string, key: string | undefined, context: Context): void {
  logger.info("skipped", { requestId: context.awsRequestId, via: "upload", key, reason });
}

/** Logs what went wrong on Rudolf's side or on AWS's, as opposed to in the input. */
export function logFault(error: unknown, context: Context): void {
  logger.error("fault", { requestId: context.awsRequestId, error: loggable(error) });
}

/** What an error of the SDK carries. AWS's support asks for the two ids. */
interface Fault extends Error {
  code?: string;
  $metadata?: { httpStatusCode?: number; requestId?: string; extendedRequestId?: string };
}

/** An error with its causes. One that is not Rudolf's or S3's may quote the input, so its quotes are cut out. */
function loggable(error: unknown, depth = 0, isFromS3 = false): object {
  if (!(error instanceof Error)) return { name: typeof error };
  const { name, code, message, stack = "", cause, $metadata = {} }: Fault = error;
  const isSafe = isFromS3 || (error instanceof RudolfError && !isRefusal(error));
  const isCauseFromS3 = isFromS3 || code === "storage_fault";
  return {
    name,
    code,
    message: isSafe ? message : message.replace(/["'`].*/s, "…"),
    stack: stack
      .replace(message, "")
      .split("\n")
      .filter((line) => /^\s+at /.test(line))
      .join("\n"),
    status: $metadata.httpStatusCode,
    s3RequestId: $metadata.requestId,
    s3ExtendedRequestId: $metadata.extendedRequestId,
    cause: cause && depth < MOST_CAUSES ? loggable(cause, depth + 1, isCauseFromS3) : undefined,
  };
}
