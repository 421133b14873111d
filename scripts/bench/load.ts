// The local stack under load. Each job has an answer of its own, so a mix-up would show.
import { setTimeout as sleep } from "node:timers/promises";
import { GetObjectCommand, PutObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { figure } from "../../src/messages/phrases.ts";
import { INPUTS_BUCKET, RESULTS_BUCKET, stayLocal } from "../local/settings.ts";
import { spawnStack } from "../local/spawn.ts";
import { checkAnswers, median } from "./measure.ts";
import { ms, printTable } from "./table.ts";

const CONNECTIONS = 32;
const SECONDS = 30;
const UPLOADS = 1000;

/** A contest in which Rudolf is last of `place`. */
const contestFor = (place: number): string => `1\n${place} 1 9\n2\n${"1\n".repeat(place - 1)}`;

async function holdLoad(apiUrl: string): Promise<string[]> {
  const latencies: number[] = [];
  const endsAt = Date.now() + SECONDS * 1000;
  let sent = 0;
  async function connection(): Promise<void> {
    while (Date.now() < endsAt) {
      const place = 1 + (sent++ % UPLOADS);
      const start = performance.now();
      const response = await fetch(`${apiUrl}/solve`, { method: "POST", body: contestFor(place) });
      checkAnswers("the API", [`${place}\n`, await response.text()]);
      latencies.push(performance.now() - start);
    }
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, connection));
  return [
    `${CONNECTIONS} connections for ${SECONDS} s`,
    figure(sent),
    `a median of ${ms(median(latencies))} each`,
  ];
}

async function burst(): Promise<string[]> {
  const s3 = new S3Client({});
  const places = Array.from({ length: UPLOADS }, (_, index) => index + 1);
  const read = (Key: string): Promise<string | undefined> =>
    s3.send(new GetObjectCommand({ Bucket: RESULTS_BUCKET, Key })).then(
      ({ Body }) => Body?.transformToString(),
      () => undefined,
    );

  const start = performance.now();
  await Promise.all(
    places.map((place) =>
      s3.send(new PutObjectCommand({ Bucket: INPUTS_BUCKET, Key: `${place}`, Body: contestFor(place) })),
    ),
  );
  for (const place of places) {
    while (!(await read(`${place}.status.json`))) {
      if (performance.now() - start > 600_000) throw new Error(`Upload ${place} got no status.`);
      await sleep(200);
    }
    checkAnswers(`upload ${place}`, [`${place}\n`, await read(`${place}.out`)]);
  }
  return [
    `a burst of ${figure(UPLOADS)} uploads`,
    figure(UPLOADS),
    `${ms(performance.now() - start)} in all`,
  ];
}

export async function load(): Promise<void> {
  const stack = await spawnStack();
  stayLocal(stack.s3Url);
  try {
    printTable("Load", ["load", "answers, all right", "time"], [await holdLoad(stack.apiUrl), await burst()]);
  } finally {
    await stack.stop();
  }
}
