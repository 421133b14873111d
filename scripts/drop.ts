// Uploads files to the inputs bucket, waits, and prints each answer or error.
import { parseArgs } from "node:util";
import { runScript, userPath } from "./script.ts";
import { submit } from "./submit.ts";
import { findTarget, TARGET_FLAGS } from "./target.ts";

await runScript(async () => {
  const { values, positionals: files } = parseArgs({ options: TARGET_FLAGS, allowPositionals: true });
  if (files.length === 0) throw new Error("Usage: npm run drop -- FILE... [--stage STAGE [--region REGION]]");
  const target = await findTarget(values);
  for (const file of files) {
    try {
      const { answer, warnings } = await submit(userPath(file), target);
      for (const { message } of warnings) console.error(`${file}: warning: ${message}`);
      process.stdout.write(files.length > 1 ? `${file}:\n${answer}` : answer);
    } catch (error) {
      console.error(`${file}: ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
});
