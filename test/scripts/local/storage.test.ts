import { DeleteObjectCommand, paginateListObjectsV2 } from "@aws-sdk/client-s3";
import { afterAll, expect, test } from "vitest";
import { startStorage } from "../../../scripts/local/storage.ts";
import { bucketsAt } from "../../support/buckets.ts";

const storage = await startStorage(0);
const buckets = bucketsAt(storage.url);
afterAll(() => storage.stop());

const Bucket = "rudolf-inputs";
/** In the order of their UTF-8 bytes, which is neither a locale's nor that of JavaScript's strings. */
const KEYS = ["B", "Z/1", "Z/2", "_", "a", "b/1", "c", "é", "ﬁ", "😀"];
for (const key of KEYS.toReversed()) await buckets.upload(key, "x");

test.each([1, 2, 3])("a listing in pages of %i has every key once, in S3's order", async (pageSize) => {
  async function listed(Delimiter) {
    const pages = await Array.fromAsync(
      paginateListObjectsV2({ client: buckets.s3, pageSize }, { Bucket, Delimiter }),
    );
    return [
      pages.flatMap(({ Contents = [] }) => Contents.map(({ Key }) => Key)),
      pages.flatMap(({ CommonPrefixes = [] }) => CommonPrefixes.map(({ Prefix }) => Prefix)),
    ];
  }
  expect(await listed()).toEqual([KEYS, []]);
  expect(await listed("/")).toEqual([KEYS.filter((key) => !key.includes("/")), ["Z/", "b/"]]);
});

test("a delete that expects another etag deletes nothing", async () => {
  const deletion = buckets.s3.send(new DeleteObjectCommand({ Bucket, Key: "a", IfMatch: '"other"' }));
  await expect(deletion).rejects.toMatchObject({ name: "PreconditionFailed" });
  expect(await buckets.read("a", Bucket)).toBe("x");
});
