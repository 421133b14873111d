const MIB = 2 ** 20;

/** Every limit on what Rudolf accepts. docs/reference.md lists them for users. */
export const LIMITS = {
  /** A time or a duration. */
  minutes: 1_000_000,
  contests: 1_000_000,
  problems: 10_000_000,
  /** More rows than the largest input has room for, and still a 32-bit number. */
  participants: 4_000_000_000,
  /** Input sizes count after gunzip. */
  judgeBytes: 5 * 1024 * MIB,
  httpJudgeBytes: 256 * MIB,
  /** Judge text with words around it, or with no count of contests. */
  pastedBytes: 4 * MIB,
  /** An event feed may be as long as judge text. These bound what is held of it. */
  feedLineBytes: 64 * MIB,
  feedLineContainers: 2_000_000,
  feedKeptBytes: 256 * MIB,
  tableOrJsonBytes: 64 * MIB,
  /** Short rows count as full ones. Written out, a cell takes at least a byte. */
  tableCells: 64 * MIB,
  /** As sent, and again once unzipped. */
  workbookBytes: 64 * MIB,
  /** In all its sheets, formatted empty ones included. The same limits hold for a web page. */
  workbookCells: 1_000_000,
  xlsSeconds: 8,
  /** Its tables, their groups of rows, their rows and their cells. */
  pageTableParts: 1_600_000,
  pageDepth: 100_000,
  tagAttributes: 100_000,
  jsonDepth: 64,
  /** Both are out of reach of real contests, and bound the memory that parsing takes. */
  jsonContainers: 10_000_000,
  jsonDistinctKeys: 1_000,
  /** The rows above the chosen participant's are remembered until that row comes. */
  chosenIndex: 10_000_000,
  standingsTimes: 2_000_000,
  /** Trials by times. */
  oddsDraws: 200_000_000,
  /** One output held in memory. Only very long names can reach it. */
  outputBytes: 512 * MIB,
  /** AWS's own: a request to Lambda or its reply, as JSON; an S3 key, as UTF-8; an object's metadata. */
  payloadBytes: 6 * MIB,
  keyBytes: 1024,
  metadataBytes: 2048,
} as const;

/** Longer than any number worth reading, and shorter than the judge scanner's lookahead. */
const LONGEST_NUMBER = 40;

/** The value of a word if it is a whole number from 1 to `max`. */
export function wholeNumber(word: string, max: number): number | undefined {
  const value = word.length <= LONGEST_NUMBER && /^\+?\d+$/.test(word) ? Number(word) : 0;
  return value >= 1 && value <= max ? value : undefined;
}
