/** How many bytes are scanned at a time. With its arrays, a window stays in the processor's cache. */
export const WINDOW: i32 = 1 << 16;

// Where each array lies. Each has room to be read a little past its end, and a large one for 2^21 times.
const SMALL: i32 = 4 * WINDOW + 1216;
const LARGE: i32 = (4 << 21) + 1216;
export const TEXT: i32 = 64;
export const ENDS: i32 = TEXT + SMALL;
export const NUMBERS: i32 = ENDS + SMALL;
export const BREAKS: i32 = NUMBERS + SMALL;
export const SOLVED: i32 = BREAKS + SMALL;
export const PENALTIES: i32 = SOLVED + SMALL;
export const LAST_SOLVES: i32 = PENALTIES + SMALL;
export const LANES: i32 = LAST_SOLVES + SMALL;
export const NETWORK: i32 = LANES + SMALL;
export const TALLY: i32 = NETWORK + SMALL;
export const TIMES: i32 = TALLY + SMALL;
export const KEPT: i32 = TIMES + LARGE;
export const SPARE: i32 = KEPT + LARGE;

memory.grow(((SPARE + LARGE) >> 16) + 1);
