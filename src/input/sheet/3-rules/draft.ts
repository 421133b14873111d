import type { Meaning } from "../../text/labels.ts";
import type { Stating } from "../1-header/line-rules.ts";
import type { Columns } from "../2-columns/column-roles.ts";
import type { Finding } from "../findings.ts";

/** An examined row, with what its name means if that is a known label. */
export interface Row {
  row: number;
  name: string;
  meaning: Meaning | undefined;
}

/** A table while its rows and columns are sorted out. Rules read it, and each step makes the next one. */
export interface Draft extends Stating, Columns {
  examined: Row[];
  findings: Finding[];
  /** The same table without the options `problems` and `without`, if it has them. */
  whole?: Draft;
}

/** Says what it found, and changes nothing. */
export type Step = (draft: Draft) => Finding[];
