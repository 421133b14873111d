// What serverless.yml cannot say by itself.

import { WARNINGS_HEADER } from "../../src/api/reply.ts";
import { ACCOUNT } from "../local/settings.ts";
import type { Flags, Serverless } from "./framework.ts";
import { typedParameters } from "./parameters.ts";

const LONGEST_BUCKET_NAME = 63;

/** Nothing else looks at a name that `!Sub` builds, until CloudFormation fails on it. */
export function checkBucketNames(serverless: Serverless): void {
  const aws = serverless.getProvider("aws");
  const refusal = `The stage "${aws.getStage()}" is part of the buckets' names, which`;
  for (const pattern of [serverless.service.custom.results, serverless.service.custom.inputs]) {
    const name = pattern.replace(/\$\{AWS::(\w+)\}/g, (_, key) =>
      key === "Region" ? aws.getRegion() : ACCOUNT,
    );
    const room = LONGEST_BUCKET_NAME - name.length + aws.getStage().length;
    if (!/^[a-z\d-]+$/.test(name))
      throw new Error(`${refusal} take only lower case letters, digits and hyphens.`);
    if (name.length > LONGEST_BUCKET_NAME) {
      const mend = `In ${aws.getRegion()}, keep the stage to ${room}.`;
      throw new Error(`${refusal} may have ${LONGEST_BUCKET_NAME} characters, and it is too long. ${mend}`);
    }
  }
}

/** CloudFormation leaves a route's old authorization in place if the new template states none. */
export function stateAuthorization({ service }: Serverless): void {
  for (const { Type, Properties } of Object.values(service.provider.compiledCloudFormationTemplate.Resources))
    if (Type === "AWS::ApiGatewayV2::Route") Properties.AuthorizationType ??= "NONE";
}

/**
 * `deploy function` replaces the code alone. It would look a role up by its RoleName, which ours cannot be given without
 * replacing them. And it would set the memory behind CloudFormation's back, so that no later `deploy` could mend it.
 */
export function keepConfiguration({ service }: Serverless, flags: Flags): void {
  const { Role, MemorySize } = service.provider.remoteFunctionData.Configuration;
  const typed = typedParameters(flags).find((pair) => pair.startsWith("memory="));
  if (typed && typed !== `memory=${MemorySize}`)
    throw new Error(`deploy function keeps the function's ${MemorySize} MB. To change that, run deploy.`);
  Object.assign(service.functions[String(flags.function)], { role: Role, memorySize: MemorySize });
}

export interface Cors {
  allowedOrigins: string[];
  allowedMethods: string[];
  allowedHeaders: string[];
  exposedResponseHeaders: string[];
}

/** The rules for the parameter `cors`, on AWS and locally alike. */
export function corsOf({ service }: Serverless): Cors {
  const allowedOrigins = service.custom.cors
    .toLowerCase()
    .split(/[,\s]+/)
    .filter(Boolean)
    .map((origin) => origin.replace(/\/$/, ""));
  const bad = allowedOrigins.find((origin) => !/^(\*|https?:\/\/[^/?#*]+)$/.test(origin));
  if (bad)
    throw new Error(
      `The parameter cors lists origins such as https://club.example, but "${bad}" is not an origin.`,
    );
  return {
    allowedOrigins,
    allowedMethods: ["GET", "HEAD", "POST"],
    allowedHeaders: [
      "accept",
      "authorization",
      "content-type",
      "x-amz-content-sha256",
      "x-amz-date",
      "x-amz-security-token",
    ],
    exposedResponseHeaders: [WARNINGS_HEADER],
  };
}

export function allowOrigins(serverless: Serverless): void {
  const cors = corsOf(serverless);
  if (cors.allowedOrigins.length === 0) return;
  const { provider, functions } = serverless.service;
  provider.httpApi = { ...provider.httpApi, cors };
  // A preflight is never signed, and would otherwise fall to the default route, which may want that.
  functions.api.events.push({ httpApi: "OPTIONS /{proxy+}" });
}
