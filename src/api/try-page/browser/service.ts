// Calls to the API, and what they have to say besides their results.
import { printable } from "../../../messages/phrases.ts";
import { bodyToSend, text } from "./chosen-input.ts";
import { byId, form } from "./dom.ts";

/** Under a named stage, the page may have been opened without its last slash. */
export const ROOT: string = location.pathname.replace(/\/?$/, "/");
let latest = 0;

/** The result, unless there was an error, which is shown, or a later request has been made. */
export async function request(format: string, unsent: string[] = []): Promise<Blob | undefined> {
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
    showWarnings(JSON.parse(response.headers.get("rudolf-warnings") ?? "[]"));
    if (response.ok) return body;
    const { detail, message, line } = JSON.parse(await body.text());
    // API Gateway's own refusals have only a message.
    const advice = response.status === 413 ? " Gzip the file, or upload it to the bucket." : "";
    showError(detail ?? `${message}.${advice}`, line);
  } catch (error) {
    if (turn === latest) showError((error as Error).message);
  } finally {
    if (turn === latest) byId("status").textContent = "";
  }
  return undefined;
}

export function showWarnings(warnings: { message: string }[]): void {
  const item = (textContent: string): HTMLElement =>
    Object.assign(document.createElement("li"), { textContent });
  byId("notes").replaceChildren(...warnings.map(({ message }) => item(message)));
  byId("warnings").hidden = warnings.length === 0;
}

function showError(message: string, line = 0): void {
  const culprit = text.value.split("\n")[line - 1];
  byId("message").textContent = message;
  byId("line").textContent = culprit ? `${line} | ${printable(culprit.slice(0, 200))}` : "";
  byId("error").hidden = false;
  byId("board").hidden = true;
}

export async function showScoreboard(): Promise<void> {
  const page = await request("html");
  if (!page) return;
  showWarnings([]); // The scoreboard has a box of its own.
  Object.assign(byId("board"), { srcdoc: await page.text(), hidden: false });
}

export async function download(format: string): Promise<void> {
  const output = await request(format);
  if (!output) return;
  const link = document.createElement("a");
  link.href = URL.createObjectURL(output);
  link.download = format === "text" ? "places.txt" : `standings.${format}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
