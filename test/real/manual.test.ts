// Runs every `console` block of the manual against the local stack, and compares what it prints with what the page shows.
// With UPDATE_MANUAL=1 it writes the real output into the pages instead.
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";
import { spawnStack } from "../../scripts/local/spawn.ts";
import { onTerminal, run, scratchFolder } from "../support/run.ts";
import { pathOf } from "./programs.ts";

const aws = pathOf("aws");
const stack = await spawnStack();
afterAll(() => stack.stop());

const BLOCK = /(?<=```console\n).*?(?=```)/gs;
const CONNECTION_HEADERS = /^(Date|Connection|Keep-Alive|Transfer-Encoding): .*\n/gm;
/** The manual's addresses, and those of this stack. */
const ADDRESSES = [
  ["http://127.0.0.1:3000", stack.apiUrl],
  ["http://127.0.0.1:4569", stack.s3Url],
];

/** `npx rudolf` and `npm run` as in a terminal, but from any folder. */
const shellFunctions = () => `
npx() { shift; "${process.execPath}" ${onTerminal().join(" ")} "${resolve("dist/cli.cjs")}" "$@"; }
npm() { name=$2; shift 2; [ "$1" != -- ] || shift; "${process.execPath}" "${resolve("scripts")}/$name.ts" "$@"; }
aws() { "${aws}" --endpoint-url ${stack.s3Url} "$@"; }
exec 2>&1
`;

async function printedBy(command, cwd) {
  const local = ADDRESSES.reduce((text, [shown, real]) => text.replaceAll(shown, real), command);
  const env = { INIT_CWD: cwd, NO_COLOR: "1", RUDOLF_S3_PORT: stack.s3Port, AWS_DEFAULT_REGION: "us-east-1" };
  const { stdout } = await run("sh", ["-c", shellFunctions() + local.replaceAll("curl ", "curl -sS ")], {
    cwd,
    env,
  });
  const printed = ADDRESSES.reduce((text, [shown, real]) => text.replaceAll(real, shown), stdout);
  return printed
    .replaceAll("\r", "")
    .replace(CONNECTION_HEADERS, "")
    .replace(/(?<=[^\n])$/, "\n");
}

const pages = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter(
  (path) => path.endsWith(".md") && readFileSync(path, "utf8").includes("```console"),
);

test.each(pages)("%s shows what its commands print", async (path) => {
  const cwd = scratchFolder();
  symlinkSync(resolve("examples"), join(cwd, "examples"));
  const page = readFileSync(path, "utf8");
  const transcripts = [];
  for (const block of page.match(BLOCK)) {
    let transcript = "";
    for (const line of block.match(/^\$ .*/gm))
      transcript += `${line}\n${await printedBy(line.slice(2), cwd)}`;
    transcripts.push(transcript);
  }
  const real = page.replace(BLOCK, () => transcripts.shift());
  if (process.env.UPDATE_MANUAL) writeFileSync(path, real);
  expect(readFileSync(path, "utf8")).toBe(real);
});
