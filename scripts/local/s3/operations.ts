// What the local S3 implements. fauxqs ignores whatever it does not know, and would take a PUT of `key?acl` for a PUT of
// `key`. So a call goes through only if its parameters and its headers are all listed here.
import type { Call } from "./call.ts";

interface Signature {
  method: string;
  on: "bucket" | "object";
  /** The parameters that tell this operation from the others. */
  needs?: string[];
  /** The other parameters that it may have. */
  takes?: string[];
  /** Matches an XML element of the body that fauxqs would ignore. */
  ignoredElement?: RegExp;
  /** Standard headers that fauxqs would ignore. */
  ignoredHeaders?: string[];
}

const LISTING = ["prefix", "delimiter", "max-keys", "encoding-type"];

const OPERATIONS = {
  CreateBucket: { method: "PUT", on: "bucket" },
  HeadBucket: { method: "HEAD", on: "bucket" },
  DeleteBucket: { method: "DELETE", on: "bucket" },
  GetBucketLocation: { method: "GET", on: "bucket", needs: ["location"] },
  GetBucketNotification: { method: "GET", on: "bucket", needs: ["notification"] },
  PutBucketNotification: {
    method: "PUT",
    on: "bucket",
    needs: ["notification"],
    ignoredElement: /<(CloudFunctionConfiguration|EventBridgeConfiguration)\b/,
  },
  ListObjects: { method: "GET", on: "bucket", takes: [...LISTING, "marker"] },
  ListObjectsV2: {
    method: "GET",
    on: "bucket",
    needs: ["list-type"],
    takes: [...LISTING, "start-after", "continuation-token", "fetch-owner"],
  },
  DeleteObjects: {
    method: "POST",
    on: "bucket",
    needs: ["delete"],
    ignoredElement: /<(VersionId|ETag|LastModifiedTime|Size)>[^<]/,
  },
  PostObject: { method: "POST", on: "bucket" },

  PutObject: { method: "PUT", on: "object" },
  GetObject: { method: "GET", on: "object", takes: ["partNumber"] },
  HeadObject: {
    method: "HEAD",
    on: "object",
    ignoredHeaders: ["range", "if-none-match", "if-modified-since", "if-unmodified-since"],
  },
  DeleteObject: { method: "DELETE", on: "object" },
  GetObjectAttributes: { method: "GET", on: "object", needs: ["attributes"] },
  GetObjectTagging: { method: "GET", on: "object", needs: ["tagging"] },
  PutObjectTagging: { method: "PUT", on: "object", needs: ["tagging"] },
  DeleteObjectTagging: { method: "DELETE", on: "object", needs: ["tagging"] },
  CreateMultipartUpload: { method: "POST", on: "object", needs: ["uploads"] },
  UploadPart: { method: "PUT", on: "object", needs: ["uploadId", "partNumber"] },
  CompleteMultipartUpload: { method: "POST", on: "object", needs: ["uploadId"] },
  AbortMultipartUpload: { method: "DELETE", on: "object", needs: ["uploadId"] },
} satisfies Record<string, Signature>;

export type Operation = keyof typeof OPERATIONS;

/** The SDK's name for the call, the parts of an old-style signature, and the headers that a presigned link carries. */
const ANY_CALLS_PARAMETER = /^(x-id|AWSAccessKeyId|Signature|Expires|content-type|x-amz-.*)$/i;

/** The `x-amz-` headers that may have any value, without that start. */
const KNOWN_HEADERS = [
  /^(algorithm|credential|date|expires|security-token|signature|signedheaders|content-sha256)$/,
  /^(user-agent|api-version|expected-bucket-owner|request-payer|te)$/,
  /^(decoded-content-length|trailer|checksum-.+|sdk-checksum-algorithm|mp-object-size)$/,
  /^(meta-.+|metadata-directive|tagging|tagging-directive)$/,
  /^(copy-source|copy-source-range|copy-source-if-match)$/,
  /^(object-attributes|max-parts|part-number-marker)$/,
];

/** The `x-amz-` headers that may only ask for what S3 does by default. */
const DEFAULT_ONLY_HEADERS = new Map([
  ["acl", ["private", "bucket-owner-full-control"]],
  ["storage-class", ["STANDARD"]],
  ["server-side-encryption", ["AES256"]],
  ["bucket-object-lock-enabled", ["false"]],
]);

/** The operation that a call asks for, or else the part of the call that is not implemented. */
export function identify(call: Call): { operation: Operation } | { missing: string } {
  const parameters = Object.keys(call.query).filter((name) => !ANY_CALLS_PARAMETER.test(name));
  const names = Object.keys(OPERATIONS) as Operation[];
  const operation = names.find((name) => isCallOf(OPERATIONS[name], call, parameters));
  if (!operation) {
    const query = parameters.length > 0 ? ` with ?${parameters.join("&")}` : "";
    return { missing: `${call.method} of ${call.key ? "an object" : "a bucket"}${query}` };
  }

  const { ignoredElement, ignoredHeaders = [] }: Signature = OPERATIONS[operation];
  const element = ignoredElement?.exec(call.body.toString())?.[1];
  if (element) return { missing: `${element} in ${operation}` };
  for (const [name, value] of Object.entries({ ...call.query, ...call.headers })) {
    const header = name.toLowerCase();
    if (ignoredHeaders.includes(header) || isUnknownHeader(header, String(value)))
      return { missing: `this value of the header ${header} in ${operation}` };
  }
  return { operation };
}

function isCallOf(
  { method, on, needs = [], takes = [] }: Signature,
  call: Call,
  parameters: string[],
): boolean {
  if (method !== call.method || on !== (call.key ? "object" : "bucket")) return false;
  const hasAllItNeeds = needs.every((name) => parameters.includes(name));
  return hasAllItNeeds && parameters.every((name) => needs.includes(name) || takes.includes(name));
}

function isUnknownHeader(header: string, value: string): boolean {
  if (!header.startsWith("x-amz-")) return false;
  const name = header.slice("x-amz-".length);
  const isDefault = DEFAULT_ONLY_HEADERS.get(name)?.includes(value);
  return !isDefault && !KNOWN_HEADERS.some((known) => known.test(name));
}
