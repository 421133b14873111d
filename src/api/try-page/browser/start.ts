// The script of the page at `/`. The build bundles it into ../bundled.ts.
import { choose, picker, text, use } from "./chosen-input.ts";
import { forgetClicks, offerClicks } from "./clicks.ts";
import { byId, form } from "./dom.ts";
import { download, ROOT, showScoreboard } from "./service.ts";

const board = byId<HTMLIFrameElement>("board");

function fitBoard(): void {
  board.style.height = `${(board.contentDocument?.body?.offsetHeight ?? 0) + 2}px`;
}

/** On a phone the result stands above the form. */
async function showResult(): Promise<void> {
  await showScoreboard();
  if (byId("result").getBoundingClientRect().top < 0) byId("result").scrollIntoView();
}

async function takeFile(file: File | undefined): Promise<void> {
  await choose(file);
  if (!file) return;
  forgetClicks();
  await showResult();
}

byId<HTMLAnchorElement>("api").href = `${ROOT}openapi.json`;
form.addEventListener("submit", (event) => {
  event.preventDefault();
  const format = event.submitter?.dataset.format;
  void (format ? download(format) : showResult());
});
for (const example of byId("examples").querySelectorAll("button")) {
  example.addEventListener("click", () => {
    forgetClicks();
    form.reset();
    use(undefined);
    text.value = example.value;
    void showResult();
  });
}
text.addEventListener("input", () => use(undefined));
text.addEventListener("paste", forgetClicks);
// While its dialog is open the picker is empty, so that choosing the same file again is a change.
picker.addEventListener("click", () => Object.assign(picker, { value: "" }));
for (const type of ["change", "cancel"])
  picker.addEventListener(type, () => void takeFile(picker.files?.[0]));
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  if (event.dataTransfer?.files.length) event.preventDefault();
  void takeFile(event.dataTransfer?.files[0]);
});
board.addEventListener("load", () => {
  if (board.contentDocument) offerClicks(board.contentDocument);
  fitBoard();
});
addEventListener("resize", fitBoard);
void showScoreboard();
