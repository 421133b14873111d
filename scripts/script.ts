import { resolve } from "node:path";

/** Runs a script's body, and reports a failure in one line instead of a stack trace. */
export async function runScript(main: () => Promise<unknown>): Promise<void> {
  try {
    await main();
  } catch (error) {
    console.error(error instanceof Error ? error.message || error.name : error);
    process.exit(1);
  }
}

/** npm runs scripts in the project's folder, but a user's path is meant from where they stand. */
export function userPath(path: string): string {
  return resolve(process.env.INIT_CWD ?? ".", path);
}
