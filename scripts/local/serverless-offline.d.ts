declare module "serverless-offline" {
  export default class ServerlessOffline {
    constructor(serverless: unknown, flags: object, utils: { log: Record<string, unknown> });
    commands: { offline: { options: Record<string, object> } };
    hooks: { "offline:functionsUpdated:cleanup"(): Promise<void> };
    start(): Promise<void>;
    end(skipExit: boolean): Promise<void>;
  }
}
