// Uploads files to the inputs bucket, waits, and prints each answer or error.

import { createReadStream } from "node:fs";
import { helpEntry, optionFlags, optionsHelp, parseFlags } from "../src/cli/flags.ts";
import { errorLine } from "../src/cli/remarks.ts";
import { keptFor, report } from "../src/cli/report.ts";
import { written } from "../src/messages/message.ts";
import { singleLine } from "../src/messages/phrases.ts";
import { AS_FLAG } from "../src/messages/voices.ts";
import { doubtsIn, Warnings } from "../src/messages/warnings.ts";
import { OPTION_SPECS, parseOptions, type Settings } from "../src/options.ts";
import type { Results } from "../src/output/results.ts";
import { evaluate } from "../src/pipeline.ts";
import { metadataOf } from "../src/upload/metadata.ts";
import { type DroppedFile, droppedFiles } from "./drop/dropped-files.ts";
import { storedRemark, storedSentence } from "./drop/stored-remarks.ts";
import { type Failed, failureLine, type Solved, tallyLines, whereWritten } from "./drop/tally.ts";
import { refuseFlagsThatNpmKept } from "./npm-flags.ts";
import { runScript } from "./script.ts";
import { type Answer, FailedStatus, submit } from "./submit.ts";
import { findTarget, TARGET_FLAGS, TARGET_HELP, whyNoStatus } from "./target.ts";

const FLAGS = {
  ...optionFlags(OPTION_SPECS),
  ...TARGET_FLAGS,
  help: { type: "boolean", short: "h" },
} as const;

const USAGE = `Usage: npm run drop -- FILE_OR_FOLDER... [options]

Uploads each file to the inputs bucket, waits, and prints its answer. A folder
stands for all the files in it that are not hidden.

${optionsHelp(OPTION_SPECS.filter(([name]) => name !== "contest"))}
${TARGET_HELP}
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

function causeOf(error: Error): string {
  return error instanceof FailedStatus
    ? written({ sentence: storedSentence(error) }, AS_FLAG)
    : errorLine(error);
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
  const metadata = metadataOf(options);
  const files = droppedFiles(positionals);
  const isOneFile = files.length === 1;
  const target = await findTarget(values);
  console.error(`Using ${target.name}.`);

  let hasSaidLate = false;
  function sayLate(key: string): void {
    if (hasSaidLate) return;
    hasSaidLate = true;
    console.error(
      singleLine(`No status has come for ${key} after 30 s. Still waiting. ${whyNoStatus(target)}`),
    );
  }

  async function send(file: DroppedFile): Promise<Answer | Error> {
    if (file.error) return file.error;
    const key = target.inputsPrefix + file.key;
    const submission = { source: file.path, key, metadata, format, onLate: () => sayLate(key) };
    return submit(submission, target).catch((error) => error);
  }

  async function show(
    { name, path }: DroppedFile,
    { answer, outputs, warnings, omitted }: Answer,
  ): Promise<Solved> {
    if (!isOneFile) process.stdout.write(`${singleLine(name)}:\n`);
    const remarks = warnings.map(storedRemark);
    const aside = {
      speaker: name,
      remarks,
      omitted: omitted && { sentence: storedSentence(omitted) },
      closing: isOneFile ? whereWritten(outputs, target) : undefined,
    };
    await report(await resultsOf(path, settings), aside, format === "text");
    process.stdout.write(answer);
    return { name, outputs, doubts: doubtsIn(remarks).length };
  }

  const solved: Solved[] = [];
  const failed: Failed[] = [];
  for (let first = 0; first < files.length; first += AT_ONCE) {
    const batch = files.slice(first, first + AT_ONCE);
    const replies = batch.map(send);
    for (const [at, file] of batch.entries()) {
      const reply = await replies[at];
      if (reply instanceof Error) failed.push({ name: file.name, cause: causeOf(reply) });
      else solved.push(await show(file, reply));
    }
  }
  const closing = isOneFile ? failed.map(failureLine) : tallyLines(solved, failed, target);
  for (const line of closing) console.error(line);
  if (failed.length > 0) process.exitCode = 1;
}

await runScript(() =>
  dropAll().catch((error) => {
    if (error?.code !== "bad_option") throw error;
    throw new Error(`${errorLine(error)}\nSee npm run drop -- --help.`);
  }),
);
