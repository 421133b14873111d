export { scoreLongRow, sorted } from "./long-row";
export { BREAKS, ENDS, LAST_SOLVES, NUMBERS, PENALTIES, SOLVED, TEXT, TIMES, WINDOW } from "./memory";
export { breakCount, count, fittingLines, scan } from "./scan";
export { countAhead, scoreShortRows } from "./short-rows";
