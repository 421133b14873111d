// `npm run invoke -- api FILE` is short for `serverless invoke local --function api --path FILE`.
import { createRequire } from "node:module";
import { userPath } from "./script.ts";

const given = process.argv.splice(2);
const [name, file, ...rest] = given;
const flags = file && !name.startsWith("-") ? ["--function", name, "--path", userPath(file), ...rest] : given;
process.argv.push("invoke", "local", ...flags);
createRequire(import.meta.url)("serverless/bin/serverless.js");
