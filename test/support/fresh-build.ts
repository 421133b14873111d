// Many tests run what is in dist/, so it is brought up to date before each run, however vitest was started.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";

/** A process of its own, so that a change to the build itself takes effect too. */
const build = () => spawnSync(process.execPath, ["scripts/build.ts"], { stdio: "inherit" }).status === 0;

export default function setup(project) {
  if (!build()) throw new Error("The build failed, so no test was run.");
  // An error here would end the watch. With dist/ gone, the tests that need it fail until the source builds again.
  project.onTestsRerun(() => {
    if (!build()) rmSync("dist", { recursive: true, force: true });
  });
}
