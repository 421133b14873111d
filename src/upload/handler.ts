import type { Context, S3Event } from "aws-lambda";
import { type JobReport, logFault, logSkipped, runAndReport } from "../aws/telemetry.ts";
import { internalError, RudolfError } from "../messages/error.ts";
import { Skipped, uploadsIn } from "./event.ts";
import { runJob } from "./job.ts";

/**
 * The Lambda function behind the inputs bucket. Bad input gets a failed status. A fault throws, so that
 * Lambda retries, but only after every record has had its turn.
 *
 * It also takes S3's events through SNS, SQS and EventBridge. Its type names only the plain notification, since a
 * wider one would break the code that wraps it.
 *
 * @example
 * export { handler as upload } from "rudolf/upload";
 */
export async function handler(event: S3Event, context: Context): Promise<void> {
  let fault: RudolfError | undefined;
  for (const upload of uploadsIn(event)) {
    if (upload instanceof Skipped) {
      logSkipped(upload.reason, upload.key, context);
      continue;
    }
    try {
      if (upload instanceof RudolfError) throw upload;
      const report: JobReport = { via: "upload", key: upload.key };
      await runAndReport(report, context, () => runJob(upload, report, context));
    } catch (error) {
      logFault(error, context);
      fault ??= error instanceof RudolfError ? error : internalError(error);
    }
  }
  if (fault) throw fault;
}
