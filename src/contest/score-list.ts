import { IntList } from "../lists/int-list.ts";
import type { Score } from "./score.ts";

const PENALTY_SPLIT = 2 ** 30;

/** Scores in 16 bytes each, where objects would take four times that. */
export class ScoreList {
  private readonly fields = new IntList();

  push({ solved, penalty, lastSolve }: Score): void {
    this.fields.push(solved);
    this.fields.push(Math.floor(penalty / PENALTY_SPLIT));
    this.fields.push(penalty % PENALTY_SPLIT);
    this.fields.push(lastSolve);
  }

  pop(): Score | undefined {
    if (this.fields.length === 0) return undefined;
    this.fields.length -= 4;
    const { items, length: at } = this.fields;
    return {
      solved: items[at],
      penalty: items[at + 1] * PENALTY_SPLIT + items[at + 2],
      lastSolve: items[at + 3],
    };
  }
}
