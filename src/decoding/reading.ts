import type { RudolfError } from "../messages/error.ts";
import type { Warnings } from "../messages/warnings.ts";
import type { Settings } from "../options.ts";

/** What a reader is told, and where it says what it passed over, rounded or guessed. */
export interface Reading {
  settings: Settings;
  warnings: Warnings;
  /** Set for S3 metadata, which other tools write too: by option, the bad values that only count if it has a use. */
  lenient?: Map<string, RudolfError>;
}
