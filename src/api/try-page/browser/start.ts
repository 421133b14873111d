// Ties what the user does in the form to the page's state.
import { allIn, byId, form, onClick } from "./dom.ts";
import { keepAboveBar } from "./focus.ts";
import { forgetOptions, keepFile, picker, setFile, showTextOf, text } from "./form.ts";
import { fitFrame, followScroll } from "./frame.ts";
import { ROOT } from "./service.ts";
import { answeredOptions, askForm, download, refresh } from "./state.ts";

const phone = matchMedia("(max-width: 44rem)");
/** On a phone the result stands above the form. The form itself moves, so that Tab follows what is seen. */
function placeForm(): void {
  if (phone.matches) byId("result").after(form);
  else byId("result").before(form);
}

function takeFile(file: File | undefined): void {
  if (!file) {
    keepFile();
    return;
  }
  setFile(file);
  forgetOptions(answeredOptions());
  void showTextOf(file);
  void askForm();
}

function takeExample(example: string): void {
  form.reset();
  setFile(undefined);
  text.value = example;
  void askForm();
}

byId<HTMLAnchorElement>("api").href = `${ROOT}openapi.json`;
form.addEventListener("submit", (event) => {
  event.preventDefault();
  void askForm();
});
form.addEventListener("input", ({ target }) => {
  (target as HTMLElement).ariaInvalid = null;
  if (target === text) setFile(undefined);
  refresh();
});
for (const example of byId("examples").querySelectorAll("button"))
  onClick(example, () => takeExample(example.value));
for (const offer of allIn(byId("downloads"), "button"))
  onClick(offer, () => download(offer.textContent ?? ""));
onClick(byId("renew"), () => form.requestSubmit());

text.addEventListener("paste", () => {
  // What is pasted over all the text is another input. Anything less only edits this one.
  const selected = text.value.slice(text.selectionStart, text.selectionEnd);
  if (selected.trim() === text.value.trim()) forgetOptions(answeredOptions());
  refresh();
});
// While its dialog is open the picker is empty, so that choosing the same file again is a change.
picker.addEventListener("click", () => Object.assign(picker, { value: "" }));
for (const type of ["change", "cancel"]) picker.addEventListener(type, () => takeFile(picker.files?.[0]));
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  if (event.dataTransfer?.files.length) event.preventDefault();
  takeFile(event.dataTransfer?.files[0]);
});

document.addEventListener("focusin", keepAboveBar);
addEventListener("resize", () => fitFrame());
addEventListener("scroll", followScroll);
phone.addEventListener("change", placeForm);
placeForm();
void askForm();
