import { type Bucket, isShortEnough } from "../aws/bucket.ts";
import { onlyRefusal, RudolfError } from "../messages/error.ts";
import { FORMAT_NAMES, type Format } from "../options.ts";
import { toBytes } from "../output/blocks.ts";
import { contentTypeOf, FORMATS, outputOf } from "../output/formats.ts";
import type { Results } from "../output/results.ts";

/** Up to this size, an output may still be in memory while the next is made. */
const SMALL_OUTPUT = 64 * 2 ** 20;

/** The memory of small outputs that have been stored. Touching new memory would cost as much as writing them. */
const spareRooms = new Map<Format, ArrayBufferLike>();

/** Writes each output of a key, or deletes it if it is past a limit. `omitted` then says which. */
export async function storeOutputs(
  bucket: Bucket,
  key: string,
  results: Results,
): Promise<{ outputs: string[]; omitted?: RudolfError }> {
  const outputs: string[] = [];
  let { omitted } = results;
  await sideBySide(async (start) => {
    for (const format of FORMAT_NAMES) {
      const Key = key + FORMATS[format].suffix;
      const Body = await bytesOf(results, format).catch(onlyRefusal);
      if (Body instanceof RudolfError) {
        omitted = Body;
        start(bucket.delete(Key));
        continue;
      }
      outputs.push(Key);
      const write = bucket.put(Key, { Body, ContentType: contentTypeOf(format) });
      if (Body.length > SMALL_OUTPUT) await write;
      else start(write.then(() => void spareRooms.set(format, Body.buffer)));
    }
  });
  return { outputs, omitted };
}

export function deleteOutputs(bucket: Bucket, key: string): Promise<void> {
  const keys = FORMAT_NAMES.map((format) => key + FORMATS[format].suffix);
  return sideBySide(async (start) => {
    for (const Key of keys.filter(isShortEnough)) start(bucket.delete(Key));
  });
}

async function bytesOf(results: Results, format: Format): Promise<Buffer> {
  const output = await outputOf(results, format);
  const room = spareRooms.get(format);
  spareRooms.delete(format);
  return toBytes(output, room);
}

/**
 * Lets `work` start calls without waiting for each. Whatever fails, none is still under way when this ends:
 * a write that outlived its job could land on the results of the next.
 */
async function sideBySide(work: (start: (call: Promise<void>) => void) => Promise<void>): Promise<void> {
  const faults: unknown[] = [];
  const calls: Promise<unknown>[] = [];
  const noteFault = (fault: unknown): number => faults.push(fault);
  const start = (call: Promise<void>): number => calls.push(call.catch(noteFault));
  await work(start).catch(noteFault);
  await Promise.all(calls);
  if (faults.length > 0) throw faults[0];
}
