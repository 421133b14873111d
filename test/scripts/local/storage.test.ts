import {
  CopyObjectCommand,
  DeleteObjectCommand,
  GetObjectTaggingCommand,
  PutObjectCommand,
  PutObjectTaggingCommand,
  paginateListObjectsV2,
} from "@aws-sdk/client-s3";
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

const OTHER = "rudolf-results";
const call = (method, path, { headers, body } = {}) =>
  fetch(`${storage.url}/${OTHER}${path}`, { method, headers, body });

test.each([
  ["PUT", "/kept?acl"],
  ["PUT", "/kept?retention"],
  ["PUT", "/kept?uploadId=1"],
  ["PUT", "/kept", { "x-amz-write-offset-bytes": "4" }],
  ["PUT", "/kept", { "x-amz-storage-class": "GLACIER" }],
  ["PUT", "/kept?x-amz-object-lock-mode=COMPLIANCE"],
  ["PUT", "/kept", { "x-amz-copy-source": `${Bucket}/a`, "x-amz-copy-source-if-none-match": "*" }],
  ["GET", "/kept?versionId=1"],
  ["POST", "/kept?restore"],
  ["POST", "?delete"],
  ["DELETE", "/kept?versionId=1"],
  ["DELETE", "?policy"],
  ["PUT", "?versioning"],
  ["GET", "?versions"],
  ["GET", "?uploads"],
])("%s %s with %j is not implemented, and changes nothing", async (method, path, headers) => {
  await call("PUT", "/kept", { body: "as it was" });
  const body = method === "GET" ? undefined : "<Object><Key>kept</Key><VersionId>1</VersionId></Object>";
  const response = await call(method, path, { headers, body });
  expect([response.status, await response.text()]).toEqual([
    501,
    expect.stringContaining("<Code>NotImplemented<"),
  ]);
  expect(await buckets.read("kept")).toBe("as it was");
});

test("a streamed PUT is stored without its framing, even with no Content-Encoding", async () => {
  const signature = `;chunk-signature=${"0".repeat(64)}`;
  const headers = { "x-amz-content-sha256": "STREAMING-AWS4-HMAC-SHA256-PAYLOAD" };
  await call("PUT", "/framed", { headers, body: `3${signature}\r\n1\n2\r\n0${signature}\r\n\r\n` });
  expect(await buckets.read("framed")).toBe("1\n2");
});

test("a key to delete may be written with numeric entities", async () => {
  const keys = ["it's", "<&é", "&#39;"];
  for (const key of keys) await call("PUT", `/${encodeURIComponent(key)}`, { body: "x" });
  await call("POST", "?delete", { body: "<Key>it&#39;s</Key><Key>&#60;&#x26;&#xE9;</Key>" });
  expect(await Promise.all(keys.map((key) => buckets.read(key)))).toEqual([undefined, undefined, "x"]);
});

test("a listing encodes its keys if it is asked to", async () => {
  await call("PUT", "/odd/a%2Bb%20%26.csv", { body: "x" });
  const listing = async (query) => (await call("GET", `?list-type=2&prefix=odd/${query}`)).text();
  expect(await listing("&encoding-type=url")).toMatch(/<Key>odd\/a%2Bb\+%26.csv<.*<EncodingType>url</s);
  expect(await listing("")).toContain("<Key>odd/a+b &amp;.csv<");
});

test("tags leave the content alone, follow a copy, and go with an overwrite", async () => {
  const object = { Bucket: OTHER, Key: "tagged" };
  const tagsOf = async (Key) =>
    (await buckets.s3.send(new GetObjectTaggingCommand({ ...object, Key }))).TagSet;
  await buckets.s3.send(new PutObjectCommand({ ...object, Body: "x", Tagging: "a=1" }));
  expect(await tagsOf("tagged")).toEqual([{ Key: "a", Value: "1" }]);

  const TagSet = [{ Key: "it's", Value: "<2>" }];
  await buckets.s3.send(new PutObjectTaggingCommand({ ...object, Tagging: { TagSet } }));
  await buckets.s3.send(new CopyObjectCommand({ ...object, Key: "copy", CopySource: `${OTHER}/tagged` }));
  expect([await buckets.read("tagged"), await tagsOf("copy")]).toEqual(["x", TagSet]);

  await buckets.s3.send(new PutObjectCommand({ ...object, Body: "x" }));
  expect(await tagsOf("tagged")).toEqual([]);
});
