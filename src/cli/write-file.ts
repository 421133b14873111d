import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeSync,
} from "node:fs";
import { extname } from "node:path";
import { badOption, FORMAT_NAMES, type Format } from "../options.ts";
import type { Output } from "../output/blocks.ts";
import type { Progress } from "./progress.ts";

export function print(output: Output, progress: Progress): void {
  const stats = fstatSync(1);
  if (stats.isCharacterDevice() && process.stdout.isTTY) {
    // Only Node's own stream gets UTF-8 onto a Windows console.
    output((block) => process.stdout.write(Buffer.from(block)));
    return;
  }
  // Through a pipe, the output may be on its way to the same terminal, so only a file gets a report.
  writeAll(1, output, stats.isFile() ? progress : undefined);
}

/** The format that an output file's name asks for. */
export function formatOf(file: string): Format {
  const extension = extname(file).slice(1).toLowerCase().replace(/^htm$/, "html");
  if (/^(xlsx?|ods|pdf)$/.test(extension))
    throw badOption(`Rudolf writes no ${extension}. Name a .csv or an .html file.`);
  return FORMAT_NAMES.find((format) => format === extension) ?? "text";
}

/** Refuses, before any work is done, an output that is a folder or would replace the input. */
export function checkOutput(file: string, input: string): void {
  const output = statSync(file, { throwIfNoEntry: false });
  if (output?.isDirectory()) throw badOption(`${file} is a folder. Name a file for the output.`);
  const source = input === "-" ? fstatSync(0) : statSync(input, { throwIfNoEntry: false });
  if (output?.isFile() && output.ino === source?.ino && output.dev === source.dev)
    throw badOption(`${file} is the input. Name another file for the output.`);
}

/**
 * The file appears whole or not at all, and keeps the owner and permissions of one that it replaces. A device, such
 * as /dev/null, is written to as it is.
 */
export function save(file: string, output: Output, progress: Progress): void {
  const old = statSync(file, { throwIfNoEntry: false });
  const isDevice = old?.isFile() === false;
  const target = old?.isFile() ? realpathSync(file) : file;
  const draft = isDevice ? file : `${target}.${process.pid}.part`;
  try {
    // Renaming does not check the file's permissions, and would replace a file that is meant to be read only.
    if (old) accessSync(file, constants.W_OK);
    const descriptor = openSync(draft, "w", old ? 0o600 : 0o666);
    try {
      if (old?.isFile()) inherit(descriptor, old);
      writeAll(descriptor, output, progress);
    } finally {
      closeSync(descriptor);
    }
    if (!isDevice) renameSync(draft, target);
  } catch (cause) {
    if (!isDevice) rmSync(draft, { force: true });
    const { code, message } = cause as NodeJS.ErrnoException;
    throw new Error(`Cannot write ${file}: ${code === "ENOENT" ? "its folder does not exist." : message}`, {
      cause,
    });
  }
}

function inherit(descriptor: number, { uid, gid, mode }: Stats): void {
  try {
    // Only root may give a file away, and others only to a group of their own.
    fchownSync(descriptor, process.getuid?.() === 0 ? uid : -1, gid);
  } catch {}
  fchmodSync(descriptor, mode);
}

function writeAll(descriptor: number, output: Output, progress?: Progress): void {
  let length = 0;
  output((block) => {
    for (let at = 0; at < block.length; ) at += writeSome(descriptor, block, at);
    length += block.length;
    progress?.show("Wrote", length);
  });
}

function writeSome(descriptor: number, block: Uint8Array, from: number): number {
  try {
    return writeSync(descriptor, block, from);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
    // A full pipe that does not block. Its reader gets a millisecond.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    return 0;
  }
}
