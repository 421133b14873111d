// The two functions outside the local stack, so that a test can choose their S3 and their credentials.
import { resolve } from "node:path";
import { createGateway } from "../../scripts/local/gateway.ts";
import { listen } from "../../scripts/local/ports.ts";
import { urlOf } from "../../scripts/local/settings.ts";
import { node } from "./run.ts";

const RUNTIME = `
const event = JSON.parse(require("node:fs").readFileSync(0));
require(process.argv[1]).handler(event, { awsRequestId: "test", getRemainingTimeInMillis: () => 60000 }).then(
  (reply) => process.stdout.write(JSON.stringify(reply ?? null)),
  (error) => {
    process.stdout.write(JSON.stringify({ errorMessage: error.message }));
    process.exitCode = 1;
  },
);`;
const QUIET = { POWERTOOLS_LOG_LEVEL: "SILENT", POWERTOOLS_METRICS_DISABLED: "true" };

/** Each call is a process of its own. `folder` holds dist/, and `envOf` gives a function's variables. */
export function functionsIn(folder, envOf) {
  async function invoke(name, event) {
    const bundle = resolve(folder, `dist/${name}/handler.js`);
    const env = { ...QUIET, ...envOf(name) };
    const { code, stdout } = await node(["--input-type=commonjs", "-e", RUNTIME, bundle], {
      input: event,
      env,
    });
    return { hasFailed: code !== 0, payload: stdout };
  }
  return { invoke };
}

/** The reply of Lambda's Invoke, for a relay. */
export const invokeReply = ({ hasFailed, payload }) => ({
  status: 200,
  headers: hasFailed ? { "x-amz-function-error": "Unhandled" } : {},
  body: payload,
});

export async function startGateway(functions) {
  const gateway = createGateway(functions, { allowedOrigins: [] }, () => {});
  return { url: urlOf(await listen(gateway, 0)), stop: () => void gateway.close().closeAllConnections() };
}
