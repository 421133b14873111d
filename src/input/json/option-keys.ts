// Options go beside an input, but whoever posts JSON may well put them into it.

import type { Json } from "../../decoding/json/value.ts";
import type { Reading } from "../../decoding/reading.ts";
import { type Concern, doubt, MOST_WARNINGS, note } from "../../messages/warnings.ts";
import { OPTION_SPECS } from "../../options.ts";

const CHANGE_A_PLACE = ["participant", "ties", "without"];
const CHANGE_NO_PLACE = ["format", "uncertainty", "trials"];
const SPECS = OPTION_SPECS.filter(([name]) => [...CHANGE_A_PLACE, ...CHANGE_NO_PLACE].includes(name));

/** Tells of each key that is named like an option, unless that option was given or the key asks for its default. */
export function tellOfOptionKeys(object: Json, firstName: string | undefined, reading: Reading): void {
  const { settings, warnings } = reading;
  for (const [name, spec] of SPECS) {
    const field = object.field(name);
    if (field.isAbsent) continue;
    const value = field.string?.trim() ?? (field.kind === "number" ? `${field.number}` : "");
    const isSettled = name === "ties" ? value === settings.ties : settings[name] !== undefined;
    const isFirst = name === "participant" && (value === firstName || value === "1");
    if (isSettled || isFirst) continue;
    // Rudolf's own JSON has no rows to leave out.
    const canBeSet = name !== "without" && Boolean(spec.parse(value));
    const concern = concernOver(name, canBeSet ? value : undefined);
    if (!warnings.has(concern) && warnings.count < MOST_WARNINGS) warnings.say(concern, field.position);
  }
}

function concernOver(name: string, value: string | undefined): Concern {
  const sentence = `The key "${name}" was not read, since options go beside the JSON, and not into it.`;
  if (CHANGE_NO_PLACE.includes(name)) return note("ignored_option", sentence);
  return doubt("ignored_option", sentence, {
    to: "apply it",
    mend: value ? { [name]: value } : undefined,
  });
}
