// S3 lets a client say one thing in several ways, and fauxqs knows one of each. These translate the others.
import { asciiMetadata } from "../../../src/upload/metadata.ts";
import { type Call, escapeXml, unescapeXml } from "./call.ts";

/** The headers that fauxqs needs, where a client has said the same by other means. */
export function impliedHeaders({ headers, query }: Call): Record<string, string> {
  const implied: Record<string, string> = {};
  // A presigned PUT has its metadata and its tags in the query.
  for (const [name, value] of Object.entries(query)) {
    const header = name.toLowerCase();
    const isAboutObject = header.startsWith("x-amz-meta-") || header === "x-amz-tagging";
    if (isAboutObject && !headers[header]) implied[header] = asciiMetadata(String(value));
  }
  // MinIO's client frames a body in chunks, and says so only in the place of the body's hash.
  if (headers["x-amz-content-sha256"]?.startsWith("STREAMING-")) implied["content-encoding"] = "aws-chunked";
  return implied;
}

/** Clients written in Go send `&#39;` where fauxqs expects `&apos;`. */
export function withNamedEntities(xml: Buffer): Buffer {
  const named = xml.toString().replace(/&#(x[\da-f]+|\d+);/gi, (_entity, digits: string) => {
    const code = Number(digits.replace(/^x/i, "0x"));
    return escapeXml(String.fromCodePoint(code));
  });
  return Buffer.from(named);
}

const KEYS_IN_LISTING = /<(Key|Prefix|Delimiter|StartAfter|Marker|NextMarker)>([^<]*)</g;

/** A listing as a client that asks for `encoding-type=url` expects it. */
export function withEncodedKeys(listing: string): string {
  const encoded = listing.replace(KEYS_IN_LISTING, (_element, tag: string, xml: string) => {
    const key = encodeURIComponent(unescapeXml(xml)).replaceAll("%2F", "/").replaceAll("%20", "+");
    return `<${tag}>${key}<`;
  });
  return encoded.replace("</ListBucketResult>", "<EncodingType>url</EncodingType></ListBucketResult>");
}
