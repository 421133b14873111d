// The scoreboard, with what a click on it does.
import { loose } from "../../../contest/names.ts";
import { printable } from "../../../messages/phrases.ts";
import type { ContestStandings, Standing, Standings } from "../../../output/standings.ts";
import { clicked, offerMend, setByClick } from "./clicked-fields.ts";
import { button, byId, field } from "./dom.ts";
import { fillFrame } from "./frame.ts";
import { request } from "./service.ts";

/** Finds, in the new scoreboard, what stands where the clicked button stood. */
type Successor = (page: Document) => HTMLElement | undefined;

const allIn = (within: ParentNode, selector: string): HTMLElement[] =>
  Array.from(within.querySelectorAll<HTMLElement>(selector));

export async function showScoreboard(successor?: Successor): Promise<void> {
  const hadFocus = document.activeElement?.closest("#result");
  const answer = await request("html");
  if (!answer) return;
  fillFrame(await answer.body.text(), successor !== undefined, (page) => {
    offerClicks(page);
    if (successor || hadFocus)
      (successor?.(page) ?? allIn(page, ".chosen .choose")[0]).focus({ preventScroll: true });
  });
}

/** Makes each name a button that chooses it, and adds one to leave out each team and problem, where an option can. */
function offerClicks(page: Document): void {
  const leave = (name: string | null, act: () => Promise<void>): HTMLElement =>
    Object.assign(button(page, "×", act, `Leave out ${name}`), { className: "leave" });
  for (const item of allIn(page, "[data-mend]")) offerMend(item, JSON.parse(`${item.dataset.mend}`));
  const [sections, everyRow] = [allIn(page, "section"), allIn(page, "tr[data-index]")];
  for (const [board, table] of allIn(page, ".board").entries()) {
    const { source } = table.dataset;
    const contest = sections.findIndex((section) => section.contains(table));
    const rows = allIn(table, "tr[data-index]");
    for (const row of rows) {
      const [index, [name]] = [Number(row.dataset.index), allIn(row, "bdi")];
      const choice = Object.assign(page.createElement("button"), {
        title: "Choose this participant",
        className: "choose",
      });
      name.replaceWith(choice);
      choice.append(name);
      row.addEventListener("click", () => void choose(contest, board, index));
      if (source && rows.length > 1)
        choice.after(leave(name.textContent, () => leaveTeam(index, everyRow.indexOf(row))));
    }
    const headings = allIn(table, ".problem");
    for (const [at, heading] of source === "table" && headings.length > 1 ? headings.entries() : [])
      heading.append(leave(heading.textContent, () => leaveProblem(at)));
  }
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
  setByClick("participant", namesakes.every((count) => count === 1) && loose(name) ? name : String(index));
  await showScoreboard((page) => allIn(allIn(page, ".board")[board], ".chosen .choose")[0]);
}

async function leaveTeam(index: number, at: number): Promise<void> {
  const [contest] = (await contestsNow()) ?? [];
  if (!contest) return;
  const { name, organization } = rowOf(contest, index);
  const isShared = namesakesIn(contest.standings, name).some((row) => row.organization !== organization);
  const entry = (isShared && organization ? `${name} (${organization})` : name).replace(/\s+/g, " ");
  // An index counts the rows that remain, so it would slip to another team.
  const isOwn = loose(contest.participant) === loose(name);
  if (isOwn || /^\d+$/.test(field("participant").value)) {
    const isUnique = namesakesIn(contest.standings, contest.participant).length === 1;
    setByClick("participant", !isOwn && isUnique ? contest.participant : "");
  }
  setByClick("without", [field("without").value, entry].filter(Boolean).join());
  await offerUndo(entry, "name", at, () =>
    setByClick("without", `,${field("without").value},`.replace(`,${entry},`, ",").slice(1, -1)),
  );
}

async function leaveProblem(at: number): Promise<void> {
  const [contest] = (await contestsNow()) ?? [];
  if (!contest) return;
  const problems = contest.problems.map((heading) => heading.replace(/\s+/g, " "));
  setByClick("problems", problems.filter((heading) => heading !== problems[at]).join());
  await offerUndo(problems[at], "problem", at, () => {
    const isLast = allIn(byId("left"), ".problem").length === 0 || !field("problems").value;
    const before = clicked.get("problems")?.before ?? "";
    setByClick("problems", isLast ? before : `${field("problems").value},${problems[at]}`);
  });
}

/** The focus goes to the × that takes the place of the one at `at`, and comes back there after the undo. */
async function offerUndo(
  name: string,
  kind: "name" | "problem",
  at: number,
  undo: () => void,
): Promise<void> {
  const successor: Successor = (page) => allIn(page, `.${kind} .leave`).findLast((_, other) => other <= at);
  const chip = button(document, `Put back ${printable(name)}`, () => {
    chip.remove();
    undo();
    return showScoreboard(successor);
  });
  byId("left").append(Object.assign(chip, { className: kind }));
  await showScoreboard(successor);
}
