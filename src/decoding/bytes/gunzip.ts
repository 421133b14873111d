import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { RudolfError } from "../../messages/error.ts";
import { copies } from "./chunks.ts";
import type { Chunks } from "./source.ts";

/** Inflates only as fast as it is read, so a small file cannot flood the memory. */
export async function* gunzip(chunks: Chunks): Chunks {
  try {
    // The pipeline's errors, the source's included, surface where it is read.
    yield* pipeline(copies(chunks), createGunzip({ chunkSize: 64 * 1024 }), () => {});
  } catch (cause) {
    if (!String((cause as NodeJS.ErrnoException).code).startsWith("Z_")) throw cause;
    throw new RudolfError("bad_gzip", "The gzip file is damaged or cut short. Compress it again.", { cause });
  }
}
