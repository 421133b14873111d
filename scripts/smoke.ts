// Checks a running Rudolf from outside, as its users would reach it.
import { helpEntry, parseFlags } from "../src/cli/flags.ts";
import { urlOf } from "./local/settings.ts";
import { refuseFlagsThatNpmKept } from "./npm-flags.ts";
import { runScript } from "./script.ts";
import { smokeTest } from "./smoke/smoke-test.ts";
import { findTarget, TARGET_FLAGS, TARGET_HELP } from "./target.ts";

const FLAGS = {
  ...TARGET_FLAGS,
  "api-port": { type: "string" },
  help: { type: "boolean", short: "h" },
} as const;

const USAGE = `Usage: npm run smoke -- [options]

Checks that a stack's API and bucket work, and prints one line for each check.
It uploads a few files under rudolf-smoke/, and deletes them again.

${TARGET_HELP}
${helpEntry("--api-port PORT", "The local stack's API port. Default: the one that the stack reports.")}
${helpEntry("-h, --help", "Show this text.")}`;

await runScript(async () => {
  const { values, positionals } = parseFlags(FLAGS);
  if (values.help) return console.log(USAGE);
  refuseFlagsThatNpmKept([...Object.keys(TARGET_FLAGS), "api-port"], "npm run smoke --");
  if (positionals.length > 0) throw new Error(USAGE);
  const target = await findTarget(values);
  if (values["api-port"] && !target.stage) target.apiUrl = urlOf(values["api-port"]);
  console.log(`Checking ${target.name}.`);
  const isWorking = await smokeTest(target, console.log);
  if (!isWorking) process.exitCode = 1;
});
