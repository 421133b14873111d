import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Metafile } from "esbuild";

export const NOTICES = "NOTICES.txt";

/** Rudolf's licence, and then the licence and notice files of each library that has code in the bundles. */
export function noticesOf(metafiles: Metafile[]): string {
  const inputs = metafiles.flatMap(({ outputs }) =>
    Object.values(outputs).flatMap((output) => Object.keys(output.inputs)),
  );
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  // Many packages share one text, which then stands once.
  const byText = new Map<string, string[]>([[readFileSync("LICENSE", "utf8"), ["Rudolf"]]]);
  for (const folder of [...folders].sort()) {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
    const text =
      files.map((file) => readFileSync(join(folder, file), "utf8")).join("\n") ||
      `Licensed under ${license}.\n`;
    byText.set(text, [...(byText.get(text) ?? []), `${name} ${version} (${license})`]);
  }
  const rule = "=".repeat(80);
  const sections = Array.from(byText, ([text, names]) => `${rule}\n${names.join("\n")}\n\n${text}`);
  return sections.join("\n");
}
