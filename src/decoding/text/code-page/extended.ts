import iconv from "iconv-lite";

/** Node's own decoders lack the characters that Windows and Hong Kong added to these two. */
export function decode(bytes: Buffer, encoding: "euc-kr" | "big5"): string {
  return iconv.decode(bytes, encoding === "big5" ? "big5hkscs" : "cp949");
}
