import type { S3ClientConfig } from "@aws-sdk/client-s3";

export interface Resource {
  Type: string;
  Properties: Record<string, unknown>;
}

/** The Serverless Framework, as far as the plugin uses it. It has no types of its own. */
export interface Serverless {
  serviceDir: string;
  processedInput: { commands: string[] };
  configurationInput: { params?: Record<string, Record<string, unknown>> };
  classes: { Error: new (message: string, code: string) => Error };
  getProvider(name: "aws"): {
    getStage(): string;
    getRegion(): string;
    getAwsSdkV3Config(): Promise<S3ClientConfig>;
  };
  service: {
    custom: {
      access: unknown;
      inputs: string;
      results: string;
      cors: string;
      existingBucket: string;
      prefix: string;
    };
    functions: Record<string, { name: string; role: string; memorySize?: number; events: unknown[] }>;
    resources: {
      extensions: Record<string, object>;
      Resources: Record<string, Resource>;
      Outputs: Record<string, { Value: unknown }>;
    };
    provider: {
      environment: Record<string, unknown>;
      /** For `deploy function`: the function as it is deployed. */
      remoteFunctionData: { Configuration: { Role: string; MemorySize: number } };
      httpApi?: { cors?: object };
      compiledCloudFormationTemplate: { Resources: Record<string, Resource> };
    };
  };
}

/** The command line's flags. For `invoke local`, the framework puts the event under `data`. */
export type Flags = Record<string, unknown>;
