const TEAMS = "Owls,15,40,62 / Foxes,20,33,95 / Yaks,28,31,70";
const LETTERED = `Team,A,B,C / ${TEAMS}`;
const TITLED = `Team,Candy,Maze,Robots / ${TEAMS}`;

/** The table with one more column, last unless another place is given. */
const plus = (table, cells, at = 99) =>
  table
    .split(" / ")
    .map((row, index) => row.split(",").toSpliced(at, 0, cells.split(",")[index]).join())
    .join(" / ");

/** Tables, and the rows that head them. */
export const HEADER_EXAMPLES = {
  strongerHeader: [
    ["Made,by,the,coach / Team,1,2 / Owls,5,6", [1]],
    ["Season,2026 / Joukko,Candy / Owls,5", [1]],
    ["Host,Oslo / Joukko,Candy,Maze / Owls,5,6", [1]],
    ["Made,in,Oslo / Joukko,A,B / Owls,5,6", [1]],
  ],
  headerGoesOn: [
    [`Team,A,B,C / ,1,2,3 / ${TEAMS}`, [0, 1]],
    ["Team,A,B / ,Candy,Maze / Owls,5,6", [0, 1]],
    [`,A,B,C / Team,,, / ${TEAMS}`, [0, 1]],
    [`Team,A,B,C / unit,min,min,min / ${TEAMS}`, [0, 1]],
    [`Team,A,B,C / Nimi,Candy,Maze,Robots / ${TEAMS}`, [0, 1]],
  ],
};

/** `speaks` has a table and then its findings, or the refusal. */
export const RULE_EXAMPLES = {
  frameLine: {
    speaks: [
      [`${LETTERED} / -,-,-,-`, "skip -"],
      [`${LETTERED} / Duration,120`, "skip Duration"],
      [`${LETTERED} / ,,,,,Duration,120`, "skip Duration"],
    ],
    silent: [`${LETTERED} / Elks,-,-,-`, `${LETTERED} / Length,10,20,30`],
  },
  aboveHeader: { speaks: [[`Host,Oslo / ${LETTERED}`, "skip Host"]], silent: [LETTERED] },
  moreHeader: {
    speaks: [
      [`Team,A,B,C / ,Candy,Maze,Robots / ${TEAMS}`, "skip Candy"],
      [`${LETTERED} / team,A,B,C / Elks,9,50,80`, "skip team"],
    ],
    silent: [LETTERED, `${LETTERED} / Team,9,50,80`],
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
  leadingColumn: {
    options: { times: "clock" },
    speaks: [
      [plus(LETTERED, "Nro,7,8,9", 0), "skip Nro"],
      ["Team,=,A,B / Owls,2,15,40", "skip ="],
    ],
    silent: ["Candy,Maze,Team / 15,40,Owls / 20,33,Foxes", "Team,A,B,Bonus / Owls,15,40,50"],
  },
  detailHeading: {
    speaks: [
      [plus(LETTERED, "Score,30,45,22"), "skip Score"],
      [plus(TITLED, "Seat,30,45,22"), "skip in doubt Seat"],
    ],
    silent: [plus(TITLED, "Score,30,45,22"), plus(TITLED, "Seat,30,45,22", 2)],
  },
  places: {
    speaks: [
      [plus(LETTERED, "Sija,1,3,2"), "skip Sija"],
      [plus(TITLED, "Sija,1,3,2"), "doubt Sija"],
      [plus(`${TITLED} / Elks,9,52,81 / Emus,44,28,77`, "Sija,1,3,2,5,4"), "skip Sija"],
    ],
    silent: [plus(LETTERED, "D,1,3,2"), "Team,Candy,Maze / Owls,1,3 / Foxes,2,2 / Yaks,3,4"],
  },
  pastedBoard: {
    speaks: [
      ["Who,A,B / Owls,490,900 / ,00:05,00:25", /two lines/],
      ["Who,A,B / Owls,+1,+ / Yaks,+2,-1", /no times to replay/],
      ['Who,A,B / Owls,"490 / 00:05",-1', /points above their times/],
    ],
    silent: ["Team,A,B / Owls,0:15,0:40 / ,0:05,0:25", "Team,A,B / Owls,+15,+40"],
  },
  labelRow: {
    speaks: [
      ["#,Team,A / 1,Owls,15 / Guests,, / -,Yaks,28", "skip Guests"],
      [`${LETTERED} / Team,D,E,F / Elks,9,50,80`, /second table/],
      [`${LETTERED} / Difficulty,1,2,3`, "skip Difficulty"],
    ],
    silent: [
      "#,Team,A / 1,Owls,15 / 2,, / 3,Yaks,28",
      `${LETTERED} / Team,9,50,80`,
      `${LETTERED} / Team Rating,9,50,80`,
      LETTERED.replace("Foxes", "Difficulty"),
    ],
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
  summaryRows: {
    speaks: [
      [`${LETTERED} / Yhteensä,63,104,227`, "skip Yhteensä"],
      ["Team,A,B,C / Owls,15,40,60 / Foxes,20,35,95 / Yaks,25,30,70 / Paras,15,30,60", "doubt Paras"],
    ],
    silent: ["Team,A,B,C / Ida,10,20,30 / Ole,20,40,60 / Bo,30,60,90", `${LETTERED} / Elks,15,30,62`],
  },
  summaryColumns: {
    speaks: [
      [plus(TITLED, "Yhteensä,117,148,129"), "skip Yhteensä"],
      [plus(TITLED, "Nopein,15,20,28"), "doubt Nopein"],
    ],
    silent: [plus(LETTERED, "D,117,148,129"), plus(TITLED, "Dice,15,21,28")],
  },
  footers: {
    speaks: [
      [`${LETTERED} / ,,, / Ceza,20,, / Coach Ida,,,`, "skip in doubt Ceza", "skip Coach Ida"],
      [`${LETTERED} / Stand,3.10.2026,,`, "skip Stand"],
      [`${LETTERED} / Signed,Ida Berg,,`, "skip Signed"],
      [`${LETTERED} / * measured in the spring,,,`, "skip * measured in the spring"],
    ],
    silent: [`${LETTERED} / Elks,,,`, `${LETTERED} / Elks,20,,`, `${LETTERED} / ,,, / Elks,20,-,-`],
  },
  groupSummary: {
    speaks: [
      [`Team,A,B,C / Ants,11,20,52 / Bees,21,43,90 / Div 1 total,32,63,142 / ${TEAMS}`, "skip Div 1 total"],
    ],
    silent: [`Team,A,B,C / Ants,10,20,50 / Bees,20,40,90 / Cats,15,30,70 / ${TEAMS}`],
  },
  ownScore: {
    options: { duration: 120 },
    speaks: [[plus(plus(TITLED, "Ratk,3,2,2"), "Sakko,187,73,87"), "skip Ratk", "skip Sakko"]],
    silent: [plus(TITLED, "Dice,87,73,87")],
  },
  smallCounts: {
    speaks: [
      [plus(TITLED, "Lukukausi,3,5,7"), "doubt Lukukausi"],
      [plus(LETTERED, "Lukukausi,3,5,7"), "skip Lukukausi"],
    ],
    silent: [plus(TITLED, "Warmup,5,10,5"), plus(LETTERED, "D,3,5,7")],
  },
  beyondDuration: {
    options: { duration: 120 },
    speaks: [
      [plus(TITLED, "Dice,150,200,130"), "doubt Dice"],
      [plus(TITLED, "Luku,1400,1535,1670"), "skip Luku"],
    ],
    silent: [plus(TITLED, "Dice,150,200,110")],
  },
  nearConstant: {
    speaks: [[plus(`${TITLED} / Elks,9,72,141`, "Ikä,19,20,19,21"), "doubt Ikä"]],
    silent: [plus(TITLED, "Dice,30,30,30")],
  },
  outlier: {
    speaks: [
      [`${LETTERED} / Pisteet,150,250,400`, "doubt Pisteet"],
      [`${LETTERED} / ,,, / Taso,1,2,3`, "skip in doubt Taso"],
      [`${LETTERED} / ,,, / Tavoite,10,25,50`, "doubt Tavoite"],
    ],
    silent: [
      `${LETTERED} / Snails,50,80,170`,
      `${LETTERED} / ,,, / Elks,9,52,81 / Emus,44,28,77`,
      LETTERED.replaceAll(" / ", " / ,,, / "),
    ],
  },
  belowSummary: {
    speaks: [
      [`${LETTERED} / Average,21,35,76 / Tavoite,10,25,50`, "doubt Tavoite"],
      [`${LETTERED} / ,,, / Average,21,35,76 / Hajonta,7,5,17`, "skip in doubt Hajonta"],
    ],
    silent: [`Team,A,B,C / Average,21,35,76 / ${TEAMS}`],
  },
  oddOneOut: {
    speaks: [
      ["Team,A,B,C / Pisteet,100,100,200 / Owls,65,90,162 / Yaks,88,131,170", "doubt Pisteet"],
      [`${LETTERED} / Ceza,20,,`, "doubt Ceza"],
    ],
    silent: [
      "Team,A,B,C / Elks,100,100,200 / Owls,100,200,200 / Yaks,88,131,170",
      `${LETTERED} / Elks,20,-,-`,
    ],
  },
  repeatedHeading: { speaks: [[plus(TITLED, "Maze,30,45,22"), "doubt Maze"]], silent: [TITLED] },
  oddHeading: {
    speaks: [
      [plus(LETTERED, "Bonus,30,45,22"), "doubt Bonus"],
      [plus(TITLED, "Score,30,45,22"), "doubt Score"],
    ],
    silent: [
      plus(LETTERED, "E,30,45,22"),
      plus(TITLED, "Task,30,45,22"),
      plus(TITLED, "Two Sum,30,45,22", 1),
    ],
  },
  summaryName: {
    speaks: [
      [`${LETTERED} / Total,60,100,200`, /labelled as a summary/],
      [`${LETTERED} / Max,25,45,80`, "doubt Max"],
    ],
    silent: [`${LETTERED} / Total Recall,30,45,80`, `Team,A,B,C / Max,25,45,80 / ${TEAMS}`],
  },
  noTimes: { speaks: [[`${LETTERED} / Elks,,,`, "doubt Elks"]], silent: [`${LETTERED} / Elks,-,-,-`] },
  oddName: {
    speaks: [
      [`${LETTERED} / ,25,45,80`, "doubt "],
      ['Team,A / "Owls,5,4 / Yaks",6', "doubt Owls,5,4\nYaks"],
    ],
    silent: ["Team,A,B / ,5,6 / ,7,9", 'Team,A / "Night / Owls",6'],
  },
  repeatedName: { speaks: [[`${LETTERED} / owls,25,45,80`, "doubt owls"]], silent: [LETTERED] },
  pastScoreboard: {
    speaks: [[plus(LETTERED, "Penalty,137,148,129"), "doubt Penalty"]],
    silent: [plus(LETTERED, "Penalty,187,73,87")],
  },
};
