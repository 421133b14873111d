import { FILLERS, LABELS, TEAM_OVER_TEXT, TIME_WORDS, UNITS } from "./words.ts";

export type Meaning = keyof typeof LABELS;

const LONGEST_LABEL = 80;

function folded(text: string): string {
  const lower = text.toLowerCase();
  return /[^ -~]/.test(lower) ? lower.normalize("NFKD").replace(/\p{M}/gu, "") : lower;
}

const wordsIn = (list: string): string[] => folded(list).split(/\s+/);
const ORDER = Object.keys(LABELS) as Meaning[];
const MEANINGS = new Map(ORDER.flatMap((meaning) => wordsIn(LABELS[meaning]).map((word) => [word, meaning])));
const MINUTES = new Map(UNITS.flatMap(([minutes, list]) => wordsIn(list).map((word) => [word, minutes])));
const AS_WRITTEN = new Map(
  UNITS.flatMap(([minutes, list]) => list.split(/\s+/).map((word) => [word, minutes])),
);
const IDLE = new Set([...wordsIn(FILLERS), ...MINUTES.keys()]);
const KNOWN = new Set([...IDLE, ...[...MEANINGS.keys()].flatMap((phrase) => phrase.split("_"))]);

function tokensOf(label: string): string[] {
  return label.length > LONGEST_LABEL ? [] : (folded(label).match(/[\p{L}\p{N}]+|[#∑]/gu) ?? []);
}

/** Words that only lean on another, as in "Total time" or "Team name". */
const LEANING: Meaning[] = ["perhaps", "problem", "team", "person"];

function foremost(tokens: string[]): Meaning | undefined {
  const found = tokens.map((token) => MEANINGS.get(token));
  const isMinimum = found.includes("min") && found.some((meaning) => meaning === "perhaps");
  const all = ORDER.filter((meaning) => found.includes(meaning));
  return isMinimum || found.includes("max") ? all.find((meaning) => !LEANING.includes(meaning)) : all[0];
}

/** What a label means, if all its words are known: "Total time (min)" is a sum, and "Total Recall" nothing. */
export function meaningOf(label: string): Meaning | undefined {
  const tokens = tokensOf(label);
  // Every name is looked up, and nearly all end here.
  if (!tokens.every((token) => KNOWN.has(token))) return undefined;
  if (tokens.length === 1) return MEANINGS.get(tokens[0]);
  const phrase = (words: string[]): Meaning | undefined => MEANINGS.get(words.join("_"));
  const isKnown = (token: string): boolean => MEANINGS.has(token) || IDLE.has(token);
  return (
    phrase(tokens) ??
    (MINUTES.has(tokens.at(-1) ?? "") ? phrase(tokens.slice(0, -1)) : undefined) ??
    phrase(tokens.filter((token) => !IDLE.has(token))) ??
    (tokens.every(isKnown) ? foremost(tokens) : undefined)
  );
}

/** The same, with unknown words passed over: "Codeforces rating", "What is your team called?". */
export function hintOf(label: string): Meaning | undefined {
  return meaningOf(label) ?? foremost(tokensOf(label));
}

export function namesParticipants(meaning: Meaning | undefined): boolean {
  return meaning === "team" || meaning === "person";
}

/** Whether a heading means "team" over a column of text, though it means something else over numbers. */
export function mayMeanTeam(heading: string): boolean {
  return wordsIn(TEAM_OVER_TEXT).includes(folded(heading));
}

/** Whether a word for time is anywhere in a label, as in "Wettbewerbsdauer" or "Tempo de prova". */
export function speaksOfTime(label: string): boolean {
  const text = folded(label);
  return wordsIn(`${TIME_WORDS} ${LABELS.duration}`).some((word) => text.includes(word));
}

/** How many minutes a unit is. */
export function unitOf(word: string): number | undefined {
  return AS_WRITTEN.get(word) ?? MINUTES.get(folded(word).replace(/\.$/, ""));
}

/** The unit that a label ends with, as in "Duration in hours". */
export function unitIn(label: string): number | undefined {
  const tokens = tokensOf(label);
  return tokens.length > 1 && !MEANINGS.has(tokens.join("_"))
    ? MINUTES.get(tokens[tokens.length - 1])
    : undefined;
}
