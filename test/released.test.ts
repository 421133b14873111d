// test/fixtures/format-1 holds uploads, and every file that commit 8ab77ab wrote for them.
import { readdirSync, readFileSync } from "node:fs";
import { GetObjectCommand, PutObjectCommand } from "@aws-sdk/client-s3";
import { afterAll, describe, expect, test } from "vitest";
import { startStorage } from "../scripts/local/storage.ts";
import * as library from "../src/index.ts";
import { bucketsAt } from "./support/buckets.ts";
import { contextWith, fixture, s3Event } from "./support/events.ts";
import { builtHandler } from "./support/run.ts";

const storage = await startStorage(0);
const buckets = bucketsAt(storage.url);
afterAll(() => storage.stop());

const FOLDER = "test/fixtures/format-1";
const uploads = readdirSync(FOLDER).map((name) => JSON.parse(readFileSync(`${FOLDER}/${name}`, "utf8")));
const Bucket = "rudolf-results";

async function resultsOf(key) {
  const results = {};
  for (const Key of await buckets.results(`${key}.`)) {
    const { ContentType, Metadata, Body } = await buckets.s3.send(new GetObjectCommand({ Bucket, Key }));
    const body = Buffer.from(await Body.transformToByteArray()).toString();
    results[Key] = { contentType: ContentType, metadata: Metadata, body };
  }
  return results;
}

/** Every byte counts, but for a page's markup. */
function asRead(results) {
  const textOf = (page) => page.replace(/<style>.*<\/style>|<[^>]*>/gs, "|");
  return Object.fromEntries(
    Object.entries(results).map(([key, file]) => [
      key,
      key.endsWith(".html") ? { ...file, body: textOf(file.body) } : file,
    ]),
  );
}

describe.each(uploads)("$key, as stored in format 1", ({ key, input, metadata, results }) => {
  const { sequencer } = fixture("upload-sample").Records[0].s3.object;

  test("gives the same files", async () => {
    const etag = await buckets.upload(key, input, metadata);
    await builtHandler("upload")(s3Event({ key, etag, sequencer }), contextWith());
    expect(asRead(await resultsOf(key))).toEqual(asRead(results));
  });

  test("has a status that still answers for it once the input is deleted", async () => {
    for (const [Key, { contentType: ContentType, metadata: Metadata, body: Body }] of Object.entries(results))
      await buckets.s3.send(new PutObjectCommand({ Bucket, Key, ContentType, Metadata, Body }));
    await buckets.remove(key);
    await builtHandler("upload")(s3Event({ key, sequencer: "1" }), contextWith());
    expect(await resultsOf(key)).toEqual(results);
  });
});

test("the library keeps its exports", () => {
  expect(Object.keys(library)).toEqual(
    expect.arrayContaining(["RudolfError", "render", "solve", "standings"]),
  );
});
