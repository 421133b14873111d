// The bytes of judge text that are allowed, but that the kernel leaves to this slower code.
const TAB = 0x09;
const CR = 0x0d;
const SPACE = 0x20;
const PLUS = 0x2b;
const ZERO = 0x30;
/** A non-breaking space in Windows-1252, and its last byte in UTF-8. */
const NBSP = 0xa0;

/** With the seven digits of a plain number, the longest word that is still a number. */
const LONGEST_PADDING = 33;

export const isSpace = (byte: number): boolean => byte === SPACE || (byte >= TAB && byte <= CR);
export const isInNumber = (byte: number): boolean => byte === PLUS || isDigit(byte);
const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9;

/** The length of a space from a pasted page, in UTF-8 or Windows-1252, or of a byte-order mark. Else 0. */
export function wideSpaceAt(bytes: Uint8Array, at: number): number {
  if (bytes[at] < NBSP) return 0;
  if (bytes[at] === NBSP) {
    const isInsideCharacter = at > 0 && bytes[at - 1] >= 0x80;
    return isInsideCharacter ? 0 : 1;
  }
  if (bytes[at] === 0xc2 && bytes[at + 1] === NBSP) return 2;
  const threeBytes = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
  // U+2000 to U+200B, and U+202F.
  const isTypographic = (threeBytes >= 0xe28080 && threeBytes <= 0xe2808b) || threeBytes === 0xe280af;
  const isIdeographic = threeBytes === 0xe38080;
  const isByteOrderMark = threeBytes === 0xefbbbf;
  return isTypographic || isIdeographic || isByteOrderMark ? 3 : 0;
}

/**
 * Overwrites with plain spaces all that is allowed, but that the kernel would stop at: wide spaces, and the
 * plus sign and zeros before a number. Returns `to`, or further if it had to finish something begun before it.
 */
export function tidy(bytes: Uint8Array, from: number, to: number): number {
  let at = from;
  let startsWord = true;
  while (at < to) {
    const wide = wideSpaceAt(bytes, at);
    const end = at + (wide || (startsWord ? paddingAt(bytes, at) : 0));
    while (at < end) bytes[at++] = SPACE;
    if (wide > 0) {
      startsWord = true;
    } else {
      startsWord = isSpace(bytes[at]);
      at++;
    }
  }
  return at;
}

export const isUntidy = (bytes: Uint8Array, at: number): boolean =>
  wideSpaceAt(bytes, at) + paddingAt(bytes, at) > 0;

/** How long the plus sign and the zeros before a number are. */
function paddingAt(bytes: Uint8Array, start: number): number {
  let length = bytes[start] === PLUS && isDigit(bytes[start + 1]) ? 1 : 0;
  while (length < LONGEST_PADDING && bytes[start + length] === ZERO && isDigit(bytes[start + length + 1]))
    length++;
  return length;
}
