// How the cells of one table are read as times, which depends on its options and on the site that wrote it.

import { keyOf, piecesOf } from "../../../decoding/text/name-list.ts";
import { option } from "../../../messages/message.ts";
import { quoted } from "../../../messages/phrases.ts";
import { badOption, type Settings } from "../../../options.ts";
import { type Cell, isTime, MARK, plain, readCell } from "./cell.ts";

export type TimeReader = (text: string) => Cell;

const LONGEST_HEDGE = 48;
/** "~20", "≈ 20 min" or "20?". */
const ABOUT = /^[~≈] ?(.+)$|^(.+?) ?\?$/;
/** "30-40" or "1–2 h", where the unit is for both. */
const RANGE = /^(\d+(?:[.,]\d+)?) ?[-–—~] ?(\d+(?:[.,]\d+)?)( ?\p{L}+\.?)?$/u;

/** `timeIn` takes from a scoreboard's cell all that is not its time, such as its tries. */
export function timeReader({ unsolved, times }: Settings, timeIn?: (text: string) => string): TimeReader {
  const isUnsolved = unsolved ? matcherOf(unsolved) : undefined;
  return (text) => {
    if (isUnsolved?.(text)) return MARK;
    const time = timeIn ? timeIn(text) : text;
    const cell = readCell(time);
    const mayBeHedged = (cell.kind === "mistyped" || cell.kind === "text") && time.length <= LONGEST_HEDGE;
    if (!mayBeHedged) return cell;
    // On a past scoreboard, "2-40" is more likely tries and a minute.
    return about(time) ?? (times === "clock" ? undefined : range(time)) ?? cell;
  };
}

/** Tells whether the option `unsolved` lists a cell's text, which may hold commas itself. */
function matcherOf(list: string): (text: string) => boolean {
  const words = piecesOf(list);
  // No problem takes 0 minutes, so 0 is no time, and many write it for "cannot solve it".
  const time = words.find((word) => readCell(word).value > 0);
  if (time)
    throw badOption([
      "The ",
      option("unsolved"),
      ` lists ${quoted(time)}, which is a time. List only words, such as "nope".`,
    ]);
  const all = `,${words.join()},`;
  return (text) => text !== "" && all.includes(`,${keyOf(text)},`);
}

function about(text: string): Cell | undefined {
  if (!/[~≈?～？]/.test(text)) return undefined;
  const found = ABOUT.exec(plain(text));
  const cell = found && readCell(found[1] ?? found[2]);
  return cell && isTime(cell) ? { ...cell, hedge: "about" } : undefined;
}

function range(text: string): Cell | undefined {
  const found = /\d/.test(text[0]) && RANGE.exec(plain(text));
  if (!found) return undefined;
  const unit = found[3] ?? "";
  const from = readCell(found[1] + unit);
  const to = readCell(found[2] + unit);
  const isRange = from.value < to.value && from.kind === to.kind && from.kind !== "ambiguous";
  return isRange ? { kind: from.kind, value: (from.value + to.value) / 2, hedge: "range" } : undefined;
}
