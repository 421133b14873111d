import { RudolfError } from "../messages/error.ts";
import { quoted } from "../messages/phrases.ts";
import type { ApiRequest } from "./request.ts";

/** The input that a request carries: its body, or the one file of its form. */
export async function inputOf({ body, headers, isMangled }: ApiRequest): Promise<Uint8Array | string> {
  if (isMangled) {
    const cause = "The body was sent as text but is not UTF-8, so some of its bytes were lost on the way.";
    throw new RudolfError("mangled_body", `${cause} Send it with Content-Type: application/octet-stream.`);
  }
  const contentType = headers["content-type"] ?? "";
  return /^multipart\/form-data/i.test(contentType) ? fileIn(withPlainFileName(body), contentType) : body;
}

/** Clients escape a quote in a file's name in several ways, and the parser knows one. The name is not needed. */
function withPlainFileName(form: Buffer): Buffer {
  const end = Math.max(0, form.indexOf("\r\n\r\n"));
  const head = form.toString("latin1", 0, end).replace(/; *filename\*?=[^\r]*/i, '; filename="input"');
  return Buffer.concat([Buffer.from(head, "latin1"), form.subarray(end)]);
}

async function fileIn(body: Buffer, contentType: string): Promise<Uint8Array | string> {
  const mend = "Send one file, as curl -F file=@FILE does, and put any parameters in the URL's query.";
  let parts: [string, string | Blob][];
  try {
    const response = new Response(new Uint8Array(body), { headers: { "content-type": contentType } });
    parts = [...(await response.formData())];
  } catch (cause) {
    throw new RudolfError("bad_form", `The multipart form cannot be read. ${mend}`, { cause });
  }
  if (parts.length !== 1) {
    const names = parts.slice(0, 5).map(([name]) => quoted(name));
    throw new RudolfError("bad_form", `The form has ${parts.length} parts (${names.join(", ")}). ${mend}`);
  }
  const [[, part]] = parts;
  if (typeof part !== "string") return new Uint8Array(await part.arrayBuffer());
  if (!part.includes("\ufffd")) return part;
  throw new RudolfError(
    "mangled_body",
    `The form's field is not UTF-8, so some of its bytes were lost. ${mend}`,
  );
}
