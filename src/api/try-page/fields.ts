import { INPUT_OPTION_SPECS, type OptionSpec } from "../../options.ts";
import { escaped } from "../../output/html/tags.ts";

/** The form's fields for the options that many need, or for the rest. An empty one is not sent. */
export function fields(areCommon: boolean): string {
  return INPUT_OPTION_SPECS.filter(([, { isCommon = false }]) => isCommon === areCommon)
    .map(
      ([name, spec]) => `<label title="${escaped(spec.help)}">${spec.label} ${control(name, spec)}</label>`,
    )
    .join("\n");
}

function control(name: string, { choices, range, fallback }: OptionSpec): string {
  if (choices) {
    const options = choices.map((choice) => `<option>${choice}`).join("");
    return `<select name="${name}"><option value="">Default: ${fallback}${options}</select>`;
  }
  const bounds = range ? ` type="number" min="${range[0]}" max="${range[1]}"` : "";
  return `<input name="${name}"${bounds} placeholder="${fallback[0].toUpperCase()}${fallback.slice(1)}">`;
}
