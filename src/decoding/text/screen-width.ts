// Text as a terminal or an editor lays it out.
import { eastAsianWidth } from "get-east-asian-width";

/** Made when first needed, since that takes some milliseconds. */
let segmenter: Intl.Segmenter | undefined;
/** On Node 20, segmenting takes time in the square of the length. */
const STRETCH = /.{1,256}/gsu;

export function graphemes(text: string): string[] {
  const stretches = text.match(STRETCH) ?? [];
  return stretches.flatMap((stretch) => {
    segmenter ??= new Intl.Segmenter();
    return Array.from(segmenter.segment(stretch), ({ segment }) => segment);
  });
}

/** In a screen's cells, where East Asian characters and emoji take two. */
export function widthOf(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  return graphemes(text).reduce((sum, grapheme) => sum + cellsOf(grapheme), 0);
}

function cellsOf(grapheme: string): number {
  if (/^[\p{M}\p{Cf}]+$/u.test(grapheme)) return 0;
  return /\p{Emoji_Presentation}|\ufe0f/u.test(grapheme) ? 2 : eastAsianWidth(grapheme.codePointAt(0) ?? 0);
}
