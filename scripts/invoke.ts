// `npm run invoke -- api FILE` is short for `serverless invoke local --function api --path FILE`.
import { createRequire } from "node:module";
import { userPath } from "./script.ts";

/** The framework's flags that take no value. */
const SWITCHES = /^--(verbose|raw|help|docker)$|^-h$|^--$|=/;

const given = process.argv.splice(2);
const isFlag = (at: number): boolean => given[at]?.startsWith("-");
const isFlagsValue = (at: number): boolean => isFlag(at - 1) && !SWITCHES.test(given[at - 1]);
const [functionAt, fileAt] = Array.from(given.keys()).filter((at) => !isFlag(at) && !isFlagsValue(at));
const flags = given.flatMap((word, at) => {
  if (at === functionAt) return ["--function", word];
  return at === fileAt ? ["--path", userPath(word)] : word;
});
process.argv.push("invoke", "local", ...flags);
createRequire(import.meta.url)("serverless/bin/serverless.js");
