// The command writing full standings to a file.
import {
  baseline,
  COMMAND,
  checkAnswers,
  commands,
  emptyNode,
  median,
  medianMs,
  run,
  scratch,
  sideBySide,
  TO_EARLIER,
  toEarlier,
} from "./measure.ts";
import { SHAPES, writeInput } from "./shapes.ts";
import { ms, printTable, ratio } from "./table.ts";

/** Where each format gives Rudolf's place. The page shows only the first contests. */
const PLACES = {
  json: /"participant":"Rudolf","place":(\d+)/g,
  csv: /,(\d+),Rudolf,/g,
  html: /Rudolf<\/bdi> \w+ place ([\d,]+)/g,
};

export async function standings(): Promise<void> {
  const input = scratch("input");
  const large = scratch("large");
  const output = scratch("output");
  const empty = emptyNode();
  const reference = baseline("buffered");
  const rows: string[][] = [];
  const empties: number[] = [];
  for (const shape of [SHAPES.one, SHAPES.tiny, SHAPES.icpc, SHAPES.small]) {
    writeInput(input, shape, 1);
    writeInput(large, shape, 10);
    const right = (await run(reference, input)).output.trim().split("\n");
    for (const [format, pattern] of Object.entries(PLACES)) {
      const args = [`--format=${format}`];
      const [writeLarge] = commands(args, large, output);
      const runs = await sideBySide(15, [() => run(empty), ...commands(args, input, output)]);
      const [bare, own, ...earlier] = runs.map(medianMs);
      const [tenfold] = (await sideBySide(5, [writeLarge])).map(medianMs);
      const text = (await run([process.execPath, COMMAND, ...args], input)).output;
      const places = Array.from(text.matchAll(pattern), ([, place]) => place.replaceAll(",", ""));
      checkAnswers(format, [places.join(), right.slice(0, format === "html" ? 25 : undefined).join()]);
      empties.push(bare);
      const cells = [ms(own - bare), ratio(own / bare), ms(tenfold - bare)];
      rows.push([`${shape.name}, ${format}`, ...cells, ...toEarlier([own, ...earlier])]);
    }
  }
  printTable(
    `Standings, against an empty Node of ${ms(median(empties))}`,
    ["shape and format", "over it, at 1×", "ratio", "over it, at 10×", ...TO_EARLIER],
    rows,
  );
}
