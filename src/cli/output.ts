import {
  closeSync,
  existsSync,
  fstatSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { extname } from "node:path";
import { badOption } from "../options.ts";
import { FORMAT_NAMES, type Format } from "../output/formats.ts";
import type { Progress } from "./progress.ts";

export async function print(blocks: Iterable<Uint8Array>, progress: Progress): Promise<void> {
  // Through a pipe, the output may be on its way to the same terminal, so only a file gets a report.
  if (fstatSync(1).isFile()) return writeAll(1, blocks, progress);
  process.stdout.on("error", () => {}); // Each write's callback has the error too.
  for (const block of blocks) {
    await new Promise<void>((resolve, reject) =>
      process.stdout.write(block, (error) => (error ? reject(error) : resolve())),
    );
  }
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

/** The file appears whole or not at all. A device, such as /dev/null, is written to as it is. */
export function save(file: string, blocks: Iterable<Uint8Array>, progress: Progress): void {
  const isDevice = existsSync(file) && !statSync(file).isFile();
  const target = existsSync(file) && !isDevice ? realpathSync(file) : file;
  const draft = isDevice ? file : `${target}.${process.pid}.part`;
  try {
    const descriptor = openSync(draft, "w");
    try {
      writeAll(descriptor, blocks, progress);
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

function writeAll(descriptor: number, blocks: Iterable<Uint8Array>, progress: Progress): void {
  let length = 0;
  for (const block of blocks) {
    writeFileSync(descriptor, block);
    length += block.length;
    progress.show("Wrote", length);
  }
}
