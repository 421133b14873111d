import { readFileSync } from "node:fs";
import { afterAll, describe, expect, test, vi } from "vitest";
import { startStorage } from "../../scripts/local/storage.ts";
import { handler } from "../../src/upload/handler.ts";
import { outcomeOf } from "../../src/upload/outcome.ts";
import { LAST_SOLVE_TIE } from "../contest/cases.ts";
import { bucketsAt } from "../support/buckets.ts";
import { lines, SAMPLE, SAMPLE_ANSWER } from "../support/contests.ts";
import { contextWith, fixture, s3Event } from "../support/events.ts";

const storage = await startStorage(0);
const buckets = bucketsAt(storage.url);
afterAll(() => storage.stop());

async function drop(key, body, metadata) {
  const etag = await buckets.upload(key, body, metadata);
  await handler(s3Event({ key, etag }), contextWith());
  return etag;
}

test("an upload gives its answer and a solved status", async () => {
  const etag = await drop("a.txt", SAMPLE);
  expect(await buckets.read("a.txt.out")).toBe(SAMPLE_ANSWER);
  expect(await buckets.status("a.txt")).toEqual({
    status: "solved",
    source: { bucket: "rudolf-inputs", key: "a.txt", etag },
    outputs: ["a.txt.out", "a.txt.standings.json", "a.txt.standings.csv", "a.txt.standings.html"],
  });
});

test("a bad file gives a failed status, and no throw to be retried", async () => {
  const etag = await drop("bad.txt", lines("1 / 1 1 9 / x"));
  expect(await buckets.results("bad.txt")).toEqual(["bad.txt.status.json"]);
  expect(await buckets.status("bad.txt")).toEqual({
    status: "failed",
    source: { bucket: "rudolf-inputs", key: "bad.txt", etag },
    error: { code: "not_a_number", message: expect.stringContaining('"x"'), line: 3, column: 1 },
  });
});

test("an empty file is a failure, not a folder", async () => {
  await buckets.upload("empty.txt", "");
  await handler(s3Event({ key: "empty.txt", size: 0 }), contextWith());
  expect((await buckets.status("empty.txt")).error.code).toBe("empty_input");
});

test("a key that ends in a slash is a file if it holds anything", async () => {
  await drop("slash/", SAMPLE);
  expect(await buckets.read("slash/.out")).toBe(SAMPLE_ANSWER);
});

test("every record of an event is handled, and folder markers are passed over", async () => {
  await buckets.upload("round 1/", "");
  for (const key of ["round 1/Zoë + 100%.txt", "round 1/large.txt"]) await buckets.upload(key, SAMPLE);
  await handler(fixture("upload-several"), contextWith());
  expect((await buckets.results("round 1/")).filter((key) => /\.(out|status\.json)$/.test(key))).toEqual([
    "round 1/Zoë + 100%.txt.out",
    "round 1/Zoë + 100%.txt.status.json",
    "round 1/large.txt.out",
    "round 1/large.txt.status.json",
  ]);
});

test.each([
  ["sns", "by sns/a+b.txt"],
  ["sqs", "by sqs/a+b.txt"],
  ["sns-sqs", "by both/a+b.txt"],
  ["eventbridge", "by rule/a+b 100%20.txt"],
])("an event through %s names the key %j", async (way, key) => {
  await buckets.upload(key, SAMPLE);
  await handler(fixture(`upload-${way}`), contextWith());
  expect(await buckets.read(`${key}.out`)).toBe(SAMPLE_ANSWER);
});

const queued = (...events) => ({ Records: events.map((event) => ({ body: JSON.stringify(event) })) });

test("other events of S3 are passed over, however they come", async () => {
  const deleted = { ...fixture("upload-eventbridge"), "detail-type": "Object Deleted" };
  const before = await buckets.results("");
  for (const event of [deleted, queued(deleted, fixture("upload-test-event"))])
    await handler(event, contextWith());
  expect(await buckets.results("")).toEqual(before);
});

test.each([
  [{ source: "aws.ec2", "detail-type": "Object Created" }],
  [{ Records: [{ eventSource: "aws:dynamodb", eventName: "INSERT" }] }],
  [{ Records: [{ Sns: { Message: "hello" } }] }],
  [queued({ hello: 1 })],
])("%j is a bad event", (event) =>
  expect(handler(event, contextWith())).rejects.toMatchObject({ code: "bad_event" }),
);

test("a bad message in a batch does not keep the others from their results", async () => {
  await buckets.upload("batch.txt", SAMPLE);
  await expect(handler(queued(7, s3Event({ key: "batch.txt" })), contextWith())).rejects.toThrow(
    "This event is not one",
  );
  expect(await buckets.read("batch.txt.out")).toBe(SAMPLE_ANSWER);
});

test("a test event does nothing", async () => {
  const before = await buckets.results("");
  await handler(fixture("upload-test-event"), contextWith());
  expect(await buckets.results("")).toEqual(before);
});

test("a fault of S3 throws, so that Lambda retries", async () => {
  vi.stubEnv("RESULTS_BUCKET", "no-such-bucket");
  await expect(drop("fault.txt", SAMPLE)).rejects.toThrow(/bucket/);
  vi.unstubAllEnvs();
});

test("metadata gives the options, and what is unknown is ignored", async () => {
  await drop("options.txt", LAST_SOLVE_TIE, { ties: "last-solve", format: "nonsense", owner: "club" });
  expect(await buckets.read("options.txt.out")).toBe("2\n");
  await drop("bad-option.txt", SAMPLE, { duration: "soon" });
  expect((await buckets.status("bad-option.txt")).error.code).toBe("bad_option");
});

test.each(["=?UTF-8?B?Wm/Dqw==?=", "=?utf-8?Q?Zo?= =?utf-8?Q?=C3=AB?=", "=?UTF-8?B?Wm/Dg8Kr?="])(
  "the participant %s is Zoë",
  async (participant) => {
    await drop("zoe.json", readFileSync("examples/contest.json"), { participant });
    expect(await buckets.read("zoe.json.out")).toBe("3\n");
  },
);

test("past the limit of full standings, the places are written, older standings go, and the status says why", async () => {
  await drop("wide.txt", SAMPLE);
  await drop("wide.txt", `1\n1 2000001 9\n${"1 ".repeat(2_000_001)}`);
  expect(await buckets.read("wide.txt.out")).toBe("1\n");
  expect(await buckets.results("wide.txt")).toEqual(["wide.txt.out", "wide.txt.status.json"]);
  expect(await buckets.status("wide.txt")).toMatchObject({
    status: "solved",
    outputs: ["wide.txt.out"],
    omitted: { code: "too_large", message: expect.stringContaining("2,000,000") },
  });
});

test("past the limit of odds, everything else is still written and the status says why", async () => {
  await drop("odds.txt", `1\n1 201 9\n${"1 ".repeat(201)}`, { uncertainty: "25", trials: "1000000" });
  const { status, outputs, omitted } = await buckets.status("odds.txt");
  expect([status, outputs.length, omitted.code]).toEqual(["solved", 4, "too_large"]);
  expect(omitted.message).toContain("trials");
  expect(await buckets.read("odds.txt.standings.json")).not.toContain("odds");
});

test("a bad re-upload leaves no earlier answer beside its failed status", async () => {
  await drop("again.txt", SAMPLE);
  await drop("again.txt", "x");
  expect(await buckets.results("again.txt")).toEqual(["again.txt.status.json"]);
});

test("an upload that is deleted before it is read says so, in place of the earlier answer", async () => {
  await drop("gone.txt", SAMPLE);
  const etag = await buckets.upload("gone.txt", LAST_SOLVE_TIE);
  await buckets.remove("gone.txt");
  await handler(s3Event({ key: "gone.txt", etag }), contextWith());
  expect(await buckets.results("gone.txt")).toEqual(["gone.txt.status.json"]);
  expect(await buckets.status("gone.txt")).toMatchObject({
    source: { etag },
    error: { code: "source_missing" },
  });
});

test("once an answered upload is deleted, late and repeated events leave its answer alone", async () => {
  const eventOf = (etag, sequencer) => s3Event({ key: "kept.txt", etag, sequencer });
  const older = await buckets.upload("kept.txt", LAST_SOLVE_TIE);
  const etag = await buckets.upload("kept.txt", SAMPLE);
  for (const event of [eventOf(etag, "100"), eventOf(older, "FE")]) await handler(event, contextWith());
  await buckets.remove("kept.txt");
  for (const event of [eventOf(older, "FF"), eventOf(etag, null)]) await handler(event, contextWith());
  expect(await buckets.read("kept.txt.out")).toBe(SAMPLE_ANSWER);
  expect(await buckets.status("kept.txt")).toMatchObject({ status: "solved", source: { etag } });
});

test("an event that found a newer upload than its own leaves that answer alone when it comes again", async () => {
  const event = s3Event({ key: "twice.txt", etag: await buckets.upload("twice.txt", LAST_SOLVE_TIE) });
  await buckets.upload("twice.txt", SAMPLE);
  await handler(event, contextWith());
  await buckets.remove("twice.txt");
  await handler(event, contextWith());
  expect(await buckets.read("twice.txt.out")).toBe(SAMPLE_ANSWER);
});

describe("a long key", () => {
  const keyOf = (bytes) => "é".repeat(500).padEnd(bytes - 500, "k");

  test("is solved while every suffix fits", async () => {
    await drop(keyOf(1009), SAMPLE);
    expect((await buckets.status(keyOf(1009))).outputs).toHaveLength(4);
  });

  test.each([1010, 1012])("of %i bytes gets a failed status", async (bytes) => {
    await drop(keyOf(bytes), SAMPLE);
    expect((await buckets.status(keyOf(bytes))).error.code).toBe("key_too_long");
  });

  test("that has no room for a status throws, so that it reaches the failure queue", async () => {
    await expect(drop(keyOf(1013), SAMPLE)).rejects.toMatchObject({ code: "key_too_long" });
  });
});

test.each([
  ["rudolf-inputs", "two buckets"],
  ["", "Set the variable RESULTS_BUCKET"],
])("a results bucket of %j is refused", async (name, words) => {
  vi.stubEnv("RESULTS_BUCKET", name);
  await expect(drop("loop.txt", SAMPLE)).rejects.toThrow(words);
  vi.unstubAllEnvs();
});

test("an object past 5 GiB is refused unread", async () => {
  const { result } = await outcomeOf({ etag: "any", size: 5 * 2 ** 30 + 1, metadata: {} });
  expect(result).toMatchObject({ code: "too_large", message: expect.stringContaining("5 GiB") });
});
