import { readFileSync } from "node:fs";
import { build } from "esbuild";

export const PAGE_MODULE = "src/api/try-page/bundled.ts";

/** What the page at `/` offers, by name. It opens on the first. */
const EXAMPLES = {
  "Small table": "small.csv",
  "Team sheet": "teams.csv",
  "Past scoreboard": "scoreboard.csv",
  "Judge sample": "sample.txt",
};

/** The text of the module that embeds the page's script and its examples, since a function's zip holds only code. */
export async function pageModule(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: ["src/api/try-page/browser/start.ts"],
    bundle: true,
    minify: true,
    target: "es2022",
    write: false,
  });
  const examples = Object.entries(EXAMPLES).map(([name, file]) => [
    name,
    readFileSync(`examples/${file}`, "utf8"),
  ]);
  return `// Made by npm run build from browser/ and examples/.
export const SCRIPT: string = ${JSON.stringify(outputFiles[0].text)};
export const EXAMPLES: [name: string, text: string][] = ${JSON.stringify(examples)};
`;
}
