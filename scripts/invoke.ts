// `npm run invoke -- api FILE` is short for `serverless invoke local --function api --path FILE`.
import { createRequire } from "node:module";
import { userPath } from "./script.ts";

/** The framework's flags that take no value. */
const SWITCHES = /^--(verbose|raw|help|docker)$|^-h$|^--$|=/;

const given = process.argv.splice(2);
const isValue = (at: number): boolean => given[at - 1]?.startsWith("-") && !SWITCHES.test(given[at - 1]);
const [name, file] = [...given.keys()].filter((at) => !given[at].startsWith("-") && !isValue(at));
const flags = given.flatMap((word, at) => {
  if (at === name) return ["--function", word];
  return at === file ? ["--path", userPath(word)] : word;
});
process.argv.push("invoke", "local", ...flags);
createRequire(import.meta.url)("serverless/bin/serverless.js");
