// Calls to the API, and what they have to say besides their results.
import type { Mend } from "../../../messages/mend.ts";
import { printable } from "../../../messages/phrases.ts";
import type { Warning } from "../../../messages/warnings.ts";
import { bodyToSend, text } from "./chosen-input.ts";
import { byId } from "./dom.ts";
import { hideFrame } from "./frame.ts";
import { showAdvice } from "./mend-buttons.ts";
import { askFor, takeOptions } from "./option-fields.ts";

/** Under a named stage, the page may have been opened without its last slash. */
export const ROOT: string = location.pathname.replace(/\/?$/, "/");
let latestRequest = 0;

interface Answer {
  body: Blob;
  warnings: Warning[];
}

/** Rudolf's problem details, or one of API Gateway's own refusals, which have only a message. */
interface Refusal {
  detail?: string;
  message?: string;
  code?: string;
  line?: number;
  mend?: Mend;
}

/** The result, unless there was an error, which is shown, or a later request has been made. */
export async function request(format: string, unsent: string[] = []): Promise<Answer | undefined> {
  const options = takeOptions().filter(([name]) => !unsent.includes(name));
  const ownRequest = ++latestRequest;
  const isLatest = (): boolean => ownRequest === latestRequest;
  byId("error").hidden = true;
  byId("status").textContent = "Working…";
  try {
    const response = await post(new URLSearchParams([["format", format], ...options]));
    const body = await response.blob();
    if (!isLatest()) return undefined;
    if (response.ok) return { body, warnings: JSON.parse(response.headers.get("rudolf-warnings") ?? "[]") };
    const refusal: Refusal = JSON.parse(await body.text());
    const advice = response.status === 413 ? " Gzip the file, or upload it to the bucket." : "";
    showError({ detail: `${refusal.message}.${advice}`, ...refusal });
  } catch (error) {
    if (isLatest()) showError({ detail: (error as Error).message });
  } finally {
    if (isLatest()) byId("status").textContent = "";
  }
  return undefined;
}

async function post(query: URLSearchParams): Promise<Response> {
  const headers = { "content-type": "application/octet-stream" };
  const body = await bodyToSend();
  return fetch(`${ROOT}solve?${query}`, { method: "POST", headers, body }).catch(() => {
    throw new Error("The service could not be reached. Try again.");
  });
}

function showError({ detail = "", code, line = 0, mend }: Refusal): void {
  const culprit = text.value.split("\n")[line - 1];
  showAdvice(byId("message"), detail, mend);
  byId("line").textContent = culprit ? `${line} | ${printable(culprit.slice(0, 200))}` : "";
  byId("error").hidden = false;
  hideFrame();
  if (code === "no_duration" || mend?.duration) askFor("duration");
}
