import type { OptionSpec } from "../options.ts";

type Specs = [string, OptionSpec][];

const FLAG_WIDTH = 26;

/** The options as flags, for `parseArgs`. */
export function optionFlags(specs: Specs): Record<string, { type: "string" }> {
  return Object.fromEntries(specs.map(([name]) => [name, { type: "string" }]));
}

export function optionsHelp(specs: Specs): string {
  return specs
    .map(([name, { value, help, fallback }]) =>
      helpEntry(`--${name} ${value}`, `${help} Default: ${fallback}.`),
    )
    .join("\n");
}

/** A flag with its text beside it, wrapped to 80 columns. */
export function helpEntry(flag: string, text: string): string {
  const lines = text.match(/\S.{0,53}(?= |$)/g) ?? [];
  return `  ${flag}`.padEnd(FLAG_WIDTH) + lines.join(`\n${" ".repeat(FLAG_WIDTH)}`);
}
