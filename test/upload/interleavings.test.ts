import { expect, test } from "vitest";
import { dice } from "../support/contests.ts";
import { contextWith, s3Event } from "../support/events.ts";
import { proxiedStorage } from "../support/proxy.ts";
import { builtHandler } from "../support/run.ts";
import { expectResults, VERSIONS } from "./versions.ts";

const proxy = await proxiedStorage();
const { buckets } = proxy;
const handler = builtHandler("upload");

/**
 * Uploads three versions of a key, and delivers each one's event once or twice. Every call to S3 is held,
 * and the dice choose what happens next: an upload, a delivery, or a run of calls of one job.
 */
async function interleave(key, roll) {
  const moves = [];
  let newest = null;
  let resume = null;
  /** Resolves once the job that was just started or let go has ended, or is held again. */
  const pause = () =>
    new Promise((resolve) => {
      resume = resolve;
    });
  // A job starts the calls for its four outputs together, and goes on when all of them are done.
  let batch = [];
  proxy.onCall = ({ key: called, onDone }) =>
    new Promise((release) => {
      const together = /\.(out|standings\.\w+)$/.test(called) ? 4 : 1;
      const waiting = batch;
      if (waiting.push({ called, release, onDone }) < together) return;
      batch = [];
      let left = together;
      for (const call of waiting.toSorted((a, b) => a.called.localeCompare(b.called))) {
        moves.push(() => {
          call.release();
          return --left > 0 ? new Promise(call.onDone) : pause();
        });
      }
      resume();
    });

  const faults = [];
  const deliver = (event) => () => {
    handler(event, contextWith())
      .catch((fault) => faults.push(fault))
      .then(() => resume());
    return pause();
  };
  const upload = (left) => async () => {
    const version = VERSIONS[roll(VERSIONS.length)];
    newest = { version, etag: await buckets.upload(key, version.body, version.options) };
    const event = s3Event({ key, etag: newest.etag });
    if (left > 1) moves.push(upload(left - 1));
    for (let copies = 1 + roll(2); copies > 0; copies--) moves.push(deliver(event));
  };

  moves.push(upload(3));
  while (moves.length > 0) {
    // Mostly the same job goes on, so that one can overtake another from start to end.
    await moves.splice(roll(6) > 0 ? -1 : roll(moves.length), 1)[0]();
  }
  expect(faults).toEqual([]);
  return newest;
}

test("however events interleave, the results end up as the newest upload's", async () => {
  for (let seed = 0; seed < (process.env.SOAK ? 100 : 4); seed++) {
    const key = `seed-${seed}`;
    const { version, etag } = await interleave(key, dice(seed));
    await expectResults(buckets, key, etag, version);
    expect(await buckets.read(key, "rudolf-inputs")).toBe(String(version.body));
  }
}, 180_000);

test.each([0, 1, 2, 3, 4, 5, 6, 7, 8])(
  "a job that is overtaken before its call %i, by the same bytes with other options, leaves their results",
  async (call) => {
    const key = `overtaken-${call}`;
    const [, older, newer] = VERSIONS;
    const etag = await buckets.upload(key, older.body, older.options);
    let calls = 0;
    proxy.onCall = async () => {
      if (calls++ !== call) return;
      await buckets.upload(key, newer.body, newer.options);
      await handler(s3Event({ key, etag }), contextWith());
    };
    await handler(s3Event({ key, etag }), contextWith());
    await expectResults(buckets, key, etag, newer);
    expect((await buckets.status(key)).options).toEqual(newer.options);
  },
);

test("an upload that is deleted while it is solved still gets its answer", async () => {
  const [version] = VERSIONS;
  const etag = await buckets.upload("brief", version.body);
  proxy.onCall = async ({ method }) => void (method === "HEAD" && (await buckets.remove("brief")));
  await handler(s3Event({ key: "brief", etag }), contextWith());
  await expectResults(buckets, "brief", etag, version);
});

test("a slow job does not cover the results of a newer upload that is gone by then", async () => {
  const [older, newer] = VERSIONS;
  const slow = s3Event({ key: "gone", etag: await buckets.upload("gone", older.body) });
  let etag = "";
  let calls = 0;
  proxy.onCall = async () => {
    if (calls++ !== 2) return;
    etag = await buckets.upload("gone", newer.body);
    await handler(s3Event({ key: "gone", etag }), contextWith());
    await buckets.remove("gone");
  };
  await handler(slow, contextWith());
  await expectResults(buckets, "gone", etag, newer);
});

test("a slow job does not cover the results of a newer upload even for a moment", async () => {
  const [older, newer] = VERSIONS;
  const slow = s3Event({ key: "slow", etag: await buckets.upload("slow", older.body) });
  const seen = new Set();
  proxy.onCall = async ({ method }) => {
    // The slow job has read its input when it first asks about the status.
    if (method !== "HEAD") return;
    proxy.onCall = () => {};
    await handler(s3Event({ key: "slow", etag: await buckets.upload("slow", newer.body) }), contextWith());
    proxy.onCall = async () => void seen.add(await buckets.read("slow.out"));
  };
  await handler(slow, contextWith());
  expect([...seen]).toEqual([newer.outputs[".out"]]);
});
