// The command writing full standings to a file.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  baseline,
  COMMAND,
  checkAnswers,
  EARLIER,
  emptyNode,
  medianMs,
  run,
  scratch,
  sideBySide,
} from "./measure.ts";
import { SHAPES, writeInput } from "./shapes.ts";
import { printTable, ratio } from "./table.ts";

/** Where each format gives Rudolf's place. The page shows only the first contests. */
const PLACES = {
  json: /"participant":"Rudolf","place":(\d+)/g,
  csv: /,(\d+),Rudolf,/g,
  html: /Rudolf<\/bdi> \w+ place ([\d,]+)/g,
};

export async function standings(): Promise<void> {
  const [input, large, output] = ["input", "large", "output"].map(scratch);
  const [empty, reference] = [emptyNode(), baseline("buffered")];
  const rows: string[][] = [];
  for (const shape of [SHAPES.one, SHAPES.tiny, SHAPES.icpc, SHAPES.small]) {
    writeInput(input, shape, 1);
    writeInput(large, shape, 10);
    const right = (await run(reference, input)).output.trim().split("\n");
    const cells: string[] = [];
    for (const [format, pattern] of Object.entries(PLACES)) {
      const command = [process.execPath, COMMAND, `--format=${format}`];
      const write = (file: string) => () => run(command, file, output);
      const [bare, tenfold, own] = (await sideBySide(11, [() => run(empty), write(large), write(input)])).map(
        medianMs,
      );
      const text = readFileSync(output, "utf8");
      const places = Array.from(text.matchAll(pattern), ([, place]) => place.replaceAll(",", ""));
      checkAnswers(format, [places.join(), right.slice(0, format === "html" ? 25 : undefined).join()]);
      if (EARLIER) {
        await run(command.with(1, join(EARLIER, COMMAND)), input, output);
        checkAnswers(`${format}, against ${EARLIER}`, [text, readFileSync(output, "utf8")]);
      }
      cells.push(`${ratio(own / bare)} (${ratio(tenfold / own)})`);
    }
    rows.push([shape.name, ...cells]);
  }
  printTable(
    "Standings at 1× against an empty Node (and 10× against 1×)",
    ["shape", ...Object.keys(PLACES)],
    rows,
  );
}
