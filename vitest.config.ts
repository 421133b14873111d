import { defineConfig } from "vitest/config";

const suite = (name: string, test: object) => ({ extends: true, test: { name, ...test } });

/** It compiles the kernel six times. */
const MISTAKES = "test/contest/mistakes.test.ts";

export default defineConfig({
  test: {
    setupFiles: "test/support/setup.ts",
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Many tests wait for a process or a socket, so even two cores have room for three.
    maxWorkers: 3,
    projects: [
      suite("main", { include: ["test/**/*.test.ts"], exclude: ["test/{browser,install}/**", MISTAKES] }),
      suite("soak", {
        include: ["test/upload/{faults,interleavings}.test.ts", "test/fuzz.test.ts", MISTAKES],
        env: { SOAK: "1" },
      }),
      suite("browser", { include: ["test/browser/*.test.ts"] }),
      suite("install", { include: ["test/install/*.test.ts"] }),
    ],
  },
});
