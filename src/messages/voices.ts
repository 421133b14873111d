// The voices of what programs read and store. A terminal has its own in cli/remarks.ts, and the page in page-voice.ts.
import { type Advice, clauseOf, settingOf } from "./mend.ts";
import type { Voice } from "./message.ts";

export const AS_OPTION: Voice = {
  noun: "option",
  spell: (name) => name,
  advise: (advice: Advice) => `${clauseOf(advice)}, ${settingOf(advice.mend ?? {})}`,
};

export const AS_FLAG: Voice = { ...AS_OPTION, noun: "flag", spell: (name) => `--${name}` };
export const AS_PARAMETER: Voice = { ...AS_OPTION, noun: "parameter" };
export const AS_METADATA: Voice = { ...AS_OPTION, noun: "metadata" };
