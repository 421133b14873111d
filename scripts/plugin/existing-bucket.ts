// Takes uploads from a bucket that the user has already. A rule in EventBridge leaves its other notifications alone.
import { quoted } from "../../src/messages/phrases.ts";
import type { Resource, Serverless } from "./framework.ts";

const BUCKET_NAME = /^[a-z\d][a-z\d.-]{1,61}[a-z\d]$/;
const QUEUE = { "Fn::GetAtt": ["FailureQueue", "Arn"] };
const RULE = { "Fn::GetAtt": ["InputsRule", "Arn"] };
const UPLOAD = { "Fn::GetAtt": ["UploadLambdaFunction", "Arn"] };

interface Statement {
  Action: string | string[];
  Resource: unknown;
}

/** Puts the rule in place of the stack's own inputs bucket, if the parameter `bucket` is set. */
export function useExistingBucket(serverless: Serverless): void {
  const { custom, functions, resources } = serverless.service;
  const { existingBucket: bucket, prefix } = custom;
  checkNames(serverless);
  if (!bucket) return;

  functions.upload.events = [];
  delete resources.extensions.S3BucketInputs;
  delete resources.extensions.UploadLambdaPermissionInputsS3;
  delete resources.Resources.InputsBucketPolicy;
  Object.assign(resources.Resources, ruleFor(bucket, prefix));
  allowReading(resources.Resources.UploadRole, bucket, prefix);
  resources.Outputs.InputsBucket = { Value: bucket };
  if (prefix) resources.Outputs.InputsPrefix = { Value: prefix };
}

function checkNames(serverless: Serverless): void {
  const { existingBucket: bucket, prefix } = serverless.service.custom;
  if (typeof bucket !== "string" || typeof prefix !== "string")
    throw new Error("The parameters bucket and prefix are text. In serverless.yml, put quotes around them.");
  if (prefix && !bucket)
    throw new Error("The parameter prefix is for a bucket of your own. Give bucket too.");
  if (bucket && !BUCKET_NAME.test(bucket))
    throw new Error(
      `The parameter bucket is a name such as club-files, but ${quoted(bucket)} is not a valid name.`,
    );
  if (bucket.startsWith(`rudolf-${serverless.getProvider("aws").getStage()}-results-`))
    throw new Error(
      "The parameter bucket names the results bucket, where results would be taken for uploads.",
    );
  // CloudFormation would hand any other character back as "?".
  if (/[^ -~]/.test(prefix))
    throw new Error(
      `The parameter prefix must be plain ASCII for AWS to carry it, and ${quoted(prefix)} is not.`,
    );
  // In a policy these are wildcards and variables, which would let the role read more.
  if (/^\/|[*?]|\$\{/.test(prefix))
    throw new Error(
      "The parameter prefix is how keys start, as in contests/. It takes no first slash and no wildcard.",
    );
}

function ruleFor(bucket: string, prefix: string): Record<string, Resource> {
  const detail = { bucket: { name: [bucket] }, ...(prefix && { object: { key: [{ prefix }] } }) };
  const parkUndelivered = {
    Effect: "Allow",
    Principal: { Service: "events.amazonaws.com" },
    Action: "sqs:SendMessage",
    Resource: QUEUE,
    Condition: { ArnEquals: { "aws:SourceArn": RULE } },
  };
  return {
    InputsRule: {
      Type: "AWS::Events::Rule",
      Properties: {
        EventPattern: { source: ["aws.s3"], "detail-type": ["Object Created"], detail },
        Targets: [{ Id: "upload", Arn: UPLOAD, DeadLetterConfig: { Arn: QUEUE } }],
      },
    },
    InputsRulePermission: {
      Type: "AWS::Lambda::Permission",
      Properties: {
        Action: "lambda:InvokeFunction",
        FunctionName: UPLOAD,
        Principal: "events.amazonaws.com",
        SourceArn: RULE,
      },
    },
    FailureQueuePolicy: {
      Type: "AWS::SQS::QueuePolicy",
      Properties: {
        Queues: [{ Ref: "FailureQueue" }],
        PolicyDocument: { Version: "2012-10-17", Statement: [parkUndelivered] },
      },
    },
  };
}

/** Replaces what the role may do in the stack's own inputs bucket. */
function allowReading(role: Resource, bucket: string, prefix: string): void {
  const policies = role.Properties.Policies as {
    PolicyName: string;
    PolicyDocument: { Statement: Statement[] };
  }[];
  const arn = `arn:\${AWS::Partition}:s3:::${bucket}`;
  const onlyPrefix = prefix && { Condition: { StringLike: { "s3:prefix": `${prefix}*` } } };
  const Statement = [
    { Effect: "Allow", Action: "s3:GetObject", Resource: { "Fn::Sub": `${arn}/${prefix}*` } },
    { Effect: "Allow", Action: "s3:ListBucket", Resource: { "Fn::Sub": arn }, ...onlyPrefix },
  ];
  for (const policy of policies)
    if (policy.PolicyName === "inputs") policy.PolicyDocument.Statement = Statement;
}

/** What the owner must be told before uploads can arrive, if anything. Throws if the bucket cannot be used at all. */
export async function bucketWarning(serverless: Serverless): Promise<string | undefined> {
  const Bucket = serverless.service.custom.existingBucket;
  if (!Bucket) return undefined;
  const aws = serverless.getProvider("aws");
  const { GetBucketNotificationConfigurationCommand, S3Client } = await import("@aws-sdk/client-s3");
  const s3 = new S3Client({ ...(await aws.getAwsSdkV3Config()), followRegionRedirects: false });
  const mend =
    'Turning that on takes about five minutes to have effect. docs/operations.md says how, under "A bucket of your own".';
  try {
    const { EventBridgeConfiguration } = await s3.send(
      new GetBucketNotificationConfigurationCommand({ Bucket }),
    );
    if (EventBridgeConfiguration) return undefined;
    return `The bucket ${Bucket} sends no events to EventBridge, so no upload will be answered. ${mend}`;
  } catch (error) {
    const { name } = error as Error;
    if (["NoSuchBucket", "PermanentRedirect", "AuthorizationHeaderMalformed"].includes(name))
      throw new Error(
        `There is no bucket ${Bucket} in ${aws.getRegion()}. Check its name, and give its --region.`,
      );
    return `It could not be checked whether the bucket ${Bucket} sends its events to EventBridge (${name}). ${mend}`;
  }
}
