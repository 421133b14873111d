// Events come twice, late and at once. So a job trusts its event for the key alone, solves whatever that holds now,
// changes only files that are as it saw them, and looks again after its last change. docs/upload-protocol.md has the steps.
import type { Context } from "aws-lambda";
import { Bucket, Conflict, type ObjectInfo, resultsBucketName } from "../aws/bucket.ts";
import { Deadline, storageFault } from "../aws/deadline.ts";
import { type JobReport, logFault } from "../aws/telemetry.ts";
import { internalError, RudolfError } from "../messages/error.ts";
import type { Upload } from "./event.ts";
import { type Outcome, outcomeOf, versionOf } from "./outcome.ts";
import { ResultFiles } from "./result-files.ts";
import { answersDeleted, answersEvent, answersObject, mayAnswerUnseen, type Stamp } from "./stamp.ts";

/** Each stage of a job gets this share of the time left. The rest is kept for saying that it could not finish. */
const WORKING_SHARE = 0.8;
/** A conflict means that another job got on, so there are never many. */
const MOST_CONFLICTS = 20;

/** What a job finds after a fault. */
type Situation =
  /** The status is about the newest upload, as far as that can be known, and its outputs are whole. */
  | "answered"
  /** Giving up would remove a status, or would leave another job's work overwritten by this one's. */
  | "worth another try"
  /** Another job counts on the outputs, or S3 does not show them. */
  | "outputs must stay"
  | "unanswered";

/** Brings a key's results up to date. Throws if Lambda should try again, and in the end park the event. */
export async function runJob(upload: Upload, report: JobReport, context: Context): Promise<void> {
  if (upload.bucket === resultsBucketName()) {
    throw new RudolfError("bad_event", "Results would trigger jobs without end. Use two buckets.");
  }
  const job = new Job(upload, context);
  try {
    await job.settle();
  } catch (error) {
    const fault = error instanceof RudolfError ? error : internalError(error);
    // If S3 fails at this too, the first fault is still the one that the failure queue should name.
    const hasFinished = await job.recover(fault).catch(() => false);
    if (!hasFinished) throw error;
    logFault(error, context);
  } finally {
    Object.assign(report, job.summary());
  }
}

class Job {
  private readonly upload: Upload;
  private readonly context: Context;
  private readonly deadline = new Deadline(0);
  private readonly inputs: Bucket;
  private readonly files: ResultFiles;
  /** What the key held when it was last read, and the last outcome that was worked out. */
  private object: ObjectInfo | undefined;
  private outcome: Outcome | undefined;
  /** At first it takes the status's word for the outputs. Once anything has surprised it, it looks at them. */
  private isFirstRound = true;

  constructor(upload: Upload, context: Context) {
    this.upload = upload;
    this.context = context;
    this.inputs = new Bucket(upload.bucket, this.deadline);
    this.files = new ResultFiles(new Bucket(resultsBucketName(), this.deadline), upload);
  }

  settle(): Promise<void> {
    return this.untilDone(() => this.publishNewest());
  }

  /**
   * Any try may be the last, so each leaves a failed status, unless the key's newest upload has its results. Returns
   * whether the job could be finished after all.
   */
  async recover(fault: RudolfError): Promise<boolean> {
    this.startStage();
    this.isFirstRound = false;
    const isDone = await this.writeFault(fault, { mayTryAgain: true }).catch(falseIfConflict);
    if (isDone) return false;
    try {
      await this.settle();
      return true;
    } catch {
      await this.untilDone(() => this.writeFault(fault, { mayTryAgain: false }));
      return false;
    }
  }

  summary(): Partial<JobReport> {
    return { bytes: this.object?.size, result: "unchanged", ...this.files.written };
  }

  /** One round. Returns whether the results are those of what the key holds. */
  private async publishNewest(): Promise<boolean> {
    const { files, inputs, upload } = this;
    // The status is read before the input, so it cannot be about a later upload than the one that is read.
    const stamp = await files.readStamp();
    const outcome = await inputs.read(upload.key, async (object, chunks) => {
      this.object = object;
      if (stamp && answersEvent(stamp, upload, object) && (await files.areIntact(stamp))) return "answered";
      if (stamp?.version !== versionOf(object)) await files.removeStatus();
      if (!isSameVersion(this.outcome?.object, object)) this.outcome = await outcomeOf(object, chunks);
      return this.outcome;
    });
    if (outcome === "answered") return true;
    if (!outcome) return this.writeMissing(stamp);
    if (!this.isFirstRound) await files.outputs.look();

    // Equal bytes have equal etags, so conditions alone would not keep a slow job off newer results.
    const before = await inputs.head(upload.key);
    if (before && !isSameVersion(before, outcome.object)) return false;
    if (!before && (await this.isAnsweredSinceDeleted())) return true;

    await files.publish(outcome);
    // A slow job may have overwritten an output that this one found and kept. The next round looks at them.
    if (files.outputs.hasTwinOf(versionOf(outcome.object))) return false;
    const after = await inputs.head(upload.key);
    return !after || isSameVersion(after, outcome.object);
  }

  private async isAnsweredSinceDeleted(): Promise<boolean> {
    const stamp = await this.files.readStamp();
    if (stamp && answersDeleted(stamp, this.upload)) return true;
    await this.files.removeStatus();
    await this.files.outputs.look();
    return false;
  }

  /** For an input that is gone before it was read. */
  private async writeMissing(stamp: Stamp | undefined): Promise<true> {
    const { files } = this;
    const isAnswered = stamp && answersDeleted(stamp, this.upload);
    if (isAnswered && (!files.hasChanged || (await files.areIntact(stamp)))) return true;
    const mend = "Upload it again, and keep it until its status is written.";
    const error = new RudolfError("source_missing", `The file was deleted before it could be read. ${mend}`);
    await files.outputs.look();
    await files.giveUp(error, this.object).finally(() => this.checkStillNewest(undefined));
    return true;
  }

  /** Returns false if the job should first try once more to finish. */
  private async writeFault(fault: RudolfError, { mayTryAgain }: { mayTryAgain: boolean }): Promise<boolean> {
    const { situation, object } = await this.survey(mayTryAgain);
    switch (situation) {
      case "answered":
        return true;
      case "worth another try":
        return false;
      case "outputs must stay":
        await this.files.removeStatus();
        return true;
      case "unanswered":
        await this.files.giveUp(fault, object).finally(() => this.checkStillNewest(object));
        return true;
    }
  }

  /** Looks at all that S3 will still show. `object` is the key's newest upload that the job knows of. */
  private async survey(mayTryAgain: boolean): Promise<{ situation: Situation; object?: ObjectInfo }> {
    const { files } = this;
    // As in any round, the results are looked at before the input, so none that are deleted can be a later upload's.
    const stamp = await files.readStamp();
    const canSeeOutputs = await files.outputs.look().then(
      () => true,
      () => false,
    );
    const newest = await this.newestIfKnown();
    const object = newest ?? this.object;

    if (stamp && this.mayBeNewest(stamp, newest)) {
      const isWhole = canSeeOutputs ? files.outputs.areAsIn(stamp) : files.outputs.areUnharmedFor(stamp);
      if (isWhole) return { situation: "answered" };
    }
    const hasTwin = object !== undefined && files.outputs.hasTwinOf(versionOf(object));
    if (mayTryAgain && (stamp || this.mayHaveOverwritten(newest, hasTwin)))
      return { situation: "worth another try" };
    return { situation: hasTwin || !canSeeOutputs ? "outputs must stay" : "unanswered", object };
  }

  /** Whether this job has changed files while another worked on the same upload, its twin, or on a later one. */
  private mayHaveOverwritten(newest: ObjectInfo | undefined, hasTwin: boolean): boolean {
    const wasOvertaken = newest !== undefined && !isSameVersion(newest, this.object);
    return this.files.hasChanged && (hasTwin || wasOvertaken);
  }

  private newestIfKnown(): Promise<ObjectInfo | undefined> {
    return this.inputs.head(this.upload.key).catch(() => undefined);
  }

  /** Equal files have equal etags, so what this job has just deleted may have been a later upload's. */
  private async checkStillNewest(object: ObjectInfo | undefined): Promise<void> {
    const newest = await this.newestIfKnown();
    if (newest && !isSameVersion(newest, object)) throw new Conflict(this.upload.key);
  }

  /** Whether a status is about the key's newest upload, as far as S3 lets that be known. */
  private mayBeNewest(stamp: Stamp, newest: ObjectInfo | undefined): boolean {
    if (newest) return answersObject(stamp, this.upload, newest);
    const isAboutLastRead = this.object !== undefined && answersObject(stamp, this.upload, this.object);
    return isAboutLastRead || mayAnswerUnseen(stamp, this.upload);
  }

  private async untilDone(round: () => Promise<boolean>): Promise<void> {
    this.startStage();
    for (let conflicts = 0; ; this.isFirstRound = false) {
      try {
        if (await round()) return;
      } catch (error) {
        if (!(error instanceof Conflict)) throw error;
        conflicts++;
        if (conflicts > MOST_CONFLICTS) throw storageFault("write the results, which keep changing", error);
      }
    }
  }

  private startStage(): void {
    this.deadline.moveTo(this.context.getRemainingTimeInMillis() * WORKING_SHARE);
  }
}

function isSameVersion(one: ObjectInfo | undefined, other: ObjectInfo | undefined): boolean {
  return one !== undefined && other !== undefined && versionOf(one) === versionOf(other);
}

function falseIfConflict(error: unknown): false {
  if (error instanceof Conflict) return false;
  throw error;
}
