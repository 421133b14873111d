const PIECES_A_BATCH = 4096;

/** As `text.replace` with a global pattern, which takes hundreds of megabytes for a million matches. */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replacement: (match: RegExpExecArray) => string,
): string {
  const batches: string[] = [];
  let pieces: string[] = [];
  let done = 0;
  for (const match of text.matchAll(pattern)) {
    pieces.push(text.slice(done, match.index), replacement(match));
    done = match.index + match[0].length;
    if (pieces.length < PIECES_A_BATCH) continue;
    batches.push(pieces.join(""));
    pieces = [];
  }
  return [...batches, ...pieces, text.slice(done)].join("");
}
