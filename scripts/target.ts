import { HeadBucketCommand, S3Client } from "@aws-sdk/client-s3";
import {
  DEFAULT_PORTS,
  FAILURE_QUEUE,
  INPUTS_BUCKET,
  queueUrl,
  REGION,
  RESULTS_BUCKET,
  stayLocal,
  UPLOAD_FUNCTION,
  urlOf,
} from "./local/settings.ts";

/** The flags that choose a stack, for `parseArgs`. The region's default is the Serverless Framework's. */
export const TARGET_FLAGS = {
  stage: { type: "string" },
  region: { type: "string", default: "us-east-1" },
  "s3-port": { type: "string", default: DEFAULT_PORTS.s3 },
} as const;

/** A stack that scripts talk to, local or deployed. */
export interface Target {
  name: string;
  region: string;
  inputsBucket: string;
  /** What an upload's key must start with, in a bucket that the stack shares. */
  inputsPrefix: string;
  resultsBucket: string;
  uploadFunction: string;
  failureQueueUrl: string;
  /** Where a browser can open the results, if anywhere. */
  openUrl?: string;
}

export function localTarget(): Target {
  return {
    name: `the local stack at ${process.env.AWS_ENDPOINT_URL}`,
    region: REGION,
    inputsBucket: INPUTS_BUCKET,
    inputsPrefix: "",
    resultsBucket: RESULTS_BUCKET,
    uploadFunction: UPLOAD_FUNCTION,
    failureQueueUrl: queueUrl(FAILURE_QUEUE),
    openUrl: `${process.env.AWS_ENDPOINT_URL}/${RESULTS_BUCKET}`,
  };
}

export async function findTarget(flags: {
  stage?: string;
  region: string;
  "s3-port": string;
}): Promise<Target> {
  if (flags.stage) return deployedTarget(flags.stage, flags.region);
  if (await joinLocalStack(flags["s3-port"])) return localTarget();
  throw new Error(
    `No local stack is on port ${flags["s3-port"]}. Run npm start, or name a deployed one with --stage.`,
  );
}

/** Points this process at the local S3 on a port, and tells whether it is there. */
export async function joinLocalStack(port: string): Promise<boolean> {
  stayLocal(urlOf(port));
  const probe = new S3Client({ maxAttempts: 1 }).send(new HeadBucketCommand({ Bucket: INPUTS_BUCKET }), {
    abortSignal: AbortSignal.timeout(5000),
  });
  return probe.then(Boolean, () => false);
}

async function deployedTarget(stage: string, region: string): Promise<Target> {
  const { CloudFormationClient, DescribeStacksCommand } = await import("@aws-sdk/client-cloudformation");
  const StackName = `rudolf-${stage}`;
  const { Stacks } = await new CloudFormationClient({ region }).send(
    new DescribeStacksCommand({ StackName }),
  );
  const outputs = new Map(Stacks?.[0].Outputs?.map(({ OutputKey, OutputValue }) => [OutputKey, OutputValue]));
  const output = (name: string): string => {
    const value = outputs.get(name);
    if (!value) throw new Error(`The stack ${StackName} has no output ${name}. Deploy it again.`);
    return value;
  };
  return {
    name: `the stack ${StackName} in ${region}`,
    region,
    inputsBucket: output("InputsBucket"),
    inputsPrefix: outputs.get("InputsPrefix") ?? "",
    resultsBucket: output("ResultsBucket"),
    // As a failure record names it, so that one permission covers both.
    uploadFunction: `${StackName}-upload:$LATEST`,
    failureQueueUrl: output("FailureQueueUrl"),
  };
}
