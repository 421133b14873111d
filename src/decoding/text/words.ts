// Every word that a table's reader knows. Letter case and accents do not count, and "_" stands for a space.

/** What a label can mean. Where a phrase has words of several meanings, the earliest here wins. */
export const LABELS = {
  duration: `duration length time_limit contest_time time_allowed durée durata duración duração dauer duur süre
    czas_trwania trvání délka durată időtartam kesto varighet varaktighet durasi thời_lượng длительность
    продолжительность длительность_тура тривалість مدة المدة مدت 时长 比赛时长 持续时间 比赛时间 時長 比賽時長 比賽時間
    持續時間 制限時間 競技時間 コンテスト時間 所要時間 대회_시간 대회시간 제한_시간 제한시간 경기_시간 진행_시간`,
  penalty:
    "penalty pénalité penalización penalidade penalità strafzeit kara штраф штрафное 罚时 罰時 ペナルティ 페널티 패널티",
  mean: `average averages avg mean moyenne promedio média medie durchschnitt mittelwert schnitt gemiddelde średnia
    průměr átlag keskiarvo ortalama rata_rata trung_bình среднее средний средняя середнє متوسط المتوسط میانگین 平均 平均值 平均値 평균`,
  count: `solved solves count résolus resueltos resolvidos gelöst anzahl rozwiązane решено 通过数 解题数 题数 解題數 正解数 해결`,
  sum: `total totals subtotal sum overall σ ∑ totale totaal somme suma soma somma summa summe gesamt insgesamt razem celkem
    összesen toplam jumlah tổng итого итог всего сумма разом всього сума مجموع المجموع جمع 合计 总计 总和 总时间 总用时 合計 總計 합계 총합`,
  rank: `rank ranking place position pos rang platz puesto lugar posición posição classement miejsce pořadí sıra
    hạng место місце ранг الترتيب رتبه 排名 名次 順位 순위 등수`,
  /** Numbers about a participant that are no times, and that nobody would call a problem. */
  detail: `rating elo seat timestamp notes comment comments remarks email phone coach captain member members dirt
    attempts tries stdev stddev sitzplatz asiento assento bemerkung bemerkungen notas notizen uwagi horodateur
    zeitstempel marca_temporal рейтинг примечание примечания комментарий тренер отметка_времени 座位 座位号 积分 备注 備註
    教练 队员 レート レーティング 座席 備考 タイムスタンプ 레이팅 좌석 비고 타임스탬프`,
  /** The same about a problem, so a row. */
  property: `difficulty difficulté dificultad dificuldade difficoltà schwierigkeit trudność weight weights topic topics tags
    author median solved_by сложность складність 难度 難度 難易度 난이도`,
  /** Often such a detail, but a problem could be called so too. */
  perhaps: `score points pts year age grade class group division level room table site date time note punkte puntos
    pontos punkty баллы очки группа класс курс 分数 得分 年级 得点 点数 점수`,
  affiliation: `university school college institution institute organization organisation affiliation club country city
    region université universidad universidade università universität uczelnia szkoła университет вуз школа город
    страна الجامعة دانشگاه 学校 大学 學校 大學 所属 학교 대학교 소속`,
  index: "# № id no nr n nº index idx number num номер 序号 编号 編號 番号 번호",
  problem: `problem problems task tasks question title titles problème problema problemas aufgabe zadanie úloha задача
    задачи задание 题目 题号 題目 問題 문제`,
  team: `team teams teamname équipe equipo equipa squadra mannschaft drużyna zespół tým csapat echipa takım joukkue lag tim
    đội команда команды команди فريق الفريق تیم 队伍 队名 队伍名称 团队 隊伍 隊名 チーム チーム名 팀 팀명`,
  person: `name names participant participants contestant contestants student students player players handle user username
    nickname who nom nombre nome naam navn namn nimi nama nazwa imię nazwisko jméno név isim tên participante teilnehmer
    uczestnik имя фио участник название учасник الاسم نام 姓名 名字 名称 选手 選手 名前 氏名 参加者 이름 참가자`,
  max: "max maximum slowest worst longest máximo massimo maks maksimum макс максимум 最大 最大值 最大値 최대",
  min: "min minimum fastest best shortest mínimo мин минимум 最小 最小值 最小値 최소",
};

/** Words that add nothing to a label, as in "Grand total" or "Durée du concours". */
export const FILLERS = `contest competition round grand all of the in per de du del do da des der di en em в
  concours concurso prova competencia wettbewerbs zawodów konkursu контеста соревнования олимпиады время`;

/** "Time" is Portuguese for team. */
export const TEAM_OVER_TEXT = "time times";

export const TIME_WORDS = "time zeit tijd temps tempo tiempo czas waktu время 时间 時間 시간";

/** By how many minutes each is. */
export const UNITS: [minutes: number, words: string][] = [
  [
    1,
    `m min mins minute minutes minuto minutos minuti minuten minut minuty perc mn dk dakika menit phút м мин минут минута
      минуты минутах хв хвилин دقيقة دقیقه 分 分钟 分鐘 分間 분 ' ′`,
  ],
  [
    60,
    `h hr hrs hour hours hora horas heure heures ora ore std stunde stunden uur godz godzin godziny saat jam giờ ч час
      часа часов часы часах год годин ساعة ساعات ساعت 时 小时 个小时 小時 時間 시간`,
  ],
  [1 / 60, "s sec secs second seconds sek sekunden segundos secondes с сек секунд 秒 초"],
];

/** What people write for "cannot solve it", besides a dash or nothing. */
export const UNSOLVABLE_MARKS =
  "/ x × ✗ ✘ ✕ ❌ х n/a n.a. na nan <na> null none ∞ +∞ inf infinity never dnf unsolved";
