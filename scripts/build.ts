// Builds both functions, the command and the library into dist/, if they are out of date.
import { buildAll } from "./build/build.ts";
import { runScript } from "./script.ts";

await runScript(buildAll);
