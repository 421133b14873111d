/// <reference lib="dom" />
import type { Standings } from "../../output/standings.ts";
import type { offerNames } from "./picking.ts";

/** Runs in the browser. The page embeds this function's source, so it must use nothing from outside itself. */
export function startPage(offer: typeof offerNames): void {
  const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
  const form = byId<HTMLFormElement>("form");
  const text = byId<HTMLTextAreaElement>("text");
  const picker = byId<HTMLInputElement>("file");
  const board = byId<HTMLIFrameElement>("board");
  const participant = form.elements.namedItem("participant") as HTMLInputElement;
  /** A chosen file is sent as its bytes, until the text is edited. */
  let file: File | undefined;
  /** What a click has put into the field `participant`. It does not outlast the input it came from. */
  let clicked: string | undefined;
  let latest = 0;
  /** Under a named stage, the page may have been opened without its last slash. */
  const root = location.pathname.replace(/\/?$/, "/");
  byId<HTMLAnchorElement>("api").href = `${root}openapi.json`;

  async function request(format: string, without: string[] = []): Promise<Blob | undefined> {
    const query = new URLSearchParams({ format });
    for (const [name, value] of new FormData(form))
      if (value !== "" && !without.includes(name)) query.set(name, String(value));
    const turn = ++latest;
    byId("error").hidden = true;
    byId("status").textContent = "Working…";
    try {
      const headers = { "content-type": "application/octet-stream" };
      const response = await fetch(`${root}solve?${query}`, {
        method: "POST",
        headers,
        body: file ?? text.value,
      });
      const body = await response.blob();
      if (turn !== latest) return undefined;
      showWarnings(JSON.parse(response.headers.get("rudolf-warnings") ?? "[]"));
      if (response.ok) return body;
      const { detail, message, line } = JSON.parse(await body.text());
      // API Gateway's own refusals have only a message.
      const advice = response.status === 413 ? " Gzip the file, or upload it to the bucket." : "";
      showError(detail ?? `${message}.${advice}`, line);
    } catch {
      showError("The service could not be reached, or the file has changed since it was chosen. Try again.");
    } finally {
      if (turn === latest) byId("status").textContent = "";
    }
  }

  function showWarnings(warnings: { message: string }[]): void {
    const item = (textContent: string): HTMLElement =>
      Object.assign(document.createElement("li"), { textContent });
    byId("notes").replaceChildren(...warnings.map(({ message }) => item(message)));
    byId("warnings").hidden = warnings.length === 0;
  }

  function showError(message: string, line = 0): void {
    const culprit = text.value.split("\n")[line - 1];
    byId("message").textContent = message;
    byId("line").textContent = culprit ? `${line} | ${culprit.slice(0, 200)}` : "";
    byId("error").hidden = false;
    board.hidden = true;
  }

  async function showScoreboard(): Promise<void> {
    const page = await request("html");
    if (!page) return;
    showWarnings([]); // The scoreboard has a box of its own.
    board.srcdoc = await page.text();
    board.hidden = false;
  }

  async function download(format: string): Promise<void> {
    const output = await request(format);
    if (!output) return;
    const link = document.createElement("a");
    link.href = URL.createObjectURL(output);
    link.download = format === "text" ? "places.txt" : `standings.${format}`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  async function pick(contest: number, position: number): Promise<void> {
    const reply = await request("json", ["uncertainty", "trials"]);
    if (!reply) return;
    const { contests }: Standings = JSON.parse(await reply.text());
    const { name, index } = contests[contest].standings[position];
    const namesakes = contests.map(({ standings }) => standings.filter((row) => row.name === name).length);
    if (namesakes.includes(0)) {
      showWarnings([]);
      byId("status").textContent = `${name} is not in every contest, and so cannot be chosen.`;
      return;
    }
    clicked = namesakes.every((count) => count === 1) && name === name.trim() ? name : String(index);
    participant.value = clicked;
    await showScoreboard();
  }

  /** Sets the file that is sent, or none, and shows its name in the picker. */
  function use(chosen: File | undefined): void {
    const transfer = new DataTransfer();
    if (chosen) transfer.items.add(chosen);
    picker.files = transfer.files;
    file = chosen;
    text.placeholder = chosen ? `${chosen.name} is sent as it is. Type here to use text instead.` : "";
  }

  function forgetClick(): void {
    if (participant.value === clicked) participant.value = "";
  }

  async function choose(chosen: File | undefined): Promise<void> {
    use(chosen ?? file);
    if (!chosen) return;
    forgetClick();
    // Only small UTF-8 files are shown: an edit to anything else would send a garbled or partial copy.
    const content = chosen.size < 500_000 ? await chosen.text() : "\0";
    text.value = content.includes("\0") || content.includes("\ufffd") ? "" : content;
    await showScoreboard();
  }

  function fitBoard(): void {
    board.style.height = `${(board.contentDocument?.body?.offsetHeight ?? 0) + 2}px`;
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const format = event.submitter?.dataset.format;
    void (format ? download(format) : showScoreboard());
  });
  for (const example of byId("examples").querySelectorAll("button")) {
    example.addEventListener("click", () => {
      form.reset();
      use(undefined);
      text.value = example.value;
      void showScoreboard();
    });
  }
  text.addEventListener("input", () => use(undefined));
  text.addEventListener("paste", forgetClick);
  // While its dialog is open the picker is empty, so that choosing the same file again is a change.
  picker.addEventListener("click", () => Object.assign(picker, { value: "" }));
  for (const type of ["change", "cancel"]) picker.addEventListener(type, () => choose(picker.files?.[0]));
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    if (event.dataTransfer?.files.length) event.preventDefault();
    void choose(event.dataTransfer?.files[0]);
  });
  board.addEventListener("load", () => {
    if (board.contentDocument) offer(board.contentDocument, pick);
    fitBoard();
  });
  addEventListener("resize", fitBoard);
  void showScoreboard();
}
