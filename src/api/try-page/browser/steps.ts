// A step is a click that can be taken back. Steps are plain data, so that they outlast a reload.
import { type Options, withOptions } from "./option-values.ts";

export type Step = SetOptions | LeaveTeam | LeaveProblem;

interface SetOptions {
  kind: "options";
  label: string;
  set: Options;
  /** What taking it back restores. */
  before: Options;
}

/** `at` is where a × stood among those of its kind, so that the focus can go back there. */
interface LeaveTeam {
  kind: "name";
  label: string;
  at: number;
  entry: string;
}

export interface LeaveProblem {
  kind: "problem";
  label: string;
  at: number;
  heading: string;
  /** What the option `problems` was before any problem's × was clicked. */
  before: string;
}

export const problemSteps = (steps: Step[]): LeaveProblem[] =>
  steps.filter((step) => step.kind === "problem");

const lists = (list: string | undefined, item: string): boolean => `,${list ?? ""},`.includes(`,${item},`);

/** Whether the options still have what the step set. */
export function holds(step: Step, options: Options): boolean {
  if (step.kind === "name") return lists(options.without, step.entry);
  if (step.kind === "problem")
    return options.problems !== undefined && !lists(options.problems, step.heading);
  const set = withOptions({}, step.set);
  return Object.keys(step.set).every((name) => options[name] === set[name]);
}

export function undone(step: Step, options: Options, otherSteps: Step[]): Options {
  if (step.kind === "options") return withOptions(options, step.before);
  if (step.kind === "name") {
    const without = `,${options.without},`.replace(`,${step.entry},`, ",").slice(1, -1);
    return withOptions(options, { without });
  }
  const isLast = problemSteps(otherSteps).length === 0;
  return withOptions(options, { problems: isLast ? step.before : `${options.problems},${step.heading}` });
}

/** The options that do more than the clicks on a × have done. Each of those clicks has its own button to show it. */
export function optionsBesideCrosses(options: Options, steps: Step[]): [name: string, value: string][] {
  const crosses = steps.filter(({ kind }) => kind !== "options");
  const withoutCrosses = crosses.reduce((left, step) => undone(step, left, []), options);
  return Object.entries(options).filter(([name]) => name in withoutCrosses);
}
