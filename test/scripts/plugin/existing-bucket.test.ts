import { expect, test } from "vitest";
import { useExistingBucket } from "../../../scripts/plugin/existing-bucket.ts";

// The soak checks the same in a packaged template.
test("the role may read only under the prefix of a bucket that exists already", () => {
  const policy = { PolicyName: "inputs", PolicyDocument: { Statement: [] } };
  const service = {
    custom: { existingBucket: "club", prefix: "in/" },
    functions: { upload: {} },
    resources: {
      extensions: {},
      Resources: { UploadRole: { Properties: { Policies: [policy] } } },
      Outputs: {},
    },
  };
  useExistingBucket({ service, getProvider: () => ({ getStage: () => "dev" }) });
  const arn = (end) => ({ "Fn::Sub": `arn:\${AWS::Partition}:s3:::${end}` });
  expect(policy.PolicyDocument.Statement).toEqual([
    { Effect: "Allow", Action: "s3:GetObject", Resource: arn("club/in/*") },
    {
      Effect: "Allow",
      Action: "s3:ListBucket",
      Resource: arn("club"),
      Condition: { StringLike: { "s3:prefix": "in/*" } },
    },
  ]);
});
