/** Tries over a bare minute. Only a board's own penalties can tell it from a minute over its tries. */
export const BARE_PAIR: RegExp = /^(?<tries>\d\d?)\n(?<time>\d+)$/;

/** The ways in which sites write a time with its tries. `tries` counts the accepted one too, and `wrong` does not. */
const FORMS = [
  // vjudge: "0:55:10 (-1)", "(-3)" or "-3".
  /^(?<time>.*?)\s*\(-(?<wrong>\d+)\)$|^-(?<tries>\d+)$/s,
  // DOMjudge: "50" over "2 tries", or the tries alone, with any that are pending after a plus.
  // Where it counts seconds, the penalty follows the time: "0:50:10 + 0:20:00".
  /^(?:(?<time>-?\d[\d:]*)(?: \+ [\d:]+)?\s+)?(?<tries>\d+)(?: ?\+ ?\d+)? tr(?:y|ies)$/,
  // Codeforces: "+1" or "+" over "00:50", which is always hours and minutes.
  /^\+(?<wrong>\d*)\s+(?:(?<hours>\d+:\d\d)|(?<time>\d+(?::\d\d)+))$/,
  // PC^2: "2/50" or "3/-".
  /^(?<tries>\d+) ?\/ ?(?:(?<time>\d[\d:]*)|[-–—]+)$/,
  // Kattis: "2" over "50 min", or over a dash.
  /^(?<tries>\d+)\s+(?:(?<time>\d+ ?min)|[-–—]+)$/,
  BARE_PAIR,
];

/** A cell of a table of times on the clock, as its time, which may be empty, and its wrong tries. */
export function splitCell(cell: string): { time: string; wrongTries: number } {
  for (const form of cell.length < 99 && /[^\d:]/.test(cell) ? FORMS : []) {
    const found = form.exec(cell)?.groups;
    if (!found) continue;
    const { hours, time = hours ? `${hours}:00` : "", tries, wrong } = found;
    return { time, wrongTries: tries ? Number(tries) - (time ? 1 : 0) : Number(wrong) };
  }
  return { time: cell, wrongTries: 0 };
}

export const timeInCell = (cell: string): string => splitCell(cell).time;
