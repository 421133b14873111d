// What each click makes of a question. Nothing here touches the page.
import { loose } from "../../../contest/names.ts";
import type { Mend } from "../../../messages/mend.ts";
import { printable } from "../../../messages/phrases.ts";
import type { ContestStandings, Standing } from "../../../output/standings.ts";
import { type Options, type Question, type Step, withOptions } from "./question.ts";

function changed(question: Question, changes: Options, step?: Step): Question {
  const steps = step ? [...question.steps, step] : question.steps;
  return { ...question, options: withOptions(question.options, changes), steps };
}

/** Sets some options, with a step that brings back their earlier values. */
export function applying(question: Question, mend: Mend, label: string): Question {
  const names = Object.keys(mend);
  const before = Object.fromEntries(names.map((name) => [name, question.options[name] ?? ""]));
  const after = withOptions({}, mend);
  return changed(question, mend, {
    label,
    holds: (options) => names.every((name) => options[name] === after[name]),
    undone: (options) => withOptions(options, before),
  });
}

export function undoing(question: Question, step: Step): Question {
  const steps = question.steps.filter((other) => other !== step);
  return { ...question, options: step.undone(question.options, steps), steps };
}

const rowOf = ({ standings }: ContestStandings, index: number): Standing =>
  standings.find((row) => row.index === index) as Standing;

const namesakesIn = (standings: Standing[], name: string): Standing[] =>
  standings.filter((row) => loose(row.name) === loose(name));

/** A name wins over an index, so an index that is somebody's name gets zeros before it. */
function indexText(index: number, standings: Standing[]): string {
  let text = `${index}`;
  while (namesakesIn(standings, text).length > 0) text = `0${text}`;
  return text;
}

/** Throws if the row's name is missing from a contest. */
export function choosing(
  question: Question,
  contests: ContestStandings[],
  contest: number,
  index: number,
): Question {
  const { name } = rowOf(contests[contest], index);
  const namesakes = contests.map(({ standings }) => namesakesIn(standings, name).length);
  if (namesakes.includes(0))
    throw new Error(
      `${printable(name)} is not in every contest, and so cannot be chosen. Open one contest first.`,
    );
  const isUnique = loose(name) !== "" && namesakes.every((count) => count === 1);
  return changed(question, { participant: isUnique ? name : indexText(index, contests[contest].standings) });
}

/** The row that was clicked. Only a site's own board tells namesakes apart, by their organizations. */
export interface ClickedRow {
  index: number;
  at: number;
  isOfTable: boolean;
}

export function leavingTeam(question: Question, contest: ContestStandings, clicked: ClickedRow): Question {
  const { name, organization } = rowOf(contest, clicked.index);
  const namesakes = namesakesIn(contest.standings, name);
  const isToldApart =
    !clicked.isOfTable && organization && namesakes.some((row) => row.organization !== organization);
  const leaving = isToldApart ? namesakes.filter((row) => row.organization === organization) : namesakes;
  const entry = (isToldApart ? `${name} (${organization})` : name).replace(/\s+/g, " ");

  const without = [question.options.without, entry].filter(Boolean).join();
  return changed(
    question,
    { without, participant: stillChosen(question, contest, leaving) },
    {
      label: `Put back ${printable(entry)}`,
      holds: (options) => `,${options.without},`.includes(`,${entry},`),
      undone: (options) => {
        const others = `,${options.without},`.replace(`,${entry},`, ",").slice(1, -1);
        // An index counts the rows that remain, so it would slip to another team.
        const participant = /^\d+$/.test(options.participant) ? "" : (options.participant ?? "");
        return withOptions(options, { without: others, participant });
      },
      cross: { kind: "name", at: clicked.at },
    },
  );
}

/** The option `participant` that keeps the chosen team chosen once some rows are gone, unless it is among them. */
function stillChosen({ options }: Question, contest: ContestStandings, leaving: Standing[]): string {
  const { participant = "" } = options;
  const namesakes = namesakesIn(contest.standings, contest.participant);
  const isIndex = /^\d+$/.test(participant) && participant !== contest.participant;
  const chosen = isIndex
    ? rowOf(contest, Number(participant))
    : namesakes.find(({ place }) => place === contest.place);
  if (!chosen || leaving.includes(chosen)) return "";
  if (!isIndex) return participant;
  if (namesakes.length === 1) return chosen.name;
  return indexText(
    chosen.index - leaving.filter(({ index }) => index < chosen.index).length,
    contest.standings,
  );
}

export function leavingProblem(question: Question, contest: ContestStandings, at: number): Question {
  const headings = contest.problems.map((heading) => heading.replace(/\s+/g, " "));
  const heading = headings[at];
  const isProblems = ({ cross }: Step): boolean => cross?.kind === "problem";
  // Once the last is put back, the field is as it was before the first was left out.
  const before = question.steps.find(isProblems)?.problemsBefore ?? question.options.problems ?? "";
  return changed(
    question,
    { problems: headings.filter((other) => other !== heading).join() },
    {
      label: `Put back ${printable(heading)}`,
      holds: ({ problems }) => problems !== undefined && !`,${problems},`.includes(`,${heading},`),
      undone: (options, otherSteps) =>
        withOptions(options, {
          problems: otherSteps.some(isProblems) ? `${options.problems},${heading}` : before,
        }),
      cross: { kind: "problem", at },
      problemsBefore: before,
    },
  );
}
