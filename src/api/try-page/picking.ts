/// <reference lib="dom" />

/**
 * Runs in the browser, like `startPage`. Makes each name on a scoreboard a button, which reports its contest and
 * its position in the standings. The name as shown would not do: it may be cut short, or shared.
 */
export function offerNames(board: Document, pick: (contest: number, position: number) => void): void {
  for (const [contest, body] of board.querySelectorAll("tbody").entries()) {
    let passed = 0;
    for (const row of body.rows) {
      const cell = row.querySelector("th");
      const position = passed;
      passed += cell ? 1 : Number(row.textContent?.replace(/\D/g, ""));
      if (!cell) continue;
      const button = board.createElement("button");
      button.title = "Choose this participant";
      button.style.cssText =
        "all: unset; outline: revert; cursor: pointer; text-decoration: underline dotted";
      button.append(...cell.childNodes);
      cell.append(button);
      row.style.cursor = "pointer";
      row.addEventListener("click", () => pick(contest, position));
    }
  }
}
