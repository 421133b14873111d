export { scoreLongRow, sorted } from "./long-row";
export * from "./memory";
export { breakCount, count, fittingLines, scan } from "./scan";
export { countAhead, scoreShortRows } from "./short-rows";
