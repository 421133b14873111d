const TEAMS = "Owls,15,40,62 / Foxes,20,33,95 / Yaks,28,31,70";
const LETTERED = `Team,A,B,C / ${TEAMS}`;
const TITLED = `Team,Candy,Maze,Robots / ${TEAMS}`;

/** The table with one more column, last unless another place is given. */
const plus = (table, cells, at = 99) =>
  table
    .split(" / ")
    .map((row, index) => row.split(",").toSpliced(at, 0, cells.split(",")[index]).join())
    .join(" / ");

/** Tables, and the row that heads each by that rule. */
export const HEADER_EXAMPLES = {
  cornerWord: [
    ["Made,by,the,coach / Team,1,2 / Owls,5,6", 1],
    ["Coder,Candy,Maze / Tim,50,60 / Owls,5,6", 0],
  ],
  widerRow: [["Host,Oslo / Joukko,Candy,Maze / Owls,5,6", 1]],
  wordsUnderNumbers: [["Season,2026 / Joukko,Candy / Owls,5", 1]],
  runUnderWords: [["Made,in,Oslo / Joukko,A,B / Owls,5,6", 1]],
};

const CLOCK = { times: "clock" };
const TWO_HOURS = { duration: 120 };

/**
 * `speaks` has a table and then its findings, or the refusal. A finding is "note" or "skip in doubt" for what is
 * passed over, or "doubt" for what is counted, and then its label.
 */
export const RULE_EXAMPLES = {
  columnNumbers: {
    speaks: [
      [`Team,A,B,C / ,1,2,3 / ${TEAMS}`, "note 1"],
      [`,Candy,Maze,Robots / Team,1,2,3 / ${TEAMS}`, "note Team"],
    ],
    silent: [`Team,A,B,C / Tim,1,2,3 / ${TEAMS}`],
  },
  wordsWithNoName: {
    speaks: [["Team,A,B / ,Candy,Maze / Owls,5,6", "note Candy"]],
    silent: ["Rank,Team,A,B / ,Rudolf,-,- / 1,Owls,5,6", "Rank,Team,A,B / ,Rudolf,, / 1,Owls,5,6"],
  },
  loneCorner: {
    speaks: [[`,A,B,C / Team,,, / ${TEAMS}`, "note Team"]],
    silent: [`Team,A,B,C / Tim,,, / ${TEAMS}`],
  },
  unitsRow: { speaks: [[`Team,A,B,C / unit,min,min,min / ${TEAMS}`, "note unit"]], silent: [LETTERED] },
  labelledTitles: {
    speaks: [["Team,A,B / Title,Candy,Maze / Owls,5,6", "note Title"]],
    silent: ["Team,A,B / Task,-,- / Owls,5,6"],
  },
  titlesUnderLetters: {
    speaks: [[`Team,A,B,C / Otsikko,Candy,Maze,Robots / ${TEAMS}`, "skip in doubt Otsikko"]],
    silent: ["Team,A,B,C / Elks,no,hard,skip / Owls,5,no,6"],
  },
  ruleOfDashes: { speaks: [[`${LETTERED} / -,-,-,-`, "note -"]], silent: [`${LETTERED} / Elks,-,-,-`] },
  besideTable: { speaks: [[`${LETTERED} / ,,,,,Duration,120`, "note Duration"]], silent: [LETTERED] },
  durationLine: {
    options: TWO_HOURS,
    speaks: [
      [`${LETTERED} / Duration,120`, "note Duration"],
      [`Duration,90 / ${LETTERED}`, "note Duration"],
      [`${LETTERED} / Length,45,,`, "skip in doubt Length"],
    ],
    silent: [`${LETTERED} / Length,10,20,30`, `${LETTERED} / Time Limit,45,, / Elks,9,50,80`],
  },
  title: { speaks: [[`Spring Cup / ${LETTERED}`, "note Spring Cup"]], silent: [`Host,Oslo / ${LETTERED}`] },
  lettersOverHeader: { speaks: [[`,1,2,3 / ${TITLED}`, "note 1"]], silent: [`,5,20,30 / ${TITLED}`] },
  aboveHeader: {
    speaks: [
      [`Host,Oslo / ${LETTERED}`, "note Host"],
      [`Points,10,20,30 / ${LETTERED}`, "note Points"],
      [`Elks,10,20,30 / ${LETTERED}`, "skip in doubt Elks"],
    ],
    silent: [LETTERED],
  },
  headerAgain: {
    speaks: [[`${LETTERED} / team,A,B,C / Elks,9,50,80`, "note team"]],
    silent: [`${LETTERED} / Team,9,50,80`],
  },
  wrongSeparator: {
    speaks: [[`${LETTERED} / Elks;9;50;80`, /alone on its line/]],
    silent: [`${LETTERED} / Made in 2026`],
  },
  loneCell: {
    speaks: [
      [`${LETTERED} / Made by the coach`, "note Made by the coach"],
      [`Team,A,B,C / Rudolf / ${TEAMS}`, "skip in doubt Rudolf"],
    ],
    silent: [`${LETTERED} / Elks,,,`],
  },
  rowForEachProblem: {
    speaks: [["Team,Task,Min / Owls,A,5 / Owls,B,6 / Yaks,A,7 / Yaks,B,8", /each participant and problem/]],
    silent: ["Team,Group,Candy / Owls,A,5 / Foxes,B,6 / Yaks,A,7"],
  },
  colonAfterName: {
    speaks: [["Team: A,B / Owls: 5,6 / Yaks: 7,8", /a colon stands between/]],
    silent: ["Team,A / Re: 0,5 / Re: 1,6"],
  },
  timeInName: {
    speaks: [
      ["Team,A,B / Owls: 90, 10 / Yaks: 20, 30", "doubt Owls: 90"],
      ["Team,Candy,Maze / Owls 90 min,10 / Yaks -,30", "doubt Owls 90 min"],
    ],
    silent: [
      "Team,A,B / Team 1,10 / Team 2,30",
      "Team,A,B / Owls 90,10,- / Yaks 20,30,",
      "Team,A,B / Owls 9,10 / Yaks,30",
    ],
  },
  transposed: {
    speaks: [
      [",Owls,Yaks / A,15,28 / B,40,31", "doubt A"],
      ["Problem,Owls,Yaks / A,15,28 / B,40,31", /down the side/],
    ],
    silent: ["Team,Candy,Maze / A,15,28 / B,40,31"],
  },
  durationColumn: {
    options: TWO_HOURS,
    speaks: [
      [plus(TITLED, "Duration,120,120,120"), "note Duration"],
      [plus(TITLED, "Duration,30,45,22"), "skip in doubt Duration"],
    ],
    silent: [plus(TITLED, "Length,30,45,22")],
  },
  textColumn: {
    speaks: [[plus(TITLED, "Koulu,North,South,East"), "note Koulu"]],
    silent: [plus(TITLED, "Dice,25,soon,50"), plus(LETTERED, "D,soon,soon,soon")],
  },
  emptyColumn: {
    speaks: [[plus(LETTERED, "Muuta,,,"), "note Muuta"]],
    silent: [plus(TITLED, "Dice,,,"), plus(LETTERED, "D,,,")],
  },
  beforeNames: {
    speaks: [
      [plus(LETTERED, "Nro,1,2,3", 0), "note Nro"],
      [plus(LETTERED, "Seat,17,8,29", 0), "note Seat"],
      [plus(LETTERED, "Nro,17,8,29", 0), "skip in doubt Nro"],
    ],
    silent: ["Candy,Maze,Team / 15,40,Owls / 20,33,Foxes"],
  },
  boardsScore: {
    options: CLOCK,
    speaks: [
      ["Team,Score,A,B / Owls,2,15,40", "note Score"],
      ["Team,Time,Candy,Maze / Owls,55,15,40", "skip in doubt Time"],
    ],
    silent: ["Team,A,B,Bonus / Owls,15,40,50", "Team,A,B,C,D,E,X / Owls,15,40,50,60,70,80"],
  },
  listedAgain: {
    options: CLOCK,
    speaks: [["#,Team,A / 2,Owls,15 / 1,Owls,15", "note Owls"]],
    silent: ["#,Team,A / 1,Owls,15 / 2,Owls,16", "#,Team,A / 1,Owls,15 / 2,Owls,15"],
  },
  problemStatistics: {
    options: CLOCK,
    speaks: [["Team,A,B / Owls,1/15,2/40 / Yaks,1/30,1/-- / Summary,2/15/2,3/40/1", "note Summary"]],
    silent: ["Team,A,B / Owls,1/15,2/40 / Yaks,1/30,1/--"],
  },
  judgeHeadings: {
    speaks: [["n,m,h / 2,2,60 / 10,20 / 30,40", /judge text under the headings/]],
    silent: ["n,A,B / 1,20,60 / 2,10,20"],
  },
  boardsFooters: {
    options: CLOCK,
    speaks: [["#,Team,Solved,A,B / 1,Owls,2,15,40 / ,Runs,,31,52", "note Runs"]],
    silent: ["#,Team,Solved,A,B / 1,Owls,2,15,40 / ,Yaks,,3,"],
  },
  labelOutsideRun: {
    speaks: [
      [plus(LETTERED, "Score,30,45,22"), "note Score"],
      [LETTERED.replace("B", "Score"), "skip in doubt Score"],
    ],
    silent: [plus(TITLED, "Score,30,45,22")],
  },
  detailBesideTitles: {
    options: TWO_HOURS,
    speaks: [
      [plus(TITLED, "Seat,30,45,22"), "skip in doubt Seat"],
      [plus(TITLED, "Rating,1400,1535,1670"), "note Rating"],
      [plus(TITLED, "Solved,3,3,3"), "note Solved"],
    ],
    silent: [plus(TITLED, "Score,30,45,22"), plus(TITLED, "Seat,30,45,22", 2)],
  },
  twoLinesEach: {
    speaks: [["Who,A,B / Owls,490,900 / ,00:05,00:25", /two lines/]],
    silent: ["Team,A,B / Owls,0:15,0:40 / ,0:05,0:25"],
  },
  pointsOverTimes: {
    speaks: [['Who,A,B / Owls,"490 / 00:05",-1', /points above their times/]],
    silent: [LETTERED],
  },
  onlyTries: {
    speaks: [["Who,A,B / Owls,+1,+ / Yaks,+2,-1", /no times to replay/]],
    silent: ["Team,A,B / Owls,+15,+40"],
  },
  footers: {
    speaks: [
      [`${LETTERED} / ,,, / Ceza,20,, / Coach Ida,,,`, "skip in doubt Ceza", "note Coach Ida"],
      [`${LETTERED} / ,,, / Penalty,20,,`, "note Penalty"],
      [`${LETTERED} / Penalty:,20,,`, "note Penalty:"],
      [`${LETTERED} / Penalty,20,,`, "skip in doubt Penalty"],
      [`${LETTERED} / Elks,30,-,- / Penalty,20`, "skip in doubt Penalty"],
      ["#,Team,A,B / 1,Owls,15,40 / 2,Yaks,20,30 / Room,204", "note 204"],
      [`Team,A,B,C / Rudolf,50,, / ${TEAMS} / Kara,25,,`, "skip in doubt Kara"],
      [`${LETTERED} / Stand,3.10.2026,,`, "note Stand"],
      [`${LETTERED} / Signed,Ida Berg,,`, "note Signed"],
      [`${LETTERED} / * measured in the spring,,,`, "note * measured in the spring"],
    ],
    silent: [
      `${LETTERED} / Elks,,,`,
      `${LETTERED} / Elks,20,,`,
      `${LETTERED} / ,,, / Elks,20,-,-`,
      "#,Team,A,B / 1,Owls,15,40 / 2,Kara,25,",
      "Team,A,B,Total / Owls,15,40,55 / Yaks,20,30,50 / Kara,,,0",
    ],
  },
  blockTitle: {
    speaks: [["#,Team,A / 1,Owls,15 / Guests,, / -,Yaks,28", "note Guests"]],
    silent: ["#,Team,A / 1,Owls,15 / 2,, / 3,Yaks,28"],
  },
  secondHeader: {
    speaks: [[`${LETTERED} / Team,D,E,F / Elks,9,50,80`, /second table/]],
    silent: [`${LETTERED} / Team,9,50,80`],
  },
  labelBesideWords: {
    speaks: [[`${LETTERED} / Topic,graphs,greedy,math`, "note Topic"]],
    silent: [`${LETTERED} / Elks,no,no,no`],
  },
  aboutProblems: {
    speaks: [
      [`${LETTERED} / Difficulty,1,2,3`, "skip in doubt Difficulty"],
      [`${LETTERED} / ,,, / Difficulty,1,2,3`, "note Difficulty"],
      ["Team,A,B / Owls,15,40 / Foxes,20,33 / Yaks,28,31 / Median,20,33", "note Median"],
      ["Team,A,B / Owls,15,40 / Foxes,20,33 / Yaks,28,31 / Median,20,40", "skip in doubt Median"],
    ],
    silent: [`${LETTERED} / Team Rating,9,50,80`, LETTERED.replace("Foxes", "Difficulty")],
  },
  places: {
    speaks: [
      [plus(LETTERED, "Sija,1,3,2"), "note Sija"],
      [plus(TITLED, "Sija,1,3,2"), "doubt Sija"],
      [plus(`${TITLED} / Elks,9,52,81 / Emus,44,28,77`, "Sija,1,3,2,5,4"), "note Sija"],
    ],
    silent: [plus(LETTERED, "D,1,3,2"), "Team,Candy,Maze / Owls,1,3 / Foxes,2,2 / Yaks,3,4"],
  },
  summaryRows: {
    speaks: [
      [`${LETTERED} / Yhteensä,63,104,227`, "note Yhteensä"],
      // This average has between 9 and 14 bits of evidence: enough for a doubt, and too few to drop a team.
      ["Team,A,B,C / Owls,11,40,62 / Foxes,21,33,71 / Yaks,16,47,80 / Elks,16,40,71", "doubt Elks"],
      ["Team,A,B,C / Owls,15,40,60 / Foxes,20,35,95 / Yaks,25,30,70 / Paras,15,30,60", "doubt Paras"],
    ],
    silent: ["Team,A,B,C / Ida,10,20,30 / Ole,20,40,60 / Bo,30,60,90", `${LETTERED} / Elks,15,30,62`],
  },
  summaryColumns: {
    speaks: [
      [plus(TITLED, "Yhteensä,117,148,129"), "note Yhteensä"],
      [plus(TITLED, "Nopein,15,20,28"), "doubt Nopein"],
    ],
    silent: [plus(LETTERED, "D,117,148,129"), plus(TITLED, "Dice,15,21,28")],
  },
  groupSummary: {
    speaks: [
      [`Team,A,B,C / Ants,11,20,52 / Bees,21,43,90 / Div 1 total,32,63,142 / ${TEAMS}`, "note Div 1 total"],
    ],
    silent: [`Team,A,B,C / Ants,10,20,50 / Bees,20,40,90 / Cats,15,30,70 / ${TEAMS}`],
  },
  ownScore: {
    options: TWO_HOURS,
    speaks: [[plus(plus(TITLED, "Ratk,3,2,2"), "Sakko,187,73,87"), "note Ratk", "note Sakko"]],
    silent: [plus(TITLED, "Dice,87,73,87")],
  },
  smallCounts: {
    speaks: [
      [plus(TITLED, "Lukukausi,3,5,7"), "doubt Lukukausi"],
      [plus(LETTERED, "Warm-up,3,5,7"), "skip in doubt Warm-up"],
    ],
    silent: [plus(TITLED, "Warmup,5,10,5"), plus(LETTERED, "D,3,5,7")],
  },
  equalsDuration: {
    options: TWO_HOURS,
    speaks: [
      [plus(LETTERED, "Kesto2,120,120,120"), "note Kesto2"],
      [plus(TITLED, "Dice,120,120,120"), "doubt Dice"],
    ],
    silent: [plus(TITLED, "Dice,120,120,110")],
  },
  beyondDuration: {
    options: TWO_HOURS,
    speaks: [
      [plus(TITLED, "Dice,150,200,130"), "doubt Dice"],
      [plus(TITLED, "Luku,1400,1535,1670"), "note Luku"],
    ],
    silent: [plus(TITLED, "Dice,150,200,110")],
  },
  nearConstant: {
    speaks: [[plus(`${TITLED} / Elks,9,72,141`, "Ikä,19,20,19,21"), "doubt Ikä"]],
    silent: [plus(TITLED, "Dice,30,30,30")],
  },
  repeatedHeading: { speaks: [[plus(TITLED, "Maze,30,45,22"), "doubt Maze"]], silent: [TITLED] },
  timesForHeadings: {
    options: TWO_HOURS,
    speaks: [[`Tim,50,20,45 / ${TEAMS}`, "doubt Tim"]],
    silent: [`Team,1,2,3 / ${TEAMS}`, `Team,1000,2557,1846 / ${TEAMS}`],
  },
  breaksRun: {
    speaks: [[plus(LETTERED, "Bonus,30,45,22"), "doubt Bonus"]],
    silent: [plus(LETTERED, "E,30,45,22")],
  },
  suspectTitle: {
    speaks: [[plus(TITLED, "Score,30,45,22"), "doubt Score"]],
    silent: [plus(TITLED, "Task,30,45,22"), plus(TITLED, "Two Sum,30,45,22", 1)],
  },
  falseTotal: {
    speaks: [[`${LETTERED} / Total,60,100,200`, /labelled as a summary/]],
    silent: [`${LETTERED} / Total Recall,30,45,80`],
  },
  summaryName: {
    speaks: [[`${LETTERED} / Max,25,45,80`, "doubt Max"]],
    silent: [`Team,A,B,C / Max,25,45,80 / ${TEAMS}`],
  },
  noTimes: { speaks: [[`${LETTERED} / Elks,,,`, "doubt Elks"]], silent: [`${LETTERED} / Elks,-,-,-`] },
  noName: { speaks: [[`${LETTERED} / ,25,45,80`, "doubt "]], silent: ["Team,A,B / ,5,6 / ,7,9"] },
  rowsInName: {
    speaks: [['Team,A / "Owls,5,4 / Yaks",6', "doubt Owls,5,4\nYaks"]],
    silent: ['Team,A / "Night / Owls",6'],
  },
  setOff: {
    speaks: [
      [`${LETTERED} / ,,, / Taso,1,2,3`, "skip in doubt Taso"],
      [`${LETTERED} / ,,, / Tavoite,10,25,50`, "doubt Tavoite"],
    ],
    silent: [`${LETTERED} / ,,, / Elks,9,52,81 / Emus,44,28,77`, LETTERED.replaceAll(" / ", " / ,,, / ")],
  },
  outOfScale: {
    speaks: [[`${LETTERED} / Pisteet,150,250,400`, "doubt Pisteet"]],
    silent: [`${LETTERED} / Snails,50,80,170`],
  },
  belowSummary: {
    speaks: [
      [`${LETTERED} / Average,21,35,76 / Tavoite,10,25,50`, "doubt Tavoite"],
      [`${LETTERED} / ,,, / Average,21,35,76 / Hajonta,7,5,17`, "skip in doubt Hajonta"],
    ],
    silent: [`Team,A,B,C / Average,21,35,76 / ${TEAMS}`],
  },
  roundNumbers: {
    speaks: [["Team,A,B,C / Pisteet,100,100,200 / Owls,65,90,162 / Yaks,88,131,170", "doubt Pisteet"]],
    silent: ["Team,A,B,C / Elks,100,100,200 / Owls,100,200,200 / Yaks,88,131,170"],
  },
  loneNumber: {
    speaks: [
      [`${LETTERED} / Ceza,20,,`, "doubt Ceza"],
      [`${LETTERED} / Elks,30,-,- / Ceza,20,,`, "doubt Ceza"],
    ],
    silent: [`${LETTERED} / Elks,20,-,-`],
  },
  repeatedName: { speaks: [[`${LETTERED} / owls,25,45,80`, "doubt owls"]], silent: [LETTERED] },
  pastScoreboard: {
    speaks: [[plus(LETTERED, "Penalty,137,148,129"), "doubt Penalty"]],
    silent: [plus(LETTERED, "Penalty,187,73,87")],
  },
};
