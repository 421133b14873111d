import { figure } from "../messages/phrases.ts";

const QUIET_MS = 1000;
const REDRAW_MS = 200;
const ERASE_LINE = "\r\x1b[K";

/** One line on standard error, if that is a terminal and the work has taken over a second. */
export class Progress {
  private nextDraw = Date.now() + QUIET_MS;
  private isShown = false;

  show(verb: string, bytes: number, total?: number): void {
    if (Date.now() < this.nextDraw || !process.stderr.isTTY) return;
    this.nextDraw = Date.now() + REDRAW_MS;
    this.isShown = true;
    const share = total ? ` (${Math.floor((bytes / total) * 100)}%)` : "";
    process.stderr.write(`${ERASE_LINE}${verb} ${figure(Math.round(bytes / 1e6))} MB${share}`);
  }

  erase(): void {
    if (this.isShown) process.stderr.write(ERASE_LINE);
    this.isShown = false;
  }
}
