// Four S3 clients that share no code with the JavaScript SDK, against the local stack.
import { mkdtempSync, rmSync } from "node:fs";
import { devNull, tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { spawnStack } from "../../scripts/local/spawn.ts";
import { bucketsAt } from "../support/buckets.ts";
import { SAMPLE, SAMPLE_ANSWER } from "../support/contests.ts";
import { scratchFile } from "../support/run.ts";
import { commandOf, mcAt, pathOf } from "./programs.ts";

for (const name of ["aws", "rclone", "s5cmd", "mc"]) pathOf(name);
const home = mkdtempSync(join(tmpdir(), "rudolf-"));
const stack = await spawnStack();
const buckets = bucketsAt(stack.s3Url);
afterAll(async () => {
  await stack.stop();
  rmSync(home, { recursive: true });
});

const aws = commandOf("aws", ["--endpoint-url", stack.s3Url], { AWS_DEFAULT_REGION: "us-east-1" });
const s5cmd = commandOf("s5cmd", ["--endpoint-url", stack.s3Url]);
const mc = mcAt(stack.s3Url, home);
const rclone = commandOf("rclone", ["--config", devNull, "--s3-upload-cutoff", "5M"], {
  RCLONE_CONFIG_LOCAL_TYPE: "s3",
  RCLONE_CONFIG_LOCAL_PROVIDER: "Other",
  RCLONE_CONFIG_LOCAL_ENDPOINT: stack.s3Url,
  RCLONE_CONFIG_LOCAL_ENV_AUTH: "true",
});

const linesOf = (text) => text.split("\n").filter(Boolean);
const jsonLines = (text) => linesOf(text).map((line) => JSON.parse(line));

/** A path is "bucket/key". A listing gives the names within a folder. */
const CLIENTS = {
  aws: {
    put: (file, path) => aws("s3", "cp", file, `s3://${path}`),
    get: (path) => aws("s3", "cp", `s3://${path}`, "-"),
    list: async (folder) => linesOf(await aws("s3", "ls", `s3://${folder}`)).map((line) => line.slice(31)),
    empty: (folder) => aws("s3", "rm", "--recursive", `s3://${folder}`),
  },
  rclone: {
    put: (file, path) => rclone("copyto", file, `local:${path}`),
    get: (path) => rclone("cat", `local:${path}`),
    list: async (folder) => linesOf(await rclone("lsf", `local:${folder}`)),
    empty: (folder) => rclone("delete", `local:${folder}`),
  },
  s5cmd: {
    put: (file, path) => s5cmd("cp", "--part-size", "5", file, `s3://${path}`),
    get: (path) => s5cmd("cat", `s3://${path}`),
    list: async (folder) =>
      jsonLines(await s5cmd("--json", "ls", `s3://${folder}`)).map(({ key }) => key.split(folder)[1]),
    empty: (folder) => s5cmd("rm", `s3://${folder}*`),
  },
  mc: {
    put: (file, path) => mc("cp", file, `local/${path}`),
    get: (path) => mc("cat", `local/${path}`),
    list: async (folder) => jsonLines(await mc("ls", "--json", `local/${folder}`)).map(({ key }) => key),
    empty: (folder) => mc("rm", "--recursive", "--force", `local/${folder}`),
  },
};

/** The last contest lies beyond the first part, for every client. */
const LARGE = `2\n1 1 9\n1\n${" ".repeat(17 << 20)}\n2 1 9\n5\n3\n`;
const ODD_NAMES = ['"q" <&>.csv', "100%20.csv", "a b.csv", "a+b.csv", "it's.csv", "é東.csv"];

describe.each(Object.entries(CLIENTS))("%s", (name, client) => {
  test.each([
    ["the sample", SAMPLE, SAMPLE_ANSWER, /^\w+$/],
    ["a multipart file", LARGE, "1\n2\n", /-\d+$/],
  ])("uploads %s, and fetches its answer", async (kind, input, answer, etag) => {
    const key = `${name}/${kind}.txt`;
    await client.put(scratchFile("input.txt", input), `rudolf-inputs/${key}`);
    expect(await buckets.awaitStatus(key)).toMatchObject({ source: { etag: expect.stringMatching(etag) } });
    expect(await client.get(`rudolf-results/${key}.out`)).toBe(answer);
  });

  test("uploads, lists and deletes odd keys", async () => {
    const folder = `rudolf-results/odd-${name}/`;
    for (const odd of ODD_NAMES) await client.put("examples/sample.txt", folder + odd);
    expect(await buckets.results(`odd-${name}/`)).toEqual(ODD_NAMES.map((odd) => `odd-${name}/${odd}`));
    expect((await client.list(folder)).sort()).toEqual(ODD_NAMES);
    await client.empty(folder);
    expect(await buckets.results(`odd-${name}/`)).toEqual([]);
  });
});

test("the AWS CLI tags a large object and copies it, and is told what is not implemented", async () => {
  const object = ["--bucket", "rudolf-inputs", "--key", "original.txt"];
  await buckets.upload("original.txt", LARGE);
  await aws("s3api", "put-object-tagging", ...object, "--tagging", "TagSet=[{Key=a,Value=b}]");
  await expect(aws("s3api", "put-object-acl", ...object, "--acl", "public-read")).rejects.toThrow(
    "NotImplemented",
  );
  await aws("s3", "cp", "s3://rudolf-inputs/original.txt", "s3://rudolf-inputs/copy.txt");
  await buckets.awaitStatus("copy.txt");
  expect(await buckets.read("copy.txt.out")).toBe("1\n2\n");
});
