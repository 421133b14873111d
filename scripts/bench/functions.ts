// The bundles that deploy, each in a fresh process.
import { copyFileSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { GetObjectCommand, PutObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { INPUTS_BUCKET, RESULTS_BUCKET } from "../local/settings.ts";
import { startStorage } from "../local/storage.ts";
import {
  baseline,
  builds,
  checkAnswers,
  median,
  medianMs,
  peakOf,
  probe,
  run,
  scratch,
  sideBySide,
  TO_EARLIER,
  toEarlier,
} from "./measure.ts";
import type { Report } from "./probes/runtime.ts";
import { SHAPES, writeInput } from "./shapes.ts";
import { mb, ms, printTable, ratio } from "./table.ts";

export const API = "dist/api/handler.js";
const UPLOAD = "dist/upload/handler.js";
/** Node's arguments for the heap that Lambda gives a function of so many MB, and for its runtime. */
function runtimeWith(memory: number): string[] {
  const young = Math.floor(memory / 20);
  return [`--max-old-space-size=${memory - 2 * young}`, `--max-semi-space-size=${young}`, probe("runtime")];
}

const RUNTIME = runtimeWith(1769);
const API_EVENT = "events/api-solve.json";
/** Names the key sample.txt. */
const UPLOAD_EVENT = "events/upload-sample.json";
const INPUT = scratch("input");

export async function invoke(bundle: string, events: string[]): Promise<Report & { ms: number }> {
  const { ms, output } = await run([process.execPath, ...RUNTIME, resolve(bundle), ...events]);
  return { ms, ...JSON.parse(output.trimEnd().split("\n").at(-1) ?? "") };
}

export const peakOfCalls = (bundle: string, events: string[]): Promise<number> =>
  peakOf([...RUNTIME, resolve(bundle), ...events]);

/** Writes an event that posts the body, and returns its path. */
export function apiEvent(body: Buffer, name = "event"): string {
  const event = { ...JSON.parse(readFileSync(API_EVENT, "utf8")), body: body.toString("base64") };
  writeFileSync(scratch(name), JSON.stringify(event));
  return scratch(name);
}

const medianOf = (reports: Report[], pick: (report: Report) => number): number => median(reports.map(pick));
const firstCall = ({ callMs }: Report): number => callMs[0];

export async function startUp(): Promise<void> {
  const empty = probe("empty");
  const client = probe("client");
  const row = (name: string, [bare, own, ...earlier]: number[]): string[] => [
    name,
    ms(bare),
    ms(own - bare),
    ratio(own / bare),
    ...toEarlier([own, ...earlier]),
  ];
  async function rowForApi(name: string): Promise<string[]> {
    const events = [apiEvent(readFileSync(INPUT))];
    const reports = await sideBySide(
      41,
      [empty, ...builds(API)].map((each) => () => invoke(each, events)),
    );
    checkAnswers(name, [await rightAnswer(), ...reports[1].flatMap(({ bodies }) => bodies)]);
    return row(`\`api\` answers ${name}`, reports.map(medianMs));
  }

  copyFileSync("examples/sample.txt", INPUT);
  const rows = [await rowForApi("the sample")];
  for (const shape of [SHAPES.icpc, SHAPES.one, SHAPES.huge, SHAPES.small]) {
    writeInput(INPUT, shape, 1);
    rows.push(await rowForApi(`1×: ${shape.name}`));
  }
  const loads = await sideBySide(
    41,
    [client, ...builds(UPLOAD)].map((each) => () => invoke(each, [])),
  );
  rows.push(
    row(
      "loading `upload`",
      loads.map((reports) => medianOf(reports, ({ loadMs }) => loadMs)),
    ),
  );
  printTable("Start-up", ["what", "bare", "over it", "ratio", ...TO_EARLIER], rows);
}

/** Puts a body into a new local S3, and measures. Returns what that found, and the places that `upload` wrote. */
async function withObject<T>(
  Body: Buffer,
  measure: () => Promise<T>,
): Promise<{ measured: T; places?: string }> {
  const storage = await startStorage(0);
  process.env.RESULTS_BUCKET = RESULTS_BUCKET;
  const s3 = new S3Client({});
  await s3.send(new PutObjectCommand({ Bucket: INPUTS_BUCKET, Key: "sample.txt", Body }));
  const measured = await measure();
  const output = new GetObjectCommand({ Bucket: RESULTS_BUCKET, Key: "sample.txt.out" });
  const stored = await s3.send(output).catch(() => undefined);
  const places = await stored?.Body?.transformToString();
  await storage.stop();
  return { measured, places };
}

/** Measures with INPUT in the bucket, and holds the answer that `upload` wrote against the C++. */
async function withUpload<T>(measure: () => Promise<T>): Promise<T> {
  const { measured, places } = await withObject(readFileSync(INPUT), measure);
  checkAnswers("upload", [places, await rightAnswer()]);
  return measured;
}

/** The peak memory of one upload, with the heap of a function of `memory` MB. Undefined if that heap runs out. */
export async function peakOfUpload(body: Buffer, memory: number): Promise<number | undefined> {
  const args = [...runtimeWith(memory), resolve(UPLOAD), UPLOAD_EVENT];
  const { measured, places } = await withObject(body, () => peakOf(args).catch(() => undefined));
  if (measured !== undefined) checkAnswers("the upload was refused", [places]);
  return measured;
}

async function rightAnswer(): Promise<string> {
  return (await run(baseline("buffered"), INPUT)).output;
}

export async function latency(): Promise<void> {
  async function row(name: string, bundle: string, event: string, answer?: string): Promise<string[]> {
    const events = Array<string>(4).fill(event);
    const all = await sideBySide(
      3,
      builds(bundle).map((each) => () => invoke(each, events)),
    );
    if (answer) checkAnswers(name, [answer, ...all.flat().flatMap(({ bodies }) => bodies)]);
    const cold = medianOf(all[0], (report) => report.loadMs + firstCall(report));
    const warm = all.map((each) => median(each.flatMap(({ callMs }) => callMs.slice(1))));
    return [name, ms(cold), ms(warm[0]), mb(await peakOfCalls(bundle, events)), ...toEarlier(warm)];
  }

  writeInput(INPUT, SHAPES.icpc, 1);
  const rows = [
    await row("`api`, the place alone: ICPC, 1×", API, apiEvent(readFileSync(INPUT)), await rightAnswer()),
  ];
  for (const [name, shape] of Object.entries({ ICPC: SHAPES.icpc, "one problem": SHAPES.one })) {
    for (const scale of [1, 10]) {
      writeInput(INPUT, shape, scale);
      rows.push(
        await withUpload(() => row(`\`upload\`, all standings: ${name}, ${scale}×`, UPLOAD, UPLOAD_EVENT)),
      );
    }
  }
  printTable("Handler time", ["job", "cold", "warm", "memory", ...TO_EARLIER], rows);
}

export async function largeUpload(): Promise<void> {
  const bundles = [probe("download"), ...builds(UPLOAD)];
  const rows: string[][] = [];
  for (const scale of [36.3, 182, 363]) {
    writeInput(INPUT, SHAPES.square, scale);
    const measured = await withUpload(async () => {
      const reports = await sideBySide(
        5,
        bundles.map((bundle) => () => invoke(bundle, [UPLOAD_EVENT])),
      );
      const [bare, ...own] = reports.map((each) => medianOf(each, firstCall));
      const peak = (bundle: string): Promise<string> => peakOfCalls(bundle, [UPLOAD_EVENT]).then(mb);
      // The upload goes last, since each call first deletes the results, and they are checked afterwards.
      const barePeak = await peak(bundles[0]);
      return [ms(own[0]), ms(bare), await peak(UPLOAD), barePeak, ...toEarlier(own)];
    });
    rows.push([mb(statSync(INPUT).size / 1e6), ...measured]);
  }
  printTable(
    "A large upload",
    ["object", "`upload`", "bare download", "memory", "bare download's", ...TO_EARLIER],
    rows,
  );
}
