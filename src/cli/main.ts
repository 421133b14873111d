#!/usr/bin/env node
import manifest from "../../package.json" with { type: "json" };
import { AS_FLAG } from "../messages/voices.ts";
import { badOption, OPTION_SPECS, parseOptions } from "../options.ts";
import { helpEntry, optionFlags, optionsHelp, parseFlags } from "./flags.ts";
import { Progress } from "./progress.ts";
import { inputChunks } from "./read-file.ts";
import { errorLine } from "./remarks.ts";
import { keptFor, report } from "./report.ts";
import { checkOutput, formatOf, print, save } from "./write-file.ts";

const FLAGS = {
  ...optionFlags(OPTION_SPECS),
  output: { type: "string", short: "o" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const usage = (): string => `Usage: rudolf [file] [options]

Ranks each contest in the file, or in standard input: judge text, a table (CSV,
TSV, Markdown, HTML), a workbook (xlsx, ods, xls), JSON or a past scoreboard
(CLICS event feed, DOMjudge page, vjudge, Codeforces, Standard Ranklist), plain
or gzipped.

${optionsHelp(OPTION_SPECS)}
${helpEntry("-o, --output FILE", "Write there, in the format of its extension unless --format is given.")}
${helpEntry("-h, --help", "Show this text.")}
${helpEntry("-v, --version", "Show the version.")}

Notes and warnings go to standard error.
Exit status: 0 done, 1 bad input, 2 bad usage.
`;

async function main(progress: Progress): Promise<void> {
  const { values, positionals } = parseFlags(FLAGS);
  const { help, version, output: target = "-", ...options } = values;
  if (help || version) {
    const text = help ? usage() : `${manifest.version}\n`;
    return print((emit) => emit(Buffer.from(text)), progress);
  }
  if (positionals.length > 1) throw badOption("Give one file at a time.");
  const [file = "-"] = positionals;
  const settings = parseOptions(Object.entries(options));
  if (target !== "-") {
    checkOutput(target, file);
    settings.format ??= formatOf(target);
  }

  // Loaded here, so that a kernel that cannot start is an error like any other, and does not stop --help.
  const { convert } = await import("../pipeline.ts");
  const results = await convert(inputChunks(file, progress), settings, {
    standings: keptFor(settings),
    voice: AS_FLAG,
  });
  progress.erase();
  const { remarks, omitted } = results;
  const isPlaceNext = target === "-" && (settings.format ?? "text") === "text";
  await report(results, { speaker: "rudolf", remarks, omitted: omitted?.parts }, isPlaceNext);
  if (target === "-") print(results.output, progress);
  else save(target, results.output, progress);
}

const progress = new Progress();
main(progress)
  .finally(() => progress.erase())
  .catch((error: NodeJS.ErrnoException) => {
    // The reader has all it wants, as with `rudolf | head`. A pipe that is a socket says so by a reset.
    if (error.code === "EPIPE" || (error.code === "ECONNRESET" && error.syscall === "write")) return;
    const isUsage = error.code === "bad_option";
    process.stderr.write(`rudolf: ${errorLine(error)}\n${isUsage ? "See rudolf --help.\n" : ""}`);
    process.exitCode = isUsage ? 2 : 1;
  });
