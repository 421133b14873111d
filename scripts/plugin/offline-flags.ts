// serverless-offline runs only the functions here, so the flags of its HTTP server and of Docker would do nothing.

import { offlineCommand } from "../local/functions.ts";
import { HOST } from "../local/settings.ts";
import type { Flags, Serverless } from "./framework.ts";
import { typedParameters } from "./parameters.ts";

const WORKING = [
  "host",
  "httpPort",
  "lambdaPort",
  "localEnvironment",
  "noTimeout",
  "preLoadModules",
  "reloadHandler",
  "terminateIdleLambdaTime",
  "useInProcess",
  // These ask for what the local stack does anyway.
  "noAuth",
  "noPrependStageInUrl",
  "noSponsor",
];

const idleFlags = (serverless: Serverless): string[] =>
  Object.keys(offlineCommand(serverless).options).filter((flag) => !WORKING.includes(flag));

/** The idle ones stay known to the framework, so that their refusal can say why. */
export function offlineFlags(serverless: Serverless): object {
  const { options } = offlineCommand(serverless);
  const idle = idleFlags(serverless).map((flag) => [
    flag,
    { ...options[flag], usage: "Refused by this stack." },
  ]);
  return { ...options, ...Object.fromEntries(idle) };
}

export function checkFlags(serverless: Serverless, flags: Flags): void {
  if (![undefined, HOST, "localhost"].includes(flags.host as string | undefined))
    throw new Error(
      `The local stack checks no signatures, so it listens on ${HOST} alone. Leave out --host.`,
    );
  if (typedParameters(flags).some((pair) => /^(bucket|prefix)=/.test(pair)))
    throw new Error("The local stack has its own buckets. Leave out the parameters bucket and prefix.");
  const hasBothPorts = flags.httpPort !== undefined && flags["api-port"] !== undefined;
  if (hasBothPorts && flags["api-port"] !== flags.httpPort)
    throw new Error("--api-port and --httpPort are the same flag. Keep one.");
  const idle = idleFlags(serverless).find((flag) => flags[flag] !== undefined);
  if (!idle) return;
  const instead = idle.startsWith("cors") ? " For CORS, give --param cors=ORIGINS, as on AWS." : "";
  throw new Error(
    `The local stack mirrors the deployed one, and has no use for --${idle}. Leave it out.${instead}`,
  );
}
