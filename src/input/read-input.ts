import type { ContestSink } from "../contest/contest.ts";
import { LIMITS } from "../limits.ts";
import { size } from "../messages/phrases.ts";
import { limited, peek } from "./bytes/chunks.ts";
import { refuseOtherFiles } from "./bytes/other-files.ts";
import type { Reading } from "./bytes/reading.ts";
import { type Chunks, chunksOf, type Source } from "./bytes/source.ts";
import { detectFormat, type InputFormat, mayBeWorkbook } from "./detect.ts";
import { readJudge } from "./judge/read-judge.ts";
import { encodingOf, headText, narrowed } from "./text/utf16.ts";

interface Reader {
  name: string;
  /** In bytes. That of a format that streams depends on the way in. */
  limit?: number;
  load(): Promise<(chunks: Chunks, sink: ContestSink, reading: Reading) => Promise<void>>;
}

/** All readers but the first are loaded when first needed, which keeps cold starts short. */
const READERS: Record<InputFormat, Reader> = {
  judge: { name: "Judge text", load: async () => readJudge },
  table: {
    name: "A table",
    limit: LIMITS.tableOrJsonBytes,
    load: async () => (await import("./readers/read-table.ts")).readTable,
  },
  workbook: {
    name: "A workbook",
    limit: LIMITS.workbookBytes,
    load: async () => (await import("./readers/read-workbook.ts")).readWorkbook,
  },
  page: {
    name: "A web page",
    limit: LIMITS.workbookBytes,
    load: async () => (await import("./readers/read-page.ts")).readPage,
  },
  feed: { name: "An event feed", load: async () => (await import("./readers/read-feed.ts")).readFeed },
  json: {
    name: "JSON",
    limit: LIMITS.tableOrJsonBytes,
    load: async () => (await import("./readers/read-json.ts")).readJson,
  },
};

/** Streams the contests of any input into the sink. */
export function readInput(
  source: Source,
  sink: ContestSink,
  reading: Reading,
  judgeBytes: number,
): Promise<void> {
  async function read(head: Buffer, bytes: Chunks, isLong = false): Promise<void> {
    const isWorkbook = mayBeWorkbook(head);
    if (!isWorkbook) refuseOtherFiles(head);
    const encoding = isWorkbook ? "8-bit" : encodingOf(head, reading.settings.encoding);
    const format = isWorkbook ? "workbook" : detectFormat(headText(head, encoding));
    if (!format && !isLong) return peek(bytes, (long, all) => read(long, all, true), LIMITS.feedLineBytes);
    const { name, limit = judgeBytes, load } = READERS[format ?? "json"];
    const mend =
      limit < LIMITS.judgeBytes
        ? `The bucket and the command take ${size(LIMITS.judgeBytes)} of judge text or an event feed.`
        : "Split it.";
    // UTF-16 is UTF-8 by the time a reader sees it.
    const settings = encoding === "8-bit" ? reading.settings : { ...reading.settings, encoding: "utf-8" };
    await (await load())(narrowed(limited(bytes, limit, name, mend), encoding), sink, {
      ...reading,
      settings,
    });
  }

  return peek(chunksOf(source), async (head, bytes) => {
    const isGzip = head[0] === 0x1f && head[1] === 0x8b;
    return isGzip ? peek((await import("./bytes/gunzip.ts")).gunzip(bytes), read) : read(head, bytes);
  });
}
