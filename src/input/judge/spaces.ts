const [TAB, CR, SPACE, PLUS, ZERO] = [0x09, 0x0d, 0x20, 0x2b, 0x30];

/** With the seven digits of a plain number, the longest word that is still a number. */
const LONGEST_PADDING = 33;

export const isSpace = (byte: number): boolean => byte === SPACE || (byte >= TAB && byte <= CR);
export const isInNumber = (byte: number): boolean => byte === PLUS || isDigit(byte);
const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9;

/** The length of a space from a pasted page, in UTF-8 or Windows-1252, or of a byte-order mark. Else 0. */
export function wideSpaceAt(bytes: Uint8Array, at: number): number {
  if (bytes[at] < 0xa0) return 0;
  if (bytes[at] === 0xa0) return at > 0 && bytes[at - 1] >= 0x80 ? 0 : 1;
  const three = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
  if (three >> 8 === 0xc2a0) return 2;
  const isTypographic = (three >= 0xe28080 && three <= 0xe2808b) || three === 0xe280af;
  return isTypographic || three === 0xe38080 || three === 0xefbbbf ? 3 : 0;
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
    startsWord = wide > 0 || isSpace(bytes[at++]);
  }
  return at;
}

export const isUntidy = (bytes: Uint8Array, at: number): boolean =>
  wideSpaceAt(bytes, at) + paddingAt(bytes, at) > 0;

function paddingAt(bytes: Uint8Array, start: number): number {
  let length = bytes[start] === PLUS && isDigit(bytes[start + 1]) ? 1 : 0;
  while (length < LONGEST_PADDING && bytes[start + length] === ZERO && isDigit(bytes[start + length + 1]))
    length++;
  return length;
}
