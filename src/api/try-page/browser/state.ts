// The page's state: the answer that is shown, and whether another is on its way. All that is seen follows from these.
import { showBar } from "./bar.ts";
import { type Actions, showBoard } from "./board-buttons.ts";
import { byId, form } from "./dom.ts";
import { applying, choosing, leavingProblem, leavingTeam, undoing } from "./edits.ts";
import { showRefusal } from "./error-box.ts";
import { focusInResult, hasFocusInResult, type Successor, successors } from "./focus.ts";
import { askFor, formQuestion, showOptions } from "./form.ts";
import { type Answer, isSameQuestion, type Options, type Question } from "./question.ts";
import { answerTo, contestsOf, resultOf } from "./service.ts";

let shown: Answer | undefined;
/** Stands for the work that is under way. Later work takes its place, and its result is then dropped. */
let working: object | undefined;

export const answeredOptions = (): Options => shown?.question.options ?? {};

function isOutOfDate(): boolean {
  return shown !== undefined && !(isSameQuestion(shown.question, formQuestion()) && form.checkValidity());
}

/** Brings the bar, and the look of the result, into line with the state and the form. */
export function refresh(remark = ""): void {
  const isStale = !working && isOutOfDate();
  byId("shown").classList.toggle("stale", isStale);
  byId("shown").inert = isStale;
  byId("shown").ariaBusy = working ? "true" : null;
  showBar(shown, { isStale, status: working ? "Working…" : remark }, ACTIONS);
}

/** Puts a question into the form, and shows its answer. After a click, the `successor` gets the focus. */
async function ask(question: Question, successor?: Successor): Promise<void> {
  const hadFocus = hasFocusInResult();
  const work = {};
  working = work;
  showOptions(question.options);
  refresh();
  const answer = await answerTo(question);
  if (working !== work) return;

  working = undefined;
  shown = answer;
  showRefusal(answer.refusal, ACTIONS);
  showBoard(answer.html, successor !== undefined, ACTIONS);
  refresh();
  if (isOutOfDate()) return;
  if (answer.refusal?.code === "no_duration" || answer.refusal?.mend?.duration) askFor("duration");
  else if (hadFocus || successor) focusInResult(successor);
  if (!successor || answer.refusal) bringIntoView();
}

function bringIntoView(): void {
  if (byId("result").getBoundingClientRect().top < 0) byId("result").scrollIntoView();
}

/** Asks what the form says. The clicks that its options still show can still be undone. */
export function askForm(): Promise<void> {
  const question = formQuestion();
  const steps = shown?.question.steps.filter((step) => step.holds(question.options)) ?? [];
  return ask({ ...question, steps });
}

/** Does some work on the question that is shown, unless that is out of date, or has become so by the end. */
async function withShown<T>(task: (question: Question) => T | Promise<T>): Promise<T | undefined> {
  if (!shown || working || isOutOfDate()) return undefined;
  const work = {};
  working = work;
  refresh();
  let result: T | undefined;
  let failure = "";
  try {
    result = await task(shown.question);
  } catch (error) {
    failure = (error as Error).message;
  }
  if (working !== work) return undefined;
  working = undefined;
  refresh(failure);
  return isOutOfDate() ? undefined : result;
}

async function change(
  edit: (question: Question) => Question | Promise<Question>,
  successor?: Successor,
): Promise<void> {
  const next = await withShown(edit);
  if (next) await ask(next, successor);
}

/** A file always agrees with the screen, so a board that is out of date is first renewed. */
export async function download(format: string): Promise<void> {
  if (working || isOutOfDate()) {
    if (!form.reportValidity()) return;
    await askForm();
  }
  const file = await withShown((question) => resultOf(question, format, "save"));
  if (!file) return;
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = format === "text" ? "places.txt" : `standings.${format}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

const ACTIONS: Actions = {
  choose: (contest, board, index) =>
    change(
      async (question) => choosing(question, await contestsOf(question), contest, index),
      successors.chosenIn(board),
    ),
  leaveTeam: (row) =>
    change(
      async (question) => leavingTeam(question, (await contestsOf(question))[0], row),
      successors.cross({ kind: "name", at: row.at }),
    ),
  leaveProblem: (at) =>
    change(
      async (question) => leavingProblem(question, (await contestsOf(question))[0], at),
      successors.cross({ kind: "problem", at }),
    ),
  apply: (mend, undoLabel) => change((question) => applying(question, mend, undoLabel)),
  undo: (step) => change((question) => undoing(question, step), step.cross && successors.cross(step.cross)),
};
