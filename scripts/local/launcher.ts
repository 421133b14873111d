import { readFileSync } from "node:fs";

const LOOK_MS = 200;

/** This process's parent. If that is a shell, its parent too, where the system shows it. */
function lineage(): string {
  try {
    const stat = readFileSync(`/proc/${process.ppid}/stat`, "utf8");
    const shellsParent = /^\d+ \((?:sh|dash|bash)\) \S+ (\d+)/.exec(stat)?.[1];
    return `${process.ppid} ${shellsParent}`;
  } catch {
    return `${process.ppid}`;
  }
}

const atStart = lineage();

/** npm and npx run a command in a shell, which passes on no signal. So this calls `stop` once either is gone. */
export function followLauncher(stop: () => void): void {
  if (!process.env.npm_command) return;
  const timer = setInterval(() => {
    if (lineage() !== atStart) stop();
  }, LOOK_MS);
  timer.unref();
}
