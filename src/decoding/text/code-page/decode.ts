/** Bytes that mean nothing in the encoding become U+FFFD. */
export async function decode(bytes: Buffer, encoding: string): Promise<string> {
  if (encoding === "euc-kr" || encoding === "big5")
    return (await import("./extended.ts")).decode(bytes, encoding);
  // Without `stream`, some versions of Node take a short cut that reads Latin-1, and lose "€" and "Š".
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
