// What `npm run drop` says after the answers.
import { counted, figure, singleLine } from "../../src/messages/phrases.ts";
import type { Target } from "../target.ts";

export interface Solved {
  name: string;
  outputs: string[];
  doubts: number;
}

export interface Failed {
  name: string;
  cause: string;
}

/** Where one file's results are. */
export function whereWritten(outputs: string[], target: Target): string {
  const page = pageAmong(outputs);
  const urlOf = (key: string): string => singleLine(`s3://${target.resultsBucket}/${key}`);
  if (!page) return `The places are in ${urlOf(outputs[0])}.`;
  const stored = `The standings are in ${urlOf(page)}, and beside it as .json and .csv.`;
  return target.openUrl ? `${stored}\nOpen ${linkTo(page, target)}` : stored;
}

/** The end of a run with several files: where the results are, the counts, and the files that need a look. */
export function tallyLines(solved: Solved[], failed: Failed[], target: Target): string[] {
  const doubtful = solved.filter(({ doubts }) => doubts > 0);
  const verb = doubtful.length === 1 ? "has" : "have";
  const doubtsClause = doubtful.length > 0 ? `; ${figure(doubtful.length)} of the solved ${verb} doubts` : "";
  return [
    ...whereAllWritten(solved, target),
    `${solved.length} solved, ${failed.length} failed${doubtsClause}`,
    ...failed.map(failureLine),
    ...doubtful.map(({ name, doubts }) => `${singleLine(name)}: ${counted(doubts, "doubt")}, printed above.`),
  ];
}

export const failureLine = ({ name, cause }: Failed): string => singleLine(`${name}: ${cause}`);

function whereAllWritten(solved: Solved[], target: Target): string[] {
  if (solved.length === 0) return [];
  const stored = `The standings are in s3://${target.resultsBucket}/, as KEY.standings.html, .json and .csv.`;
  const page = pageAmong(solved.flatMap(({ outputs }) => outputs));
  return page && target.openUrl ? [stored, `Open the first at ${linkTo(page, target)}`] : [stored];
}

const pageAmong = (outputs: string[]): string | undefined => outputs.find((key) => key.endsWith(".html"));

/** The local S3 checks no signatures, so a browser can open a result there. */
function linkTo(key: string, { openUrl }: Target): string {
  return `${openUrl}/${key.split("/").map(encodeURIComponent).join("/")}`;
}
