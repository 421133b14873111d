import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { SERVERLESS } from "../../scripts/local/spawn.ts";
import { node } from "./run.ts";

/** What `serverless package` writes: the template, and each function's zip. */
export async function packaged(...args) {
  const folder = mkdtempSync(join(tmpdir(), "rudolf-"));
  const { code, stdout, stderr } = await node([SERVERLESS, "package", "--package", folder, ...args]);
  if (code !== 0) throw new Error(stdout + stderr);
  const read = (name) => readFileSync(join(folder, name));
  const template = JSON.parse(read("cloudformation-template-update-stack.json"));
  const zips = { api: read("api.zip"), upload: read("upload.zip") };
  rmSync(folder, { recursive: true });

  const all = (type) =>
    Object.values(template.Resources)
      .filter(({ Type }) => Type === type)
      .map(({ Properties }) => Properties);
  return { template, zips, all };
}

export const authOf = (routes) =>
  Object.fromEntries(routes.map((route) => [route.RouteKey, route.AuthorizationType]));
