import { type Bucket, isShortEnough, type ObjectInfo } from "../aws/bucket.ts";
import { allBytes } from "../input/bytes/chunks.ts";
import { LIMITS } from "../limits.ts";
import { RudolfError } from "../messages/error.ts";
import { figure } from "../messages/phrases.ts";
import { FORMAT_NAMES } from "../options.ts";
import { FORMATS } from "../output/formats.ts";
import { textWarnings } from "../output/text.ts";
import { sequenceOf, type Upload } from "./event.ts";
import { optionsIn } from "./metadata.ts";
import { type Outcome, pastVersionsOf, versionOf } from "./outcome.ts";
import { deleteOutputs, storeOutputs } from "./outputs.ts";

const LONGEST_KEY =
  LIMITS.keyBytes - Math.max(...FORMAT_NAMES.map((format) => FORMATS[format].suffix.length));

/** A status's S3 metadata. */
type Stamp = ObjectInfo["metadata"];

/**
 * The files of one key in the results bucket. A status speaks for the outputs beside it, so it goes first
 * and comes back last. Its metadata holds the etag and version it is about, and the latest event it answers.
 */
export class ResultFiles {
  private readonly bucket: Bucket;
  private readonly upload: Upload;
  private readonly statusKey: string;
  private latestSequence: bigint;
  private hasWritten = false;

  /** Throws if the key leaves no room even for a status. */
  constructor(bucket: Bucket, upload: Upload) {
    this.bucket = bucket;
    this.upload = upload;
    this.statusKey = `${upload.key}.status.json`;
    this.latestSequence = upload.sequence;
    if (!isShortEnough(this.statusKey)) throw keyTooLong();
  }

  /** Removes a status that is about another version than this object's. Tells whether the event is a repeated one. */
  async checkStatus(object: ObjectInfo): Promise<{ isRepeat: boolean }> {
    const stamp = await this.readStamp();
    if (!stamp) return { isRepeat: false };
    const isRepeat = this.isRepeat(stamp, object);
    if (!isRepeat && stamp.version !== versionOf(object)) await this.bucket.delete(this.statusKey);
    return { isRepeat };
  }

  /** Whether a job, of this release or an earlier one, has written this status for this event and this object. */
  private isRepeat(stamp: Stamp, object: ObjectInfo): boolean {
    const { sequence } = this.upload;
    if (this.hasWritten || sequenceOf(stamp.sequencer) < sequence) return false;
    // With no sequencer, only the very same version shows that nothing has been uploaded since.
    const versions = sequence > 0n ? pastVersionsOf(object) : [versionOf(object)];
    return versions.includes(stamp.version);
  }

  async isSolved(): Promise<boolean> {
    const status = await this.bucket.read(this.statusKey, (_, chunks) => allBytes(chunks));
    return status !== undefined && JSON.parse(status.toString()).status === "solved";
  }

  /**
   * Whether a status stands that is about this job's upload, or about a later one. `object` is what the key holds, if
   * that is known. It tells the same bytes under other options apart.
   */
  async isAnswered(object?: ObjectInfo): Promise<boolean> {
    const { etag, sequence } = this.upload;
    const stamp = await this.readStamp();
    if (!stamp) return false;
    if (sequence > 0n && sequenceOf(stamp.sequencer) >= sequence) return true;
    const hasOtherOptions = object?.etag === etag && stamp.version !== versionOf(object);
    return stamp.etag === etag && !hasOtherOptions;
  }

  /** Writes or deletes every output, so that none of an earlier upload stays. Returns the failure, if any. */
  async publish({ object, result }: Outcome): Promise<RudolfError | undefined> {
    this.hasWritten = true;
    if (result instanceof RudolfError) return this.fail(result, object);
    if (Buffer.byteLength(this.upload.key) > LONGEST_KEY) return this.fail(keyTooLong(), object);
    const { outputs, omitted } = await storeOutputs(this.bucket, this.upload.key, result);
    const told = textWarnings(result);
    const warnings = told.length > 0 ? told : undefined;
    await this.writeStatus("solved", { outputs, omitted, warnings }, object);
  }

  /** Without an object, the failure is not the input's doing, and its status carries no version. */
  async fail(error: RudolfError, object?: ObjectInfo): Promise<RudolfError> {
    if (!object) await this.bucket.delete(this.statusKey);
    await deleteOutputs(this.bucket, this.upload.key);
    await this.writeStatus("failed", { error }, object);
    return error;
  }

  private async writeStatus(
    status: "solved" | "failed",
    details: object,
    object?: ObjectInfo,
  ): Promise<void> {
    const { bucket, key } = this.upload;
    const { etag } = object ?? this.upload;
    const given = optionsIn(object?.metadata);
    const options = given.length > 0 ? Object.fromEntries(given) : undefined;
    await this.bucket.put(this.statusKey, {
      Body: JSON.stringify({ status, source: { bucket, key, etag }, options, ...details }),
      ContentType: "application/json",
      Metadata: {
        etag,
        version: object ? versionOf(object) : "none",
        sequencer: this.latestSequence.toString(16),
      },
    });
  }

  private async readStamp(): Promise<Stamp | undefined> {
    const stamp = (await this.bucket.head(this.statusKey))?.metadata;
    const sequence = sequenceOf(stamp?.sequencer);
    if (sequence > this.latestSequence) this.latestSequence = sequence;
    return stamp;
  }
}

function keyTooLong(): RudolfError {
  const limit = `A key is limited to ${figure(LONGEST_KEY)} bytes, to leave room for its results' suffixes.`;
  return new RudolfError("key_too_long", `${limit} Upload the file under a shorter one.`);
}
