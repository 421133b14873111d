// Calls to the API, and what they have to say besides their results.
import { printable } from "../../../messages/phrases.ts";
import type { Warning } from "../../../messages/warnings.ts";
import { bodyToSend, text } from "./chosen-input.ts";
import { offerMend } from "./clicked-fields.ts";
import { byId, form } from "./dom.ts";

/** Under a named stage, the page may have been opened without its last slash. */
export const ROOT: string = location.pathname.replace(/\/?$/, "/");
let latest = 0;

interface Answer {
  body: Blob;
  warnings: Warning[];
}

/** The result, unless there was an error, which is shown, or a later request has been made. */
export async function request(format: string, unsent: string[] = []): Promise<Answer | undefined> {
  const query = new URLSearchParams({ format });
  for (const [name, value] of new FormData(form))
    if (value !== "" && !unsent.includes(name)) query.set(name, String(value));
  const turn = ++latest;
  byId("error").hidden = true;
  byId("status").textContent = "Working…";
  try {
    const headers = { "content-type": "application/octet-stream" };
    const response = await fetch(`${ROOT}solve?${query}`, {
      method: "POST",
      headers,
      body: await bodyToSend(),
    }).catch(() => {
      throw new Error("The service could not be reached. Try again.");
    });
    const body = await response.blob();
    if (turn !== latest) return undefined;
    if (response.ok) return { body, warnings: JSON.parse(response.headers.get("rudolf-warnings") ?? "[]") };
    const { detail, message, line, mend } = JSON.parse(await body.text());
    // API Gateway's own refusals have only a message.
    const advice = response.status === 413 ? " Gzip the file, or upload it to the bucket." : "";
    showError(detail ?? `${message}.${advice}`, line);
    if (mend) offerMend(byId("message"), mend);
  } catch (error) {
    if (turn === latest) showError((error as Error).message);
  } finally {
    if (turn === latest) byId("status").textContent = "";
  }
  return undefined;
}

function showError(message: string, line = 0): void {
  const culprit = text.value.split("\n")[line - 1];
  byId("message").textContent = message;
  byId("line").textContent = culprit ? `${line} | ${printable(culprit.slice(0, 200))}` : "";
  byId("error").hidden = false;
  byId("board").hidden = true;
}
