import type { Format } from "../options.ts";
import type { Emit, Output } from "./blocks.ts";
import type { Results } from "./results.ts";
import { writeText } from "./text.ts";

interface FormatSpec {
  mediaType: string;
  /** What follows an upload's key in the results bucket. */
  suffix: string;
  load(): Promise<(results: Results, emit: Emit) => void>;
}

/** The writers of full standings are loaded when first needed, which keeps cold starts short. */
export const FORMATS: Record<Format, FormatSpec> = {
  text: { mediaType: "text/plain", suffix: ".out", load: async () => writeText },
  json: {
    mediaType: "application/json",
    suffix: ".standings.json",
    load: async () => (await import("./json.ts")).writeJson,
  },
  csv: {
    mediaType: "text/csv",
    suffix: ".standings.csv",
    load: async () => (await import("./csv.ts")).writeCsv,
  },
  html: {
    mediaType: "text/html",
    suffix: ".standings.html",
    load: async () => (await import("./html/standings-page.ts")).writeHtml,
  },
};

export async function outputOf(results: Results, format: Format): Promise<Output> {
  const write = await FORMATS[format].load();
  return (emit) => write(results, emit);
}

export function contentTypeOf(format: Format): string {
  const { mediaType } = FORMATS[format];
  return mediaType.startsWith("text/") ? `${mediaType}; charset=utf-8` : mediaType;
}
