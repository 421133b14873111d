import { INPUT_OPTION_SPECS, type OptionSpec } from "../../options.ts";
import { escaped } from "../../output/html/tags.ts";

/** The form's fields for the options that many need, or for the rest. An empty one is not sent. */
export function fieldsFor(kind: "common" | "other"): string {
  const specs = INPUT_OPTION_SPECS.filter(([, { isCommon }]) => (isCommon ? "common" : "other") === kind);
  return specs
    .map(
      ([name, spec]) => `<label title="${escaped(spec.help)}">${spec.label} ${control(name, spec)}</label>`,
    )
    .join("\n");
}

function control(name: string, { label, choices, range, fallback }: OptionSpec): string {
  const named = `name="${name}" data-label="${label}"`;
  if (choices) {
    const options = choices.map((choice) => `<option>${choice}`).join("");
    return `<select ${named}><option value="">Default: ${fallback}${options}</select>`;
  }
  // The service checks each value. A browser's own check fails in silence while the field is folded away.
  const keyboard = range ? ' inputmode="numeric"' : "";
  return `<input ${named}${keyboard} placeholder="${fallback[0].toUpperCase()}${fallback.slice(1)}">`;
}
