// The library builds whatever a file asks for, so each format's cells are counted before it sees them.

/** What the library does not tell of an ods. Rows are 0-based. */
export interface Hidden {
  isHidden: boolean;
  rows: number[];
}

/** An empty stretch before a cell costs the library a slot each, which is about this much less than a cell. */
const SLOTS_A_CELL = 16;

const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(`\\b${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1];

export function xlsxCells(xml: string): number {
  let cells = 0;
  let previous = 0;
  for (const [tag, kind, letters = ""] of xml.matchAll(
    /<(?:\w+:)?(c|row|col)[\s>/](?:[^<>]*?\br="([A-Z]+))?[^<>]*/g,
  )) {
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    if (kind === "col")
      cells += Math.max(1, Number(attribute(tag, "max")) - Number(attribute(tag, "min")) || 0);
    else cells += kind === "row" ? 1 / SLOTS_A_CELL : 1 + Math.max(0, column - previous - 1) / SLOTS_A_CELL;
    previous = column;
  }
  return cells;
}

/** An ods writes equal rows and cells once, with a count. Only `<cell/>` with nothing in it is free. */
export function surveyOds(xml: string): { cells: number; sheets: Hidden[] } {
  const hiddenStyles = [
    ...xml.matchAll(/<style:style ([^<>]*)>\s*<style:table-properties[^<>]*display="false"/g),
  ].map(([, tag]) => attribute(tag, "name"));
  const sheets: Hidden[] = [];
  let [cells, row, rows, gap] = [0, 0, 0, 0];
  for (const [tag, kind] of xml.matchAll(
    /<(?:[\w-]+:)?(table|table-row|table-cell|covered-table-cell|s)(?=[\s>/])[^<>]*>/g,
  )) {
    const repeats = Number(/(?:-repeated|:c)\s*=\s*["'](\d+)/.exec(tag)?.[1] ?? 1);
    if (kind === "table") {
      sheets.push({ isHidden: hiddenStyles.includes(attribute(tag, "style-name") ?? ""), rows: [] });
      [row, rows] = [0, 0];
    } else if (kind === "table-row") {
      [row, rows, gap] = [row + rows, repeats, 0];
      if (/visibility="(collapse|filter)"/.test(tag)) sheets.at(-1)?.rows.push(row);
    } else if (kind === "s") cells += repeats / SLOTS_A_CELL;
    else if (kind === "table-cell" && tag.endsWith("/>")) gap += repeats;
    else {
      cells += rows * (repeats + gap / SLOTS_A_CELL);
      gap = 0;
    }
  }
  return { cells, sheets };
}

/** The types of record that hold one cell, and the bytes a cell takes in those that hold several. */
const ONE_CELL = [0x0006, 0x00d6, 0x00fd, 0x0201, 0x0203, 0x0204, 0x0205, 0x027e];
const BYTES_A_CELL: Record<number, number> = { 189: 6, 190: 2 };

/** An xls is a run of records, each after its type and its length. */
export function xlsCells(stream: Buffer): number {
  let cells = 0;
  for (let at = 0; at + 4 <= stream.length; at += 4 + stream.readUInt16LE(at + 2)) {
    const type = stream.readUInt16LE(at);
    if (ONE_CELL.includes(type)) cells++;
    else if (type in BYTES_A_CELL) cells += (stream.readUInt16LE(at + 2) - 6) / BYTES_A_CELL[type];
  }
  return cells;
}
