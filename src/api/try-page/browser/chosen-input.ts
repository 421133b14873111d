// What is sent: a chosen file as its bytes, until the text is edited.
import { byId } from "./dom.ts";

export const text: HTMLTextAreaElement = byId("text");
export const picker: HTMLInputElement = byId("file");
let file: File | undefined;

/** Sets the file that is sent, or none, and shows its name in the picker. */
export function setFile(chosen: File | undefined): void {
  const transfer = new DataTransfer();
  if (chosen) transfer.items.add(chosen);
  picker.files = transfer.files;
  file = chosen;
  text.placeholder = chosen ? `${chosen.name} is sent as it is. Type here to use text instead.` : "";
}

/** Takes a file that was picked or dropped, and shows its text. If the dialog was cancelled, the last file stays. */
export async function choose(chosen: File | undefined): Promise<void> {
  setFile(chosen ?? file);
  if (!chosen) return;
  // Only small UTF-8 files are shown: an edit to anything else would send a garbled or partial copy.
  const content = chosen.size < 500_000 ? await chosen.text().catch(() => "") : "";
  text.value = content.includes("\0") || content.includes("\ufffd") ? "" : content;
}

/** A browser refuses to read a file that has changed since it was chosen. */
export async function bodyToSend(): Promise<ArrayBuffer | string> {
  const name = file?.name;
  try {
    return file ? await file.arrayBuffer() : text.value;
  } catch {
    throw new Error(`${name} has changed or moved since it was chosen. Choose it again.`);
  }
}
