import { FORMAT_NAMES, type Format } from "../options.ts";
import { FORMATS } from "../output/formats.ts";

/** The format that an Accept header likes best, the earlier one on a draw. Wildcards mean text. */
export function acceptedFormat(accept = ""): Format {
  let best: { format: Format; quality: number } = { format: "text", quality: 0 };
  for (const range of accept.toLowerCase().split(",")) {
    const [type, ...parameters] = range.split(";").map((part) => part.trim());
    const format = FORMAT_NAMES.find((name) => FORMATS[name].mediaType === type);
    const quality = Number(parameters.find((parameter) => parameter.startsWith("q="))?.slice(2) ?? 1);
    if (format && quality > best.quality) best = { format, quality };
  }
  return best.format;
}
