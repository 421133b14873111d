// A click on the scoreboard only ever sets an option, so the form always says what is shown.
import { loose } from "../../../contest/names.ts";
import { printable } from "../../../messages/phrases.ts";
import type { ContestStandings, Standing, Standings } from "../../../output/standings.ts";
import { button, byId, field } from "./dom.ts";
import { request, showScoreboard, showWarnings } from "./service.ts";

const BUTTONS_STYLE = `
button { all: unset; outline: revert; cursor: pointer }
tbody tr:has(th) { cursor: pointer }
.choose { text-decoration: underline dotted }
.leave { min-width: 1.5rem; min-height: 1.5rem; color: var(--faint); text-align: center }
.name .leave { float: right }
.problem .leave { display: block; margin: auto }`;

/** What clicks have put into each field, and what it held before the first of them. */
const clicked = new Map<string, { before: string; after: string }>();

function setByClick(name: string, text: string): void {
  // A field would drop a line break, and so join two words.
  const value = text.replace(/[\r\n]+/g, " ");
  const last = clicked.get(name);
  clicked.set(name, {
    before: last?.after === field(name).value ? last.before : field(name).value,
    after: value,
  });
  field(name).value = value;
}

/** Clicks do not outlast the input that they were made on. */
export function forgetClicks(): void {
  for (const [name, { before, after }] of clicked)
    if (field(name).value === after) field(name).value = name === "participant" ? "" : before;
  clicked.clear();
  byId("left").replaceChildren();
}

/** Makes each name a button that chooses it, and adds one to leave out each team and problem, where an option can. */
export function offerClicks(board: Document): void {
  board.head.append(Object.assign(board.createElement("style"), { textContent: BUTTONS_STYLE }));
  const leave = (name: string | null | undefined, act: () => Promise<void>): HTMLElement =>
    Object.assign(button(board, "×", `Leave out ${name}`, act), { className: "leave" });
  for (const [contest, table] of board.querySelectorAll<HTMLElement>(".board").entries()) {
    const { source } = table.dataset;
    const rows = table.querySelectorAll<HTMLElement>("tr[data-index]");
    for (const row of rows) {
      const index = Number(row.dataset.index);
      const name = row.querySelector("bdi") as HTMLElement;
      const choice = Object.assign(board.createElement("button"), {
        title: "Choose this participant",
        className: "choose",
      });
      name.replaceWith(choice);
      choice.append(name);
      row.addEventListener("click", () => void choose(contest, index));
      if (source && rows.length > 1) choice.before(leave(name.textContent, () => leaveTeam(index)));
    }
    const headings = table.querySelectorAll(".problem");
    for (const [at, heading] of source === "table" && headings.length > 1 ? headings.entries() : [])
      heading.append(leave(heading.textContent, () => leaveProblem(at)));
  }
}

/** The page may cut a name short, so names are taken from the data. */
async function contestsNow(): Promise<ContestStandings[] | undefined> {
  const reply = await request("json", ["uncertainty", "trials"]);
  showWarnings([]);
  return reply && (JSON.parse(await reply.text()) as Standings).contests;
}

const rowOf = ({ standings }: ContestStandings, index: number): Standing =>
  standings.find((row) => row.index === index) as Standing;

const namesakesIn = (standings: Standing[], name: string): Standing[] =>
  standings.filter((row) => loose(row.name) === loose(name));

async function choose(contest: number, index: number): Promise<void> {
  const contests = await contestsNow();
  if (!contests) return;
  const { name } = rowOf(contests[contest], index);
  const namesakes = contests.map(({ standings }) => namesakesIn(standings, name).length);
  if (namesakes.includes(0)) {
    byId("status").textContent = `${printable(name)} is not in every contest, and so cannot be chosen.`;
    return;
  }
  setByClick("participant", namesakes.every((count) => count === 1) && loose(name) ? name : String(index));
  await showScoreboard();
}

async function leaveTeam(index: number): Promise<void> {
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
  await offerUndo(entry, () =>
    setByClick("without", `,${field("without").value},`.replace(`,${entry},`, ",").slice(1, -1)),
  );
}

async function leaveProblem(at: number): Promise<void> {
  const [contest] = (await contestsNow()) ?? [];
  if (!contest) return;
  const problems = contest.problems.map((heading) => heading.replace(/\s+/g, " "));
  setByClick("problems", problems.filter((heading) => heading !== problems[at]).join());
  await offerUndo(
    problems[at],
    () => {
      const isLast = byId("left").querySelectorAll("[data-problem]").length === 0;
      const before = clicked.get("problems")?.before ?? "";
      setByClick(
        "problems",
        isLast || !field("problems").value ? before : `${field("problems").value},${problems[at]}`,
      );
    },
    true,
  );
}

async function offerUndo(name: string, undo: () => void, isProblem = false): Promise<void> {
  const chip = button(document, `Put back ${printable(name)}`, `Put back ${printable(name)}`, () => {
    chip.remove();
    undo();
    return showScoreboard();
  });
  chip.toggleAttribute("data-problem", isProblem);
  byId("left").append(chip);
  await showScoreboard();
}
