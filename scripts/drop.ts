// Uploads files to the inputs bucket, waits, and prints each answer or error.

import { createReadStream } from "node:fs";
import { helpEntry, optionFlags, optionsHelp, parseFlags } from "../src/cli/flags.ts";
import { errorLine } from "../src/cli/remarks.ts";
import { keptFor, report } from "../src/cli/report.ts";
import { RudolfError } from "../src/messages/error.ts";
import { written } from "../src/messages/message.ts";
import { AS_FLAG } from "../src/messages/voices.ts";
import { Warnings } from "../src/messages/warnings.ts";
import { OPTION_SPECS, parseOptions, type Settings } from "../src/options.ts";
import type { Results } from "../src/output/results.ts";
import { evaluate } from "../src/pipeline.ts";
import { type DroppedFile, droppedFiles } from "./dropped-files.ts";
import { refuseFlagsThatNpmKept } from "./npm-flags.ts";
import { runScript } from "./script.ts";
import { storedRemark, storedSentence } from "./stored-remarks.ts";
import { type Answer, submit } from "./submit.ts";
import { findTarget, TARGET_FLAGS, type Target } from "./target.ts";

const FLAGS = {
  ...optionFlags(OPTION_SPECS),
  ...TARGET_FLAGS,
  help: { type: "boolean", short: "h" },
} as const;

const USAGE = `Usage: npm run drop -- FILE_OR_FOLDER... [options]

Uploads each file to the inputs bucket, waits, and prints its answer. A folder
stands for all the files in it that are not hidden.

${optionsHelp(OPTION_SPECS.filter(([name]) => name !== "contest"))}
${helpEntry("--stage STAGE", "A deployed stack to use. Default: the local one.")}
${helpEntry("--region REGION", "That stack's region. Default: us-east-1.")}
${helpEntry("--s3-port PORT", "The local stack's S3 port. Default: 4569.")}
${helpEntry("-h, --help", "Show this text.")}`;

/** So many files are under way at once. Their answers are printed in order. */
const AT_ONCE = 8;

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

/** `submit` throws a status's error as it is stored. */
function failureLine(error: Error): string {
  if (error instanceof RudolfError) return errorLine(error);
  return written({ sentence: storedSentence(error) }, AS_FLAG);
}

async function dropAll(): Promise<void> {
  const { values, positionals } = parseFlags(FLAGS);
  const { help, stage, region, "s3-port": port, ...options } = values;
  if (help) return console.log(USAGE);
  refuseFlagsThatNpmKept([...OPTION_SPECS.map(([name]) => name), "stage", "region"], "npm run drop -- FILE");
  if (positionals.length === 0) throw new Error(USAGE);
  const settings = parseOptions(Object.entries(options));
  if (settings.contest)
    throw new Error("An upload is answered whole. For one contest, run npx rudolf FILE --contest NUMBER.");
  const { format = "text" } = settings;
  const files = droppedFiles(positionals);
  const target = await findTarget(values);
  console.error(`Using ${target.name}.`);

  function send({ path, key }: DroppedFile): Promise<Answer | Error> {
    return submit({ path, key: target.inputsPrefix + key, options, format }, target).catch((error) => error);
  }

  async function show(
    { name, path }: DroppedFile,
    { answer, outputs, warnings, omitted }: Answer,
  ): Promise<void> {
    if (files.length > 1) process.stdout.write(`${name}:\n`);
    const aside = {
      speaker: name,
      remarks: warnings.map(storedRemark),
      omitted: omitted && { sentence: storedSentence(omitted) },
      closing: whereWritten(outputs, target),
    };
    await report(await resultsOf(path, settings), aside, format === "text");
    process.stdout.write(answer);
  }

  const failures: string[] = [];
  for (let first = 0; first < files.length; first += AT_ONCE) {
    const batch = files.slice(first, first + AT_ONCE);
    const replies = batch.map(send);
    for (const [at, file] of batch.entries()) {
      const reply = await replies[at];
      if (reply instanceof Error) failures.push(`${file.name}: ${failureLine(reply)}`);
      else await show(file, reply);
    }
  }
  if (files.length > 1) console.error(`${files.length - failures.length} solved, ${failures.length} failed`);
  for (const failure of failures) console.error(failure);
  if (failures.length > 0) process.exitCode = 1;
}

await runScript(() =>
  dropAll().catch((error) => {
    if (error?.code !== "bad_option") throw error;
    throw new Error(`${errorLine(error)}\nSee npm run drop -- --help.`);
  }),
);
