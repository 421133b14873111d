// Uploads files to the inputs bucket, waits, and prints each answer or error.

import { createReadStream } from "node:fs";
import { sep } from "node:path";
import { helpEntry, optionFlags, optionsHelp, parseFlags } from "../src/cli/flags.ts";
import { withFlags } from "../src/cli/remarks.ts";
import { keptFor, report } from "../src/cli/report.ts";
import { Warnings } from "../src/messages/warnings.ts";
import { OPTION_SPECS, parseOptions, type Settings } from "../src/options.ts";
import type { Results } from "../src/output/results.ts";
import { evaluate } from "../src/pipeline.ts";
import { refuseFlagsThatNpmKept } from "./npm-flags.ts";
import { runScript, userPath } from "./script.ts";
import { submit } from "./submit.ts";
import { findTarget, TARGET_FLAGS, type Target } from "./target.ts";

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

/** The page is the one to look at first. The local S3 checks no signatures, so a browser can open it there. */
function whereWritten(outputs: string[], target: Target): string {
  const page = outputs.find((key) => key.endsWith(".html"));
  if (!page) return `The places are in s3://${target.resultsBucket}/${outputs[0]}.`;
  const stored = `The standings are in s3://${target.resultsBucket}/${page}, and beside it as .json and .csv.`;
  if (!target.openUrl) return stored;
  return `${stored}\nOpen ${target.openUrl}/${page.split("/").map(encodeURIComponent).join("/")}`;
}

async function dropAll(): Promise<void> {
  const { values, positionals: files } = parseFlags(FLAGS);
  const { help, stage, region, "s3-port": port, ...options } = values;
  if (help) return console.log(USAGE);
  refuseFlagsThatNpmKept([...OPTION_SPECS.map(([name]) => name), "stage", "region"], "npm run drop -- FILE");
  if (files.length === 0) throw new Error(USAGE);
  const settings = parseOptions(Object.entries(options));
  const { format = "text" } = settings;
  const target = await findTarget(values);
  console.error(`Using ${target.name}.`);
  const paths = files.map(userPath);

  async function drop(file: string, path: string): Promise<void> {
    const key = keyOf(path, paths);
    const { answer, outputs, warnings, omitted } = await submit({ path, key, options, format }, target);
    if (files.length > 1) process.stdout.write(`${file}:\n`);
    const remarks = { speaker: file, warnings, omitted, closing: whereWritten(outputs, target) };
    await report(await resultsOf(path, settings), remarks, format === "text");
    process.stdout.write(answer);
  }

  for (const [index, file] of files.entries()) {
    await drop(file, paths[index]).catch((error: Error) => {
      console.error(`${file}: ${withFlags(error)}`);
      process.exitCode = 1;
    });
  }
}

await runScript(() =>
  dropAll().catch((error) => {
    if (error?.code !== "bad_option") throw error;
    throw new Error(`${withFlags(error)}\nSee npm run drop -- --help.`);
  }),
);
