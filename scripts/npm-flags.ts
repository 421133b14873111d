// Without "--", npm keeps a flag for itself, and the script would run as if it had not been given.
import { spawnSync } from "node:child_process";

/** Throws if npm took one of these flags, and the script did not get it too. `command` is what should stand before it. */
export function refuseFlagsThatNpmKept(names: string[], command: string): void {
  const kept = names.find((name) => !isGiven(name) && isFromCommandLine(name));
  if (!kept) return;
  const mend = `Put -- first, in quotes if this is PowerShell: ${command} --${kept} VALUE`;
  throw new Error(`npm kept --${kept} for itself. ${mend}`);
}

/** `--param` may come many times, so there it must be the very same value. */
function isGiven(name: string): boolean {
  if (name === "param") return process.argv.some((word) => word.endsWith(`${process.env.npm_config_param}`));
  return process.argv.some((word) => word.split("=")[0] === `--${name}`);
}

/** npm hands on its flags and the settings of an .npmrc in the same variables. Asked anew, it knows only the settings. */
function isFromCommandLine(name: string): boolean {
  const { [`npm_config_${name.replaceAll("-", "_")}`]: value, ...env } = process.env;
  if (value === undefined) return false;
  if (!env.npm_execpath) return true;
  const { stdout } = spawnSync(process.execPath, [env.npm_execpath, "config", "get", name], { env });
  return String(stdout).trim() !== value;
}
