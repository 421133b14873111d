import type { Meaning } from "../text/labels.ts";
import type { Columns } from "./columns.ts";
import type { StatedDuration } from "./duration.ts";
import type { Finding } from "./findings.ts";
import type { Table } from "./table.ts";

/** An examined row, with what its name means if that is a known label. */
export interface Row {
  row: number;
  name: string;
  meaning: Meaning | undefined;
}

/** A table while its rows and columns are sorted out. Rules read it, and only sheet.ts makes the next one. */
export interface Draft extends Table, Columns {
  /** The durations that lines state. */
  stated: StatedDuration[];
  examined: Row[];
  findings: Finding[];
}

/** Says what it found, and changes nothing. */
export type Step = (draft: Draft) => Finding[];
