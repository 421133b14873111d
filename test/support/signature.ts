// Checks Signature Version 4 as AWS describes it, for the key "key", the secret "secret" and the session token "token".
import { createHmac, hash } from "node:crypto";

const encoded = (text) =>
  encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);

export function isSigned({ method, url, headers }, body) {
  const [, scope, names, signature] =
    /Credential=key\/(\S+), ?SignedHeaders=(\S+), ?Signature=(\w+)/.exec(headers.authorization) ?? [];
  if (!scope?.endsWith("/eu-west-1/execute-api/aws4_request") || headers["x-amz-security-token"] !== "token")
    return false;
  const { pathname, searchParams } = new URL(url, "http://host");
  const query = [...searchParams]
    .map((pair) => pair.map(encoded).join("="))
    .sort()
    .join("&");
  const signedHeaders = names
    .split(";")
    .map((name) => `${name}:${headers[name]}\n`)
    .join("");
  const canonical = [method, pathname, query, signedHeaders, names, hash("sha256", body)].join("\n");
  const toSign = ["AWS4-HMAC-SHA256", headers["x-amz-date"], scope, hash("sha256", canonical)].join("\n");
  const sign = (key, text) => createHmac("sha256", key).update(text).digest();
  return [...scope.split("/"), toSign].reduce(sign, "AWS4secret").toString("hex") === signature;
}
