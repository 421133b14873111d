/// <reference lib="dom" />

/** Runs in the browser. The page embeds this function's source, so it must use nothing from outside itself. */
export function startPage(): void {
  const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
  const form = byId<HTMLFormElement>("form");
  const text = byId<HTMLTextAreaElement>("text");
  const picker = byId<HTMLInputElement>("file");
  const board = byId<HTMLIFrameElement>("board");
  /** A chosen file is sent as its bytes, until the text is edited. */
  let file: File | undefined;
  let latest = 0;
  /** Under a named stage, the page may have been opened without its last slash. */
  const root = location.pathname.replace(/\/?$/, "/");
  byId<HTMLAnchorElement>("api").href = `${root}openapi.json`;

  async function request(format: string): Promise<Blob | undefined> {
    const query = new URLSearchParams({ format });
    for (const [name, value] of new FormData(form)) if (value !== "") query.set(name, String(value));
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

  async function choose(chosen: File | undefined): Promise<void> {
    if (!chosen) return;
    file = chosen;
    // Only small UTF-8 files are shown: an edit to anything else would send a garbled or partial copy.
    const content = chosen.size < 500_000 ? await chosen.text() : "\0";
    text.value = content.includes("\0") || content.includes("\ufffd") ? "" : content;
    text.placeholder = `${chosen.name} is sent as it is. Type here to use text instead.`;
    picker.value = "";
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
  text.addEventListener("input", () => {
    file = undefined;
    text.placeholder = "";
  });
  picker.addEventListener("change", () => choose(picker.files?.[0]));
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    if (event.dataTransfer?.files.length) event.preventDefault();
    void choose(event.dataTransfer?.files[0]);
  });
  board.addEventListener("load", fitBoard);
  addEventListener("resize", fitBoard);
}
