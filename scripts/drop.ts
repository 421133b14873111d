// Uploads files to the inputs bucket, waits, and prints each answer or error.

import { createReadStream } from "node:fs";
import { sep } from "node:path";
import { parseArgs } from "node:util";
import { helpEntry, optionFlags, optionsHelp } from "../src/cli/flags.ts";
import { showPreview } from "../src/cli/preview.ts";
import { OPTION_SPECS, parseOptions, type Settings } from "../src/options.ts";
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

/** The stored standings lack a board's real minutes, so the file is read here once more. */
async function show(path: string, settings: Settings): Promise<void> {
  const results = await evaluate(createReadStream(path), settings, { standings: "preview" }).catch(
    () => undefined,
  );
  if (results?.preview) showPreview(results.preview());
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
      const { answer, warnings } = await submit(
        { path, key: keyOf(path, paths), options: given, format: settings.format },
        target,
      );
      if (process.stderr.isTTY) await show(path, settings);
      for (const { message } of warnings) console.error(`${file}: warning: ${message}`);
      process.stdout.write(files.length > 1 ? `${file}:\n${answer}` : answer);
    } catch (error) {
      console.error(`${file}: ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
});
