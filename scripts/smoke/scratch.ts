import { randomBytes } from "node:crypto";
import { DeleteObjectCommand, ListObjectsV2Command } from "@aws-sdk/client-s3";
import { singleLine } from "../../src/messages/phrases.ts";
import type { Target } from "../target.ts";

const CLEANING_MS = 30_000;

/** A folder of one run's own, in both buckets. */
export class Scratch {
  private readonly target: Target;
  private readonly folder: string;
  private readonly inputs = new Set<string>();

  constructor(target: Target) {
    this.target = target;
    const day = new Date().toISOString().slice(0, 10);
    this.folder = `${target.inputsPrefix}rudolf-smoke/${day}-${randomBytes(6).toString("hex")}/`;
  }

  keyOf(name: string): string {
    return this.folder + name;
  }

  /** Inputs are remembered as they are uploaded, since a caller need not be allowed to list them. */
  readonly remember = (key: string): void => {
    this.inputs.add(key);
  };

  /** Deletes the inputs and their results. Returns a line for each bucket in which something is left. */
  async clean(): Promise<string[]> {
    if (this.inputs.size === 0) return [];
    const { s3, inputsBucket, resultsBucket } = this.target;
    const options = { abortSignal: AbortSignal.timeout(CLEANING_MS) };
    const lines: string[] = [];

    const empty = async (Bucket: string, findKeys: () => Promise<(string | undefined)[]>): Promise<void> => {
      try {
        for (const Key of await findKeys()) await s3.send(new DeleteObjectCommand({ Bucket, Key }), options);
      } catch (error) {
        const cause = (error as Error).name;
        lines.push(
          singleLine(
            `Left the files in s3://${Bucket}/${this.folder}, which could not be deleted (${cause}).`,
          ),
        );
      }
    };
    await empty(inputsBucket, async () => [...this.inputs]);
    // A listing also finds results that a broken stack has written under a wrong key.
    await empty(resultsBucket, async () => {
      const listing = new ListObjectsV2Command({ Bucket: resultsBucket, Prefix: this.folder });
      const { Contents = [] } = await s3.send(listing, options);
      return Contents.map(({ Key }) => Key);
    });
    return lines;
  }
}
