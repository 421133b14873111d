import manifest from "../../package.json" with { type: "json" };
import { LIMITS } from "../limits.ts";
import { OPTION_SPECS } from "../options.ts";

type Schema = Record<string, unknown>;

const string = { type: "string" };
const count = { type: "integer", minimum: 0 };
const ordinal = { type: "integer", minimum: 1 };
const officialPlace = { type: ["integer", "null"], minimum: 1, description: "Null if unofficial." };
const minutes = { ...ordinal, maximum: LIMITS.minutes };
const percent = { type: ["integer", "null"], minimum: 1, maximum: 99 };
const probability = { type: "number", minimum: 0, maximum: 1 };
const file = { type: "string", contentMediaType: "application/octet-stream" };

const ref = (name: string): Schema => ({ $ref: `#/components/schemas/${name}` });
const listOf = (items: Schema): Schema => ({ type: "array", items });
const object = (required: Schema, optional: Schema = {}): Schema => ({
  type: "object",
  required: Object.keys(required),
  properties: { ...required, ...optional },
});
const content = (schemas: Record<string, Schema>): Schema =>
  Object.fromEntries(Object.entries(schemas).map(([type, schema]) => [type, { schema }]));
const response = (description: string, schemas: Record<string, Schema>): Schema => ({
  description,
  content: content(schemas),
});
const problem = (description: string): Schema =>
  response(description, { "application/problem+json": ref("Problem") });

const parameters = OPTION_SPECS.map(([name, { help, choices, range }]) => ({
  name,
  in: "query",
  description: help,
  schema: range ? { type: "integer", minimum: range[0], maximum: range[1] } : { ...string, enum: choices },
}));

const warningsHeader = {
  "Rudolf-Warnings": {
    description: "What was passed over, rounded or guessed, if anything. Doubts come first. Cut to 4 KB.",
    content: content({ "application/json": listOf(ref("Warning")) }),
  },
};

const scoreboards = [
  { type: "object", required: ["status"], description: "The Codeforces API's reply to contest.standings." },
  { type: "object", required: ["contest", "rows"], description: "A Standard Ranklist." },
];

const solve = {
  operationId: "solve",
  summary: "Rank each contest of an input",
  parameters,
  requestBody: {
    required: true,
    description:
      "Judge text, a table, a workbook, JSON or a past scoreboard, told apart by content. Send a workbook, gzip or text that is not UTF-8 as octet-stream.",
    content: content({
      "application/octet-stream": file,
      "text/plain": string,
      "text/csv": string,
      "application/json": {
        anyOf: [ref("Contest"), object({ contests: listOf(ref("Contest")) }), ...scoreboards],
      },
      "multipart/form-data": object({ file }),
    }),
  },
  responses: {
    200: {
      ...response("The places, one a line, or the full standings.", {
        "text/plain": { ...string, pattern: "^([0-9]+\\n)+$" },
        "application/json": object(
          { contests: listOf(ref("ContestStandings")) },
          { contest: ordinal, warnings: listOf(ref("Warning")) },
        ),
        "text/csv": string,
        "text/html": string,
      }),
      headers: warningsHeader,
    },
    303: {
      ...response("The result is too large for Lambda's reply. Fetch it within 15 minutes, unsigned.", {
        "text/plain": string,
      }),
      headers: { Location: { required: true, schema: { ...string, format: "uri" } }, ...warningsHeader },
    },
    400: problem("The input or an option is bad."),
    413: problem("A size limit was passed."),
    500: problem("A fault on the service's side."),
  },
};

/** Where a warning or an error is, and what would settle it. */
const pointers = {
  line: ordinal,
  column: ordinal,
  mend: { type: "object", additionalProperties: string, description: "The options to set, by name." },
};

const schemas = {
  Contest: object(
    {
      participants: listOf(
        object(
          { times: listOf({ type: ["number", "null"], exclusiveMinimum: 0, maximum: LIMITS.minutes }) },
          { name: string },
        ),
      ),
    },
    { duration: minutes, problems: listOf(string) },
  ),
  ContestStandings: object(
    {
      duration: minutes,
      problems: listOf(string),
      participant: string,
      place: ordinal,
      speedUp: object({ nextPlace: percent, first: percent }),
      standings: listOf(ref("Standing")),
    },
    {
      odds: object({
        uncertainty: ordinal,
        trials: ordinal,
        places: listOf(object({ place: ordinal, probability })),
      }),
    },
  ),
  Standing: object(
    {
      place: ordinal,
      index: ordinal,
      name: string,
      solved: count,
      penalty: { ...count, format: "int64" },
      plan: listOf(object({ problem: string, start: count, finish: minutes })),
    },
    {
      lastSolve: { ...count, description: "Present with ties=last-solve." },
      asPlayed: object({ place: ordinal, penalty: count }),
      official: object({ place: officialPlace, solved: count, penalty: count }),
      wrongTries: count,
      ifReordered: object({ place: officialPlace, penalty: count }),
      organization: string,
      odds: object({ first: probability, meanPlace: { type: "number", minimum: 1 } }),
    },
  ),
  Warning: object(
    { code: string, message: string },
    { level: { ...string, enum: ["note", "doubt"] }, ...pointers },
  ),
  Problem: object({ type: string, title: string, status: ordinal, detail: string, code: string }, pointers),
};

const get = (operationId: string, summary: string, body: Record<string, Schema>): Schema => ({
  operationId,
  summary,
  responses: { 200: response(summary, body) },
});

/** The document at `GET /openapi.json`. */
export const OPENAPI = {
  openapi: "3.1.0",
  info: { title: "Rudolf", version: manifest.version, description: manifest.description },
  security: [{ iam: [] }],
  paths: {
    "/solve": { post: solve },
    "/health": {
      get: {
        ...get("health", "The service is up", { "application/json": object({ status: string }) }),
        security: [],
      },
    },
    "/openapi.json": { get: get("openapi", "This document", { "application/json": { type: "object" } }) },
    "/": { get: get("page", "A page for trying the service", { "text/html": string }) },
  },
  components: {
    schemas,
    securitySchemes: {
      iam: {
        type: "apiKey",
        in: "header",
        name: "Authorization",
        description: "AWS Signature Version 4 for execute-api. A local or public stack needs none.",
        "x-amazon-apigateway-authtype": "awsSigv4",
      },
    },
  },
};
