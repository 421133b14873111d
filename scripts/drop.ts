// Uploads files to the inputs bucket, waits, and prints each answer or error.

import { createReadStream } from "node:fs";
import { sep } from "node:path";
import { parseArgs } from "node:util";
import { helpEntry, optionFlags, optionsHelp } from "../src/cli/flags.ts";
import { remarksOn, withFlags } from "../src/cli/remarks.ts";
import { keptFor, report } from "../src/cli/report.ts";
import { Warnings } from "../src/messages/warnings.ts";
import { OPTION_SPECS, parseOptions, type Settings } from "../src/options.ts";
import type { Results } from "../src/output/results.ts";
import { evaluate } from "../src/pipeline.ts";
import { runScript, userPath } from "./script.ts";
import { submit } from "./submit.ts";
import { findTarget, TARGET_FLAGS } from "./target.ts";

const FLAGS = {
  ...optionFlags(OPTION_SPECS),
  ...TARGET_FLAGS,
  help: { type: "boolean", short: "h" },
} as const;

const USAGE = `Usage: npm run drop -- FILE... [options]

Uploads each file to the inputs bucket, waits, and prints its answer.

${optionsHelp(OPTION_SPECS)}
${helpEntry("--stage STAGE", "A deployed stack to use. Default: the local one.")}
${helpEntry("--region REGION", "That stack's region. Default: us-east-1.")}
${helpEntry("--s3-port PORT", "The local stack's S3 port. Default: 4569.")}
${helpEntry("-h, --help", "Show this text.")}`;

/** A file's name, after as many of its folders as it takes to tell it from the others. */
function keyOf(path: string, all: string[]): string {
  const tail = (of: string, length: number): string => of.split(sep).slice(-length).join("/");
  let length = 1;
  while (all.some((other) => other !== path && tail(other, length) === tail(path, length))) length++;
  return tail(path, length);
}

/** The stored standings lack a board's real minutes, so for a terminal the file is read here once more. */
async function resultsOf(path: string, settings: Settings): Promise<Results | undefined> {
  const standings = keptFor(settings);
  const reading = { warnings: new Warnings(), lenient: new Map() };
  return (
    standings && evaluate(createReadStream(path), settings, { standings, reading }).catch(() => undefined)
  );
}

await runScript(async () => {
  const { values, positionals: files } = parseArgs({ options: FLAGS, allowPositionals: true });
  const { help, stage, region, "s3-port": port, ...given } = values;
  if (help) return console.log(USAGE);
  if (files.length === 0) throw new Error(USAGE);
  const settings = parseOptions(Object.entries(given));
  const target = await findTarget(values);
  console.error(`Using ${target.name}.`);
  const paths = files.map(userPath);
  for (const [index, file] of files.entries()) {
    try {
      const path = paths[index];
      const { answer, warnings, omitted } = await submit(
        { path, key: keyOf(path, paths), options: given, format: settings.format },
        target,
      );
      if (files.length > 1) process.stdout.write(`${file}:\n`);
      const remarks = remarksOn(warnings, omitted).map((remark) => `${file}: ${remark}`);
      await report(await resultsOf(path, settings), remarks, (settings.format ?? "text") === "text");
      process.stdout.write(answer);
    } catch (error) {
      console.error(`${file}: ${withFlags(error as Error)}`);
      process.exitCode = 1;
    }
  }
});
