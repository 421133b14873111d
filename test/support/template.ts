import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { CompositeEngine, TemplateContent } from "@aws/cloudformation-validate";
import { SERVERLESS } from "../../scripts/local/spawn.ts";
import { node, projectCopy } from "./run.ts";

/**
 * What `serverless package` writes: the template, and each function's zip. It always works in .serverless/,
 * even with --package, so each call has a project of its own.
 */
export async function packaged(...args) {
  const cwd = projectCopy();
  try {
    const { code, stdout, stderr } = await node([SERVERLESS, "package", ...args], { cwd });
    if (code !== 0) throw new Error(stdout + stderr);
    return packageIn(join(cwd, ".serverless"));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

function packageIn(folder) {
  const read = (name) => readFileSync(join(folder, name));
  const template = JSON.parse(read("cloudformation-template-update-stack.json"));
  const zips = { api: read("api.zip"), upload: read("upload.zip") };
  const all = (type) =>
    Object.values(template.Resources)
      .filter(({ Type }) => Type === type)
      .map(({ Properties }) => Properties);
  return { template, zips, all };
}

export const authOf = (routes) =>
  Object.fromEntries(routes.map((route) => [route.RouteKey, route.AuthorizationType]));

/** What CloudFormation's offline validator has against a template. */
export function errorsIn(template) {
  const engine = new CompositeEngine();
  const { diagnostics } = engine.validateTemplate(new TemplateContent(JSON.stringify(template)));
  engine.free();
  return diagnostics.filter(({ severity }) => /error|fatal/i.test(severity)).map(({ message }) => message);
}
