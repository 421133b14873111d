// Runs the signed calls of docs/operations.md against a server that checks Signature Version 4 as AWS describes it.
import { execFile } from "node:child_process";
import { createHmac, hash } from "node:crypto";
import { cpSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { afterAll, expect, test } from "vitest";
import { listen } from "../../scripts/local/ports.ts";
import { urlOf } from "../../scripts/local/settings.ts";
import { scratchFolder } from "../support/run.ts";

const encoded = (text) =>
  encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);

function isSigned({ method, url, headers }, body) {
  const [, scope, names, signature] =
    /Credential=key\/(\S+), ?SignedHeaders=(\S+), ?Signature=(\w+)/.exec(headers.authorization) ?? [];
  if (!scope?.endsWith("/eu-west-1/execute-api/aws4_request") || headers["x-amz-security-token"] !== "token")
    return false;
  const { pathname, searchParams } = new URL(url, "http://host");
  const query = [...searchParams]
    .map((pair) => pair.map(encoded).join("="))
    .sort()
    .join("&");
  const signedHeaders = names
    .split(";")
    .map((name) => `${name}:${headers[name]}\n`)
    .join("");
  const canonical = [method, pathname, query, signedHeaders, names, hash("sha256", body)].join("\n");
  const toSign = ["AWS4-HMAC-SHA256", headers["x-amz-date"], scope, hash("sha256", canonical)].join("\n");
  const sign = (key, text) => createHmac("sha256", key).update(text).digest();
  return [...scope.split("/"), toSign].reduce(sign, "AWS4secret").toString("hex") === signature;
}

const statuses = [];
const server = createServer(async (request, response) => {
  const body = await buffer(request);
  const isLink = request.url === "/link";
  // S3 refuses a presigned link that comes with other credentials.
  const isAllowed = isLink
    ? !request.headers.authorization && !request.headers["x-amz-security-token"]
    : isSigned(request, body);
  const status = isAllowed ? (request.url.includes("format=json") ? 303 : 200) : 403;
  statuses.push(status);
  response.writeHead(status, { location: `${URL_}/link` }).end();
});
const URL_ = urlOf(await listen(server, 0));
afterAll(() => server.close());

async function callsWith(secret) {
  const section = readFileSync("docs/operations.md", "utf8").split("## Signed calls")[1].split("\n## ")[0];
  const script = [...section.matchAll(/```sh\n(.*?)```/gs)].map(([, commands]) => commands).join("");
  const cwd = scratchFolder();
  cpSync("examples", `${cwd}/examples`, { recursive: true });
  const keys = { AWS_ACCESS_KEY_ID: "key", AWS_SECRET_ACCESS_KEY: secret, AWS_SESSION_TOKEN: "token" };
  await promisify(execFile)("sh", ["-c", script], {
    cwd,
    env: { PATH: process.env.PATH, URL: URL_, ...keys },
  });
  return statuses.splice(0);
}

test.skipIf(process.platform === "win32")(
  "the documented calls are signed rightly, by a check that can fail",
  async () => {
    expect(await callsWith("secret")).toEqual([200, 200, 303, 200]);
    expect(await callsWith("wrong")).toEqual([403, 403, 403]);
  },
);
