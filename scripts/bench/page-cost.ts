// Pages and tables that are made to be slow or large, at 1× and at 10×. Each must cost in proportion to its size.
import { writeFileSync } from "node:fs";
import { COMMAND, checkAnswers, peakOf, run, scratch } from "./measure.ts";
import { mb, ms, printTable } from "./table.ts";

const SMALL_BYTES = 6_400_000;
const TABLE =
  "<table><tr><th>Duration<td>120<tr><th>Team<th>A<th>B<tr><td>Owls<td>25<td>40<tr><td>Foxes<td>20<td>35</tr>";
const PAGE = `<!doctype html>${TABLE}</table>`;
const CSV = "Duration,120\nTeam,A,B\nOwls,25,40\nFoxes,20,35\n";

const filled = (unit: string, bytes: number): string => unit.repeat(bytes / unit.length);

function numbered(unitAt: (index: number) => string, bytes: number): string {
  return Array.from({ length: bytes / unitAt(bytes).length }, (_, index) => unitAt(index)).join("");
}

/** In each that is answered, the first team is second. */
const INPUTS: Record<string, (bytes: number) => string> = {
  "reopened tags": (bytes) => `${PAGE}<p><b><i><u><s><em><tt><big><small>${filled("<p>x", bytes)}`,
  "a reopened tag with a long style": (bytes) =>
    `${PAGE}<p><b style="${filled(";", bytes / 2)}">${filled("<p>x", bytes / 2)}`,
  "reopened tags that hide": (bytes) => `${PAGE}<p><b hidden><i><u><s><em><tt>${filled("<p>x", bytes)}`,
  "misnested tags": (bytes) => PAGE + filled("<b><p>x</b></p>", bytes),
  "unclosed tags": (bytes) => PAGE + filled("<font size=2>line<br>", bytes),
  "many elements": (bytes) => PAGE + filled("<br>", bytes),
  "many attributes": (bytes) => PAGE + filled(`<p ${numbered((index) => `a${index} `, 400_000)}>`, bytes),
  "hidden columns": (bytes) =>
    `${PAGE}<table><tr>${filled("<td hidden>", bytes / 20)}<td><td>${filled("<tr><td>".padEnd(100), bytes * 0.95)}`,
  "nested tables": (bytes) =>
    PAGE +
    filled("<table><td>".repeat(300) + "x ".repeat(500) + "</table>".repeat(300) + " ".repeat(60_000), bytes),
  "many tables": (bytes) =>
    PAGE + filled("<table hidden><tr><td>Team<td>A<tr><td>Bo<td>5</table>".padEnd(1500), bytes),
  "loose words in a table": (bytes) =>
    `<!doctype html>${TABLE}${filled(`${"x ".repeat(400_000)}<!>`, bytes)}</table>`,
  "label rows in a CSV": (bytes) =>
    CSV + filled("Topic,dp,math\n", bytes / 50) + filled("Yaks,90,90\n", bytes * 0.98),
};

export async function pageCost(): Promise<void> {
  const input = scratch("input");
  async function measured(name: string, bytes: number): Promise<string[]> {
    writeFileSync(input, INPUTS[name](bytes));
    const { output, ms: time } = await run([process.execPath, COMMAND], input, { mayRefuse: true });
    if (output) checkAnswers(name, ["2\n", output]);
    return [
      ms(time),
      mb(await peakOf([COMMAND], input, { mayRefuse: true })),
      output ? "answered" : "refused",
    ];
  }
  const rows: string[][] = [];
  for (const name of Object.keys(INPUTS))
    rows.push([name, ...(await measured(name, SMALL_BYTES)), ...(await measured(name, 10 * SMALL_BYTES))]);
  printTable(
    "Inputs that are made to be slow",
    ["input", "at 6.4 MB", "memory", "is", "at 64 MB", "memory", "is"],
    rows,
  );
}
