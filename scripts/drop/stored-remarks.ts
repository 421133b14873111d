// A status holds finished sentences, perhaps of another release. This takes them apart again, for a terminal's words.
import { flagsFor } from "../../src/cli/remarks.ts";
import { type Mend, settingOf } from "../../src/messages/mend.ts";
import { option, type Sentence } from "../../src/messages/message.ts";
import type { Remark, Warning } from "../../src/messages/warnings.ts";
import { OPTION_SPECS } from "../../src/options.ts";

const NAMES = OPTION_SPECS.map(([name]) => name).join("|");
const QUOTED_INPUT = /"(?:[^"\\]|\\.)*"/;
/** Earlier releases wrote "option" for "metadata". */
const MENTION = new RegExp(`\\b(?:metadata|option) (?:${NAMES})\\b`);
const QUOTED_OR_MENTION = new RegExp(`(${QUOTED_INPUT.source}|${MENTION.source})`);

/** What the message quotes of the input stays as it is. */
export function storedSentence({ message, mend }: { message: string; mend?: Mend }): Sentence {
  const text = mend ? message.replace(settingOf(mend), () => flagsFor(mend)) : message;
  return text.split(QUOTED_OR_MENTION).map((piece) => {
    const isMention = !piece.startsWith('"') && MENTION.test(piece);
    return isMention ? option(piece.split(" ")[1]) : piece;
  });
}

/** A warning of format 2 or 3 has no level, and so counts as a doubt. */
export function storedRemark(warning: Warning): Remark {
  const { code, level = "doubt", message } = warning;
  const passedOver = /^Passed over (.*)\.$/s.exec(message)?.[1];
  return { code, level, sentence: storedSentence(warning), passedOver };
}
