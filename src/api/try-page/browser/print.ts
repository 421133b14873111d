// A browser cuts a frame into pages without regard for its rows. So on paper, the scoreboard's own HTML takes the page's place.
import { byId } from "./dom.ts";

/** On the screen, a button ends these messages. */
const STYLE = "<style>[data-deed]::after { content: attr(data-deed) }</style>";

export function putOnPaper(html: string | undefined): void {
  takeOffPaper();
  if (!html) return;
  const paper = document.createElement("div");
  paper.id = "paper";
  // A shadow root keeps the form's styles away from it.
  paper.attachShadow({ mode: "open" }).innerHTML = html + STYLE;
  document.body.append(paper);
}

export function takeOffPaper(): void {
  byId("paper")?.remove();
}
