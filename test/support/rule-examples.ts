const TEAMS = "Owls,15,40,62 / Foxes,20,33,95 / Yaks,28,31,70";
const LETTERED = `Team,A,B,C / ${TEAMS}`;
const TITLED = `Team,Candy,Maze,Robots / ${TEAMS}`;

/** The table with one more column, last unless another place is given. */
const plus = (table, cells, at = 99) =>
  table
    .split(" / ")
    .map((row, index) => row.split(",").toSpliced(at, 0, cells.split(",")[index]).join())
    .join(" / ");

/** A table, and the rows that head it. */
export const HEADER_EXAMPLES = {
  cornerWord: ["Made,by,the,coach / Team,1,2 / Owls,5,6", [1]],
  wordsUnderNumbers: ["Season,2026 / Joukko,Candy / Owls,5", [1]],
  widerRow: ["Host,Oslo / Joukko,Candy,Maze / Owls,5,6", [1]],
  firstRun: ["Made,in,Oslo / Joukko,A,B / Owls,5,6", [1]],
  numberedColumns: [`Team,A,B,C / ,1,2,3 / ${TEAMS}`, [0, 1]],
  namelessWords: ["Team,A,B / ,Candy,Maze / Owls,5,6", [0, 1]],
  loneCorner: [`,A,B,C / Team,,, / ${TEAMS}`, [0, 1]],
  unitsRow: [`Team,A,B,C / unit,min,min,min / ${TEAMS}`, [0, 1]],
  titlesUnderRun: [`Team,A,B,C / Nimi,Candy,Maze,Robots / ${TEAMS}`, [0, 1]],
};

/** `speaks` has a table and then its findings, or the refusal. */
export const RULE_EXAMPLES = {
  dashes: { speaks: [[`${LETTERED} / -,-,-,-`, "skip -"]], silent: [`${LETTERED} / Elks,-,-,-`] },
  durationLine: {
    speaks: [[`${LETTERED} / Duration,120`, "skip Duration"]],
    silent: [`${LETTERED} / Length,10,20,30`],
  },
  noteAbove: { speaks: [[`Host,Oslo / ${LETTERED}`, "skip Host"]], silent: [LETTERED] },
  secondHeader: {
    speaks: [[`Team,A,B,C / ,Candy,Maze,Robots / ${TEAMS}`, "skip Candy"]],
    silent: [LETTERED],
  },
  repeatedHeader: {
    speaks: [[`${LETTERED} / team,A,B,C / Elks,9,50,80`, "skip team"]],
    silent: [`${LETTERED} / Team,9,50,80`],
  },
  loneCell: {
    speaks: [
      [`${LETTERED} / Made by the coach`, "skip Made by the coach"],
      [`${LETTERED} / Elks;9;50;80`, /alone on its line/],
    ],
    silent: [`${LETTERED} / Elks,,,`],
  },
  textColumn: {
    speaks: [[plus(TITLED, "Koulu,North,South,East"), "skip Koulu"]],
    silent: [plus(TITLED, "Dice,25,soon,50"), plus(LETTERED, "D,soon,soon,soon")],
  },
  beforeNames: {
    speaks: [[plus(LETTERED, "Nro,7,8,9", 0), "skip Nro"]],
    silent: ["Candy,Maze,Team / 15,40,Owls / 20,33,Foxes"],
  },
  detailHeading: {
    speaks: [
      [plus(LETTERED, "Score,30,45,22"), "skip Score"],
      [plus(TITLED, "Seat,30,45,22"), "skip Seat"],
    ],
    silent: [plus(TITLED, "Score,30,45,22"), plus(TITLED, "Seat,30,45,22", 2)],
  },
  ranks: { speaks: [[plus(LETTERED, "Sija,1,3,2"), "skip Sija"]], silent: [plus(LETTERED, "D,1,3,2")] },
  scoreBeforeRun: {
    options: { times: "clock" },
    speaks: [["Team,=,A,B / Owls,2,15,40", "skip ="]],
    silent: ["Team,A,B,Bonus / Owls,15,40,50"],
  },
  twoLinesEach: {
    speaks: [["Who,A,B / Owls,490,900 / ,00:05,00:25", /two lines/]],
    silent: ["Team,A,B / Owls,0:15,0:40 / ,0:05,0:25"],
  },
  boardWithoutTimes: {
    speaks: [
      ["Who,A,B / Owls,+1,+ / Yaks,+2,-1", /no times to replay/],
      ['Who,A,B / Owls,"490 / 00:05",-1', /points above their times/],
    ],
    silent: ["Team,A,B / Owls,+15,+40"],
  },
  blockTitle: {
    speaks: [["#,Team,A / 1,Owls,15 / Guests,, / -,Yaks,28", "skip Guests"]],
    silent: ["#,Team,A / 1,Owls,15 / 2,, / 3,Yaks,28"],
  },
  rowForEachProblem: {
    speaks: [["Team,Task,Min / Owls,A,5 / Owls,B,6 / Yaks,A,7 / Yaks,B,8", /each participant and problem/]],
    silent: ["Team,Group,Candy / Owls,A,5 / Foxes,B,6 / Yaks,A,7"],
  },
  colonAfterName: {
    speaks: [["Team: A,B / Owls: 5,6 / Yaks: 7,8", /a colon stands between/]],
    silent: ["Team,A / Re: 0,5 / Re: 1,6"],
  },
  transposed: {
    speaks: [
      [",Owls,Yaks / A,15,28 / B,40,31", "doubt A"],
      ["Problem,Owls,Yaks / A,15,28 / B,40,31", /down the side/],
    ],
    silent: ["Team,Candy,Maze / A,15,28 / B,40,31"],
  },
  secondTable: {
    speaks: [[`${LETTERED} / Team,D,E,F / Elks,9,50,80`, /second table/]],
    silent: [`${LETTERED} / Team,9,50,80`],
  },
  describesProblems: {
    speaks: [[`${LETTERED} / Difficulty,1,2,3`, "skip Difficulty"]],
    silent: [`${LETTERED} / Team Rating,9,50,80`],
  },
  summaryRows: {
    speaks: [[`${LETTERED} / Yhteensä,63,104,227`, "skip Yhteensä"]],
    silent: ["Team,A,B,C / Ida,10,20,30 / Ole,20,40,60 / Bo,30,60,90"],
  },
  summaryColumns: {
    speaks: [[plus(TITLED, "Yhteensä,117,148,129"), "skip Yhteensä"]],
    silent: [plus(LETTERED, "D,117,148,129")],
  },
  repeatedHeading: { speaks: [[plus(TITLED, "Maze,30,45,22"), "doubt Maze"]], silent: [TITLED] },
  outsideRun: {
    speaks: [[plus(LETTERED, "Bonus,30,45,22"), "doubt Bonus"]],
    silent: [plus(LETTERED, "E,30,45,22")],
  },
  knownWord: {
    speaks: [[plus(TITLED, "Score,30,45,22"), "doubt Score"]],
    silent: [plus(TITLED, "Task,30,45,22")],
  },
  falseTotal: {
    speaks: [[`${LETTERED} / Total,60,100,200`, /labelled as a summary/]],
    silent: [`${LETTERED} / Total Recall,30,45,80`],
  },
  noTimes: { speaks: [[`${LETTERED} / Elks,,,`, "doubt Elks"]], silent: [`${LETTERED} / Elks,-,-,-`] },
  namedLikeSummary: {
    speaks: [[`${LETTERED} / Max,25,45,80`, "doubt Max"]],
    silent: [`Team,A,B,C / Max,25,45,80 / ${TEAMS}`],
  },
  noName: { speaks: [[`${LETTERED} / ,25,45,80`, "doubt "]], silent: ["Team,A,B / ,5,6 / ,7,9"] },
  swallowedRows: {
    speaks: [['Team,A / "Owls,5,4 / Yaks",6', "doubt Owls,5,4\nYaks"]],
    silent: ['Team,A / "Night / Owls",6'],
  },
  repeatedName: { speaks: [[`${LETTERED} / owls,25,45,80`, "doubt owls"]], silent: [LETTERED] },
  pastScoreboard: {
    speaks: [[plus(LETTERED, "Penalty,137,148,129"), "doubt Penalty"]],
    silent: [plus(LETTERED, "Penalty,187,73,87")],
  },
};
