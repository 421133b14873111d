// @ts-check
// Runs before each build, on whatever Node there is, and so is no TypeScript. Names what an install has left out.
const { existsSync } = require("node:fs");
const { optionalDependencies } = require("./package.json");

/** @returns {string | undefined} */
function whatIsMissing() {
  const mend = "Run: npm ci --include=dev --include=optional";
  if (!existsSync("node_modules/esbuild"))
    return `The build needs the dev dependencies, which --omit=dev and NODE_ENV=production leave out. ${mend}`;
  const platform = `${process.platform.replace("win32", "win")}-${process.arch}`;
  const node = Object.keys(optionalDependencies).find((name) => name.endsWith(platform));
  if (node && !existsSync(`node_modules/${node}`) && !existsSync("node_modules/@esbuild"))
    return `The build needs the optional dependencies, Node 24 among them, which --omit=optional leaves out. ${mend}`;
  if (Number.parseInt(process.versions.node, 10) < 24)
    return node
      ? `The scripts need Node 24, which npm ci puts into the project, but it is not there. ${mend}`
      : `The scripts need Node 24, and npm has none for ${platform}. Install it yourself.`;
  return undefined;
}

const missing = whatIsMissing();
if (missing) {
  console.error(missing);
  process.exit(1);
}
