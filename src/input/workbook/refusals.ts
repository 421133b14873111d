import { RudolfError } from "../../messages/error.ts";

export function damaged(cause?: unknown): RudolfError {
  const mend = "Open it in a spreadsheet program and save it again, or save its sheet as CSV.";
  return new RudolfError("bad_workbook", `The workbook is damaged or cut short. ${mend}`, { cause });
}

export function encrypted(): RudolfError {
  return new RudolfError(
    "bad_workbook",
    "The workbook is encrypted. Save a copy without a password, and send that.",
  );
}

export const SAVE_AS = "Export it as xlsx or CSV.";
