import type { Context } from "aws-lambda";
import { Bucket, resultsBucketName } from "../aws/bucket.ts";
import { Deadline } from "../aws/deadline.ts";
import type { JobReport } from "../aws/telemetry.ts";
import { internalError, RudolfError } from "../messages/error.ts";
import type { Upload } from "./event.ts";
import { outcomeOf, versionOf } from "./outcome.ts";
import { ResultFiles } from "./result-files.ts";

/** The rest of the function's time is kept for saying that the job could not finish. */
const WORKING_SHARE = 0.8;

/** Brings a key's results up to date. Throws if Lambda should try again, and in the end park the event. */
export async function runJob(upload: Upload, report: JobReport, context: Context): Promise<void> {
  if (upload.bucket === resultsBucketName()) {
    throw new RudolfError("bad_event", "Results would trigger jobs without end. Use two buckets.");
  }
  const working = new Deadline(context.getRemainingTimeInMillis() * WORKING_SHARE);
  const files = new ResultFiles(new Bucket(resultsBucketName(), working), upload);
  try {
    const failure = await settle(upload.key, new Bucket(upload.bucket, working), files, report);
    report.code = failure?.code;
  } catch (error) {
    const fault = error instanceof RudolfError ? error : internalError(error);
    // If S3 fails at this too, the first fault is still the one that the failure queue should name.
    await writeFault(upload, fault, context).catch(() => {});
    throw error;
  }
}

/** Any try may be the last, so each leaves a failed status, unless the upload has its answer already. */
async function writeFault(upload: Upload, fault: RudolfError, context: Context): Promise<void> {
  const timeLeft = context.getRemainingTimeInMillis();
  const inputs = new Bucket(upload.bucket, new Deadline(timeLeft / 2));
  const files = new ResultFiles(new Bucket(resultsBucketName(), new Deadline(timeLeft)), upload);
  const object = await inputs.head(upload.key).catch(() => undefined);
  if (!(await files.isAnswered(object))) await files.fail(fault);
}

/**
 * Events come twice, late and at once, so a job solves whatever the key holds now, and after writing looks
 * again. Whoever writes a file last has then either seen its version still in place, or writes it anew.
 * Returns the failure that the job ends with, if any.
 */
async function settle(
  key: string,
  inputs: Bucket,
  files: ResultFiles,
  report: JobReport,
): Promise<RudolfError | undefined> {
  for (;;) {
    const outcome = await inputs.read(key, async (object, chunks) => {
      report.bytes = object.size;
      const { isRepeat } = await files.checkStatus(object);
      return { ...(await outcomeOf(object, chunks)), isRepeat };
    });
    if (!outcome) return failUnlessAnswered(files);
    // An earlier release may have answered what this one refuses. Only a new upload takes that answer away.
    const isRefusedRepeat = outcome.isRepeat && outcome.result instanceof RudolfError;
    if (isRefusedRepeat && (await files.isSolved())) return undefined;
    const version = versionOf(outcome.object);

    // A look before writing too keeps a slow job from covering newer results, even for a moment.
    const before = await inputs.head(key);
    if (before && versionOf(before) !== version) continue;
    if (!before && (await files.isAnswered())) return undefined;

    const failure = await files.publish(outcome);
    const after = await inputs.head(key);
    if (!after || versionOf(after) === version) return failure;
  }
}

/** For an input that is gone before it was read. */
async function failUnlessAnswered(files: ResultFiles): Promise<RudolfError | undefined> {
  if (await files.isAnswered()) return undefined;
  const mend = "Upload it again, and keep it until its status is written.";
  return files.fail(
    new RudolfError("source_missing", `The file was deleted before it could be read. ${mend}`),
  );
}
