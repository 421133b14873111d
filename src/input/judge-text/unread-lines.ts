// Accounts for the lines around a pasted judge text. Words, the answers under "Output" and the lone numbers in the
// prose of a statement belong to no contest. Any other line with numbers could.
import type { Line, Paste, Shape } from "./pasted-text.ts";

/** A number, perhaps with one slip in it, as "1O" has. One with a colon is a label or a time of day. */
const ROUGH_NUMBER = /^(\d+[^\d:]?\d*|[^\d:]\d+)$/;
/** "2", "t = 2" or "2 test cases". */
const COUNT = /^(?:t ?[=:] ?)?\+?(\d+)(?: (?:test|case|contest).*)?$/i;
const OUTPUT_LABEL = /output/i;
/** No name in a row has more words, and no label has more letters. */
const LONGEST_NAME = 4;
const LONGEST_LABEL = 30;

export interface Count {
  line: Line;
  contests: number;
}

/** The nearest count above the text that promises more contests than were read. */
export function countAbove({ above, contests, hasCount }: Paste): Count | undefined {
  let isAboveProse = false;
  let doesSentenceGoOn = false;
  for (const line of above.toReversed()) {
    const found = COUNT.exec(line.words.join(" "));
    if (!found) {
      isAboveProse ||= isProse(line);
      doesSentenceGoOn = /^[\p{Ll}\p{Sm}),.]/u.test(line.text);
      continue;
    }
    // A text with a count of its own needs less of a sign that another number is none.
    const isInProse = isAboveProse && (hasCount || (doesSentenceGoOn && line !== above[0]));
    if (!isInProse && Number(found[1]) > contests.length) return { line, contests: Number(found[1]) };
  }
  return undefined;
}

const isProse = ({ text }: Line): boolean => text.replace(/\P{L}/gu, "").length > LONGEST_LABEL;

/** The lines that could be a row, or an `n m h`. */
export function unreadRows({ above, below, contests }: Paste): Line[] {
  const { problems } = contests[contests.length - 1];
  const label = below.findIndex(({ text }) => OUTPUT_LABEL.test(text));
  const firstNumbers = below.findIndex(({ text }, at) => at >= label && numbersIn(text).length > 1);

  function couldBeRow(line: Line, at: number): boolean {
    const isUnderOutput = label >= 0 && at >= label;
    if (isUnderOutput && at === firstNumbers && areAnswers(numbersIn(line.text), contests)) return false;
    if (isMostlyNumbers(line)) return true;
    // Where a row is one number, it looks just like an answer.
    return isNameAndTimes(line, problems) && !(isUnderOutput && problems === 1);
  }
  return [...above.filter(isMostlyNumbers), ...below.filter(couldBeRow)];
}

const wordsIn = (text: string): string[] => text.match(/[^\s,;|[\]]+/g) ?? [];
const isNumber = (word: string): boolean => word.length < 40 && ROUGH_NUMBER.test(word);
const numbersIn = (text: string): string[] => wordsIn(text).filter(isNumber);

/** With its comment, and without it. */
const readingsOf = ({ text, words }: Line): string[][] => [wordsIn(text), wordsIn(words.join(" "))];

function isMostlyNumbers(line: Line): boolean {
  return readingsOf(line).some((words) => {
    const numbers = words.filter(isNumber).length;
    return numbers > 1 && numbers * 2 > words.length;
  });
}

function isNameAndTimes(line: Line, problems: number): boolean {
  return readingsOf(line).some((words) => {
    const nameLength = words.length - problems;
    return nameLength >= 0 && nameLength <= LONGEST_NAME && words.slice(nameLength).every(isNumber);
  });
}

/** Whether they are a possible place for each contest. */
function areAnswers(numbers: string[], contests: Shape[]): boolean {
  return (
    numbers.length === contests.length &&
    numbers.every((number, at) => Number(number) <= contests[at].participants)
  );
}
