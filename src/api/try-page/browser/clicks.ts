// The scoreboard, with what a click on it does.
import { loose } from "../../../contest/names.ts";
import { printable } from "../../../messages/phrases.ts";
import type { ContestStandings, Standing, Standings } from "../../../output/standings.ts";
import { allIn, button, byId, field } from "./dom.ts";
import { fillFrame } from "./frame.ts";
import { showAdvice } from "./mend-buttons.ts";
import { setField } from "./option-fields.ts";
import { request } from "./service.ts";
import { offerUndo } from "./undo.ts";

/** Finds, in the new scoreboard, what stands where the clicked button stood. It gets the focus. */
type Successor = (page: Document) => HTMLElement | undefined;

/** What the field `problems` held before the first problem was left out by a click. */
let problemsBeforeClicks = "";

export async function showScoreboard(successor?: Successor): Promise<void> {
  const hadFocus = document.activeElement?.closest("#result");
  const answer = await request("html");
  if (!answer) return;
  fillFrame(await answer.body.text(), successor !== undefined, (page) => {
    offerClicks(page);
    if (!successor && !hadFocus) return;
    const next = successor?.(page) ?? allIn(page, ".chosen .choose")[0];
    next.focus({ preventScroll: true });
  });
}

/** Makes each name a button that chooses it, and adds one to leave out each team and problem, where an option can. */
function offerClicks(page: Document): void {
  for (const item of allIn(page, ".warnings li, .verdict ~ .note:not(:has(*))")) {
    const { mend } = item.dataset;
    showAdvice(item, item.textContent ?? "", mend && JSON.parse(mend));
  }
  const sections = allIn(page, "section");
  const everyRow = allIn(page, "tr[data-index]");
  for (const [board, table] of allIn(page, ".board").entries()) {
    const { source } = table.dataset;
    const contest = sections.findIndex((section) => section.contains(table));
    const rows = allIn(table, "tr[data-index]");
    for (const row of rows) {
      const index = Number(row.dataset.index);
      const choice = nameAsButton(row);
      row.addEventListener("click", () => void choose(contest, board, index));
      if (source && rows.length > 1)
        choice.after(leaveButton(choice, () => leaveTeam(index, everyRow.indexOf(row))));
    }
    const headings = allIn(table, ".problem");
    if (source !== "table" || headings.length < 2) continue;
    for (const [at, heading] of headings.entries())
      heading.append(leaveButton(heading, () => leaveProblem(at)));
  }
}

function nameAsButton(row: HTMLElement): HTMLElement {
  const [name] = allIn(row, "bdi");
  const choice = row.ownerDocument.createElement("button");
  choice.title = "Choose this participant";
  choice.className = "choose";
  name.replaceWith(choice);
  choice.append(name);
  return choice;
}

function leaveButton(named: HTMLElement, leave: () => Promise<void>): HTMLElement {
  const cross = button(named.ownerDocument, "×", leave, `Leave out ${named.textContent}`);
  cross.className = "leave";
  return cross;
}

/** The page may cut a name short, so names are taken from the data. */
async function contestsNow(): Promise<ContestStandings[] | undefined> {
  const reply = await request("json", ["uncertainty", "trials"]);
  return reply && (JSON.parse(await reply.body.text()) as Standings).contests;
}

const rowOf = ({ standings }: ContestStandings, index: number): Standing =>
  standings.find((row) => row.index === index) as Standing;

const namesakesIn = (standings: Standing[], name: string): Standing[] =>
  standings.filter((row) => loose(row.name) === loose(name));

async function choose(contest: number, board: number, index: number): Promise<void> {
  const contests = await contestsNow();
  if (!contests) return;
  const { name } = rowOf(contests[contest], index);
  const namesakes = contests.map(({ standings }) => namesakesIn(standings, name).length);
  if (namesakes.includes(0)) {
    byId("status").textContent = `${printable(name)} is not in every contest, and so cannot be chosen.`;
    return;
  }
  const isUnique = loose(name) !== "" && namesakes.every((count) => count === 1);
  setField("participant", isUnique ? name : String(index));
  await showScoreboard((page) => allIn(allIn(page, ".board")[board], ".chosen .choose")[0]);
}

async function leaveTeam(index: number, at: number): Promise<void> {
  const [contest] = (await contestsNow()) ?? [];
  if (!contest) return;
  const { name, organization } = rowOf(contest, index);
  const isShared = namesakesIn(contest.standings, name).some((row) => row.organization !== organization);
  const entry = (isShared && organization ? `${name} (${organization})` : name).replace(/\s+/g, " ");
  // An index counts the rows that remain, so it would slip to another team.
  const isChosen = loose(contest.participant) === loose(name);
  if (isChosen || /^\d+$/.test(field("participant").value)) {
    const isUnique = namesakesIn(contest.standings, contest.participant).length === 1;
    setField("participant", !isChosen && isUnique ? contest.participant : "");
  }
  setField("without", [field("without").value, entry].filter(Boolean).join());
  await showWithout(entry, "name", at, () => {
    const others = `,${field("without").value},`.replace(`,${entry},`, ",");
    setField("without", others.slice(1, -1));
  });
}

async function leaveProblem(at: number): Promise<void> {
  const [contest] = (await contestsNow()) ?? [];
  if (!contest) return;
  const isNoneLeftOut = (): boolean => allIn(byId("undo"), ".problem").length === 0;
  if (isNoneLeftOut()) problemsBeforeClicks = field("problems").value;
  const problems = contest.problems.map((heading) => heading.replace(/\s+/g, " "));
  setField("problems", problems.filter((heading) => heading !== problems[at]).join());
  await showWithout(problems[at], "problem", at, () => {
    const listed = field("problems").value;
    setField("problems", isNoneLeftOut() || !listed ? problemsBeforeClicks : `${listed},${problems[at]}`);
  });
}

/** The focus goes to the × that takes the place of the one at `at`, and comes back there after the undo. */
async function showWithout(
  name: string,
  kind: "name" | "problem",
  at: number,
  putBack: () => void,
): Promise<void> {
  const successor: Successor = (page) => allIn(page, `.${kind} .leave`).findLast((_, other) => other <= at);
  const offer = offerUndo(`Put back ${printable(name)}`, () => {
    putBack();
    return showScoreboard(successor);
  });
  offer.className = kind;
  await showScoreboard(successor);
}
