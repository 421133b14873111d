// Stands in for Lambda's runtime. Loads a bundle, calls it with each event, and prints a report as its last line.
import { readFileSync } from "node:fs";

export interface Report {
  loadMs: number;
  callMs: number[];
  bodies: (string | undefined)[];
}

const [bundle, ...eventFiles] = process.argv.slice(2);
const context = { awsRequestId: "bench", getRemainingTimeInMillis: (): number => 900_000 };
const now = (): number => Number(process.hrtime.bigint()) / 1e6;

/** An upload that has its results already would be answered with no work. */
async function removeResults(): Promise<void> {
  const { request } = require("node:http");
  for (const suffix of ["status.json", "out", "standings.json", "standings.csv", "standings.html"]) {
    const url = `${process.env.AWS_ENDPOINT_URL}/rudolf-results/sample.txt.${suffix}`;
    await new Promise((resolve) => request(url, { method: "DELETE", agent: false }, resolve).end());
  }
}

async function main(): Promise<void> {
  const start = now();
  const { handler } = require(bundle);
  const report: Report = { loadMs: now() - start, callMs: [], bodies: [] };
  for (const file of eventFiles) {
    const event = JSON.parse(readFileSync(file, "utf8"));
    if (event.Records) await removeResults();
    const called = now();
    report.bodies.push((await handler(event, context))?.body);
    report.callMs.push(now() - called);
  }
  console.log(JSON.stringify(report));
}

void main();
