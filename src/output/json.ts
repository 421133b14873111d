import { participantName } from "../contest/names.ts";
import type { Ranking } from "../contest/ranking.ts";
import { speedUpOf } from "../contest/speed-up.ts";
import { printable } from "../messages/phrases.ts";
import { warningsOf } from "../messages/warnings.ts";
import type { Emit } from "./blocks.ts";
import { ByteWriter, literal, NOTHING } from "./byte-writer.ts";
import type { Results } from "./results.ts";
import { eachRow, type Labels, nameWriter, problemLabels } from "./rows.ts";
import { extrasOf, ownOdds } from "./standings.ts";

// The fixed text between the values. Each also closes what came before it.
const FIRST_CONTEST = literal('{"contests":[\n{"duration":');
const NEXT_CONTEST = literal(',\n{"duration":');
const FIRST_NAME = literal(',"problems":["');
const NEXT_NAME = literal('","');
const PARTICIPANT = literal('"],"participant":');
const OWN_PLACE = literal(',"place":');
const TO_NEXT = literal(',"speedUp":{"nextPlace":');
const TO_FIRST = literal(',"first":');
const ODDS = literal(',"odds":');
const FIRST_PLACE = literal(',"standings":[\n{"place":');
const NEXT_PLACE = literal('},\n{"place":');
const INDEX = literal(',"index":');
const SOLVED = literal('","solved":');
const PENALTY = literal(',"penalty":');
const LAST_SOLVE = literal(',"lastSolve":');
const COMMA = literal(",");
const FIRST_STEP = literal(',"plan":[{"problem":"');
const NEXT_STEP = literal('},{"problem":"');
const START = literal('","start":');
const FINISH = literal(',"finish":');
const PLAN_END = literal("}]");
const NO_PLAN = literal(',"plan":[]');
const CONTEST_END = literal("}\n]}");

const escaped = (name: string): string => printable(JSON.stringify(name)).slice(1, -1);
const writeName = nameWriter(',"name":"', escaped);

/** The JSON of `toStandings`, a row a line, without ever making its objects. */
export function writeJson({ rankings, contest, remarks, voice }: Results, emit: Emit): void {
  const out = new ByteWriter(emit);
  let opening = FIRST_CONTEST;
  for (const ranking of rankings()) {
    const label = problemLabels(ranking.contest, escaped);
    out.number(opening, ranking.contest.duration);
    writeSummary(out, ranking, label);
    eachRow(ranking, (participant) => writeRow(out, ranking, participant, label));
    out.text(CONTEST_END, "");
    opening = NEXT_CONTEST;
  }
  const picked = contest ? `,"contest":${contest}` : "";
  const warnings = warningsOf(remarks, voice);
  const told = warnings.length > 0 ? `,"warnings":${JSON.stringify(warnings)}` : "";
  out.text(NOTHING, `\n]${picked}${told}}\n`);
  out.flush();
}

function writeSummary(out: ByteWriter, ranking: Ranking, label: Labels): void {
  const { contest, chosen, places } = ranking;
  for (let problem = 0; problem < contest.problems; problem++)
    out.text(problem === 0 ? FIRST_NAME : NEXT_NAME, label(problem));
  const { nextPlace, first } = speedUpOf(ranking);
  out.text(PARTICIPANT, `"${escaped(participantName(contest, chosen))}"`);
  out.number(OWN_PLACE, places[chosen]);
  out.text(TO_NEXT, String(nextPlace));
  out.text(TO_FIRST, `${first}}`);
  if (ranking.odds) out.text(ODDS, JSON.stringify(ownOdds(ranking.odds)));
}

function writeRow(out: ByteWriter, ranking: Ranking, participant: number, label: Labels): void {
  const { contest, plans } = ranking;
  const solved = ranking.solved[participant];
  out.number(participant === ranking.order[0] ? FIRST_PLACE : NEXT_PLACE, ranking.places[participant]);
  out.number(INDEX, participant + 1);
  writeName(out, contest, participant);
  out.number(SOLVED, solved);
  out.number(PENALTY, ranking.penalties[participant]);
  if (ranking.ties === "last-solve") out.number(LAST_SOLVE, ranking.lastSolves[participant]);
  if (ranking.played || ranking.odds)
    out.text(COMMA, printable(JSON.stringify(extrasOf(ranking, participant))).slice(1, -1));
  const row = participant * contest.problems;
  let clock = 0;
  for (let step = 0; step < solved; step++) {
    out.text(step === 0 ? FIRST_STEP : NEXT_STEP, label(plans[row + step] - row));
    out.number(START, clock);
    clock += contest.times[plans[row + step]];
    out.number(FINISH, clock);
  }
  out.text(solved > 0 ? PLAN_END : NO_PLAN, "");
}
