import { figure } from "../../src/messages/phrases.ts";

export const ms = (value: number): string => `${figure(Math.round(value))} ms`;
export const mb = (value: number): string => `${figure(Math.round(value))} MB`;
export const ratio = (value: number): string => `${value.toFixed(2)}×`;

/** Prints a table as Markdown, ready for docs/performance.md. */
export function printTable(title: string, header: string[], rows: string[][]): void {
  const widths = header.map((_, column) =>
    Math.max(3, ...[header, ...rows].map((row) => row[column].length)),
  );
  const rule = widths.map((width, column) => "-".repeat(width - 1) + (column === 0 ? "-" : ":"));
  const aligned = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]);
  const line = (cells: string[]): string => `| ${cells.map(aligned).join(" | ")} |`;
  console.log(`\n${title}\n\n${[header, rule, ...rows].map(line).join("\n")}`);
}
