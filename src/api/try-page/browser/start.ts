// The script of the page at `/`. The build bundles it into ../bundled.ts.

import { doubtsIn } from "../../../messages/warnings.ts";
import { choose, picker, setFile, text } from "./chosen-input.ts";
import { showScoreboard } from "./clicks.ts";
import { byId, form } from "./dom.ts";
import { fitFrame, followScroll } from "./frame.ts";
import { forgetLastInput } from "./option-fields.ts";
import { ROOT, request } from "./service.ts";

const phone = matchMedia("(max-width: 44rem)");
/** On a phone the result stands above the form. The form itself moves, so that Tab follows what is seen. */
function placeForm(): void {
  if (phone.matches) byId("result").after(form);
  else byId("result").before(form);
}

function bringIntoView(): void {
  if (byId("result").getBoundingClientRect().top < 0) byId("result").scrollIntoView();
}

async function showResult(): Promise<void> {
  await showScoreboard();
  bringIntoView();
}

async function download(format: string): Promise<void> {
  const answer = await request(format);
  if (!answer) return bringIntoView();
  const link = document.createElement("a");
  link.href = URL.createObjectURL(answer.body);
  link.download = format === "text" ? "places.txt" : `standings.${format}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  // The scoreboard tells them, and the file may not.
  if (doubtsIn(answer.warnings).length > 0) await showResult();
}

async function takeFile(file: File | undefined): Promise<void> {
  await choose(file);
  if (!file) return;
  forgetLastInput();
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
    forgetLastInput();
    form.reset();
    setFile(undefined);
    text.value = example.value;
    void showResult();
  });
}
text.addEventListener("input", () => setFile(undefined));
text.addEventListener("paste", () => {
  // What is pasted over all the text is another input. Anything less only edits this one.
  const selected = text.value.slice(text.selectionStart, text.selectionEnd);
  if (selected.trim() === text.value.trim()) forgetLastInput();
});
// While its dialog is open the picker is empty, so that choosing the same file again is a change.
picker.addEventListener("click", () => Object.assign(picker, { value: "" }));
for (const type of ["change", "cancel"])
  picker.addEventListener(type, () => void takeFile(picker.files?.[0]));
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  if (event.dataTransfer?.files.length) event.preventDefault();
  void takeFile(event.dataTransfer?.files[0]);
});
addEventListener("resize", () => fitFrame());
addEventListener("scroll", followScroll);
phone.addEventListener("change", placeForm);
placeForm();
void showScoreboard();
