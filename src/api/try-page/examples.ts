/** What the page offers, by name. It opens on the first. The others are the files in examples/. */
export const EXAMPLES: Record<string, string> = {
  "Small table": `Duration,120
Team,A,B,C
Rudolf,20,15,110
Zoë,90,-,100
Amir,40,40,40
`,
  "Team sheet": `Duration,300
Team,A,B,C,D,E,F,G,H
Rudolf,20,15,110,45,-,70,35,95
Zoë & the Zeros,12,25,60,40,150,55,30,80
"Sort, Then Think",18,10,95,65,-,50,28,
東京 Segment Trees,25,20,45,38,120,90,42,60
فريق النجوم,30,22,-,50,85,75,40,130
Off by One,15,35,140,80,,100,55,
Łódź Lambdas,40,18,75,,160,65,90,110
`,
  "Past scoreboard": `Duration,300
Rank,Team,Score,Penalty,A 5/6,B 5/6,C 3/7,D 2/9
1,Night Herons,4,514,0:21:40,0:48:05,2:35:50 (-1),4:10:12 (-1)
2,Paper Tigers,4,655,1:32:18,1:49:44,1:20:09,4:54:30 (-4)
3,Lazy Segments,3,296,0:34:02,1:11:27 (-1),2:51:55,(-2)
4,Iron Snails,2,230,2:02:48,1:48:13,(-3),
5,Quiet Storm,2,322,0:58:36 (-1),4:04:21,,
`,
  "Judge sample": `5
3 3 120
20 15 110
90 90 100
40 40 40
2 1 120
30
30
1 3 120
10 20 30
3 2 27
8 9
10 7
10 8
3 3 15
7 2 6
7 5 4
1 9 8
`,
};
