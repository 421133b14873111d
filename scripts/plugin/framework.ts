/** The Serverless Framework, as far as the plugin uses it. It has no types of its own. */
export interface Serverless {
  serviceDir: string;
  processedInput: { commands: string[] };
  classes: { Error: new (message: string, code: string) => Error };
  getProvider(name: "aws"): { getStage(): string; getRegion(): string };
  service: {
    custom: { inputs: string; results: string; cors: string };
    functions: Record<string, { name: string; role: string; events: unknown[] }>;
    provider: {
      environment: Record<string, unknown>;
      /** For `deploy function`: the function as it is deployed. */
      remoteFunctionData: { Configuration: { Role: string } };
      httpApi?: { cors?: object };
      compiledCloudFormationTemplate: {
        Resources: Record<string, { Type: string; Properties: Record<string, unknown> }>;
      };
    };
  };
}

/** The command line's flags. For `invoke local`, the framework puts the event under `data`. */
export type Flags = Record<string, unknown>;
