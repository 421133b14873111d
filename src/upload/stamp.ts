// A status's S3 metadata, from which one HEAD tells a job what the status is about.
import type { ObjectInfo } from "../aws/bucket.ts";
import { sequenceOf, type Upload } from "./event.ts";
import { pastVersionsOf, versionOf } from "./outcome.ts";

/** The version of a status that is not the input's doing, and so may be replaced by another try. */
export const NO_VERSION = "none";

export interface Stamp {
  /** Of the input. */
  etag: string;
  version: string;
  modified?: string;
  /** That of the latest event that it answers. */
  sequence: bigint;
  /** Set while it is about an upload whose own event has not come yet, so that `sequence` is an earlier upload's. */
  isAhead: boolean;
  /** The outputs' etags in the order of the formats, and "" where there is none. Stored formats 1 to 5 lack them. */
  outputs?: string[];
}

export function stampIn({
  etag,
  version,
  modified,
  sequencer,
  ahead,
  outputs,
}: ObjectInfo["metadata"]): Stamp {
  return {
    etag,
    version,
    modified,
    sequence: sequenceOf(sequencer),
    isAhead: ahead === "true",
    outputs: outputs?.split(","),
  };
}

export function stampAsMetadata({
  etag,
  version,
  modified = "",
  sequence,
  isAhead,
  outputs = [],
}: Stamp): ObjectInfo["metadata"] {
  return {
    etag,
    version,
    modified,
    sequencer: sequence.toString(16),
    ahead: `${isAhead}`,
    outputs: outputs.join(),
  };
}

/** Whether a job, of this release or an earlier one, has written it for this very upload. */
export function answersEvent(stamp: Stamp, { sequence, etag }: Upload, object: ObjectInfo): boolean {
  // This is the event that the status was ahead of. The status is written again, now with its true sequence.
  if (stamp.isAhead && etag === object.etag && sequence >= stamp.sequence) return false;
  if (stamp.version === versionOf(object) && stamp.modified === (object.modified ?? "")) return true;
  if (stamp.sequence < sequence) return false;
  // With no sequencer, only the very same version shows that nothing has been uploaded since.
  const versions = sequence > 0n ? pastVersionsOf(object) : [versionOf(object)];
  return versions.includes(stamp.version);
}

/** Whether it is about what the key holds, for this event or another. */
export function answersObject(stamp: Stamp, upload: Upload, object: ObjectInfo): boolean {
  return stamp.version === versionOf(object) || answersEvent(stamp, upload, object);
}

const isAsLate = (stamp: Stamp, { sequence }: Upload): boolean => sequence > 0n && stamp.sequence >= sequence;

/** For an input that is gone. Whoever deleted it may have seen this status first, so the same bytes are enough. */
export function answersDeleted(stamp: Stamp, upload: Upload): boolean {
  return isAsLate(stamp, upload) || stamp.etag === upload.etag;
}

/** For an input that S3 will tell nothing about. The same bytes in a later event may have other options. */
export function mayAnswerUnseen(stamp: Stamp, upload: Upload): boolean {
  if (stamp.version === NO_VERSION) return stamp.sequence > upload.sequence;
  const areOrdered = stamp.sequence > 0n && upload.sequence > 0n;
  return stamp.isAhead || (areOrdered ? isAsLate(stamp, upload) : stamp.etag === upload.etag);
}
