#!/usr/bin/env node
import { fstatSync } from "node:fs";
import { parseArgs } from "node:util";
import manifest from "../../package.json" with { type: "json" };
import { RudolfError } from "../error.ts";
import { OPTION_SPECS, parseOptions } from "../options.ts";
import { toBlocks } from "../output/bytes.ts";
import { convert } from "../pipeline.ts";
import { helpEntry, optionFlags, optionsHelp } from "./flags.ts";
import { inputChunks } from "./input.ts";
import { Progress } from "./progress.ts";

const FLAGS = {
  ...optionFlags(OPTION_SPECS),
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const usage = (): string => `Usage: rudolf [file] [options]

Ranks each contest in the file, or in standard input: judge text, a table (CSV,
TSV, Markdown), a workbook (xlsx, ods, xls) or JSON, plain or gzipped.

${optionsHelp(OPTION_SPECS)}
${helpEntry("-h, --help", "Show this text.")}
${helpEntry("-v, --version", "Show the version.")}

Warnings go to standard error. Exit status: 0 done, 1 bad input, 2 bad usage.
`;

async function output(progress: Progress): Promise<Iterable<string>> {
  const { values, positionals } = parseArgs({ options: FLAGS, allowPositionals: true });
  const { help, version, ...options } = values;
  if (help) return [usage()];
  if (version) return [`${manifest.version}\n`];
  if (positionals.length > 1) throw new RudolfError("bad_option", "Give one file at a time.");
  const settings = parseOptions(Object.entries(options));
  const [file = "-"] = positionals;
  const { output, warnings } = await convert(inputChunks(file, progress), settings);
  progress.erase();
  for (const { message } of warnings) process.stderr.write(`rudolf: warning: ${message}\n`);
  return output;
}

async function print(pieces: Iterable<string>, progress: Progress): Promise<void> {
  process.stdout.on("error", () => {}); // Each write's callback has the error too.
  // Through a pipe, the output may be on its way to the same terminal.
  const isToFile = fstatSync(1).isFile();
  let length = 0;
  for (const block of toBlocks(pieces)) {
    await new Promise<void>((resolve, reject) =>
      process.stdout.write(block, (error) => (error ? reject(error) : resolve())),
    );
    length += block.length;
    if (isToFile) progress.show("Wrote", length);
  }
}

async function main(): Promise<void> {
  const progress = new Progress();
  try {
    await print(await output(progress), progress);
  } finally {
    progress.erase();
  }
}

main().catch((error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return; // The reader has all it wants, as with `rudolf | head`.
  const isUsage = error.code === "bad_option" || error.code?.startsWith("ERR_PARSE_ARGS");
  process.stderr.write(`rudolf: ${error.message}\n${isUsage ? "See rudolf --help.\n" : ""}`);
  process.exitCode = isUsage ? 2 : 1;
});
