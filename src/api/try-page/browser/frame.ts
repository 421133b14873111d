// The frame that shows the scoreboard. It is as tall as its page, so only the outer one scrolls.
import { byId } from "./dom.ts";

const frame = byId<HTMLIFrameElement>("board");
const STYLE = `
main { padding: 0 .75rem 1rem }
main > h1, main > h1 + .note, section:only-of-type > h2:not(:has(bdi)) { display: none }
.board button { all: unset; outline: revert; cursor: pointer }
.warnings button { max-width: 100%; font: inherit; cursor: pointer }
tbody tr:has(th) { cursor: pointer }
.board .choose { text-decoration: underline dotted }
.board .leave { min-width: 1.5rem; min-height: 1.5rem; color: var(--faint); text-align: center }
.name:has(.leave) { padding-right: 1.5rem }
.name .leave { position: absolute; top: .3rem; right: 0 }
.problem .leave { display: block; margin: auto }`;

export function fitFrame(atLeast = 0): void {
  frame.style.height = `${Math.max(atLeast, (frame.contentDocument?.documentElement.offsetHeight ?? 0) + 3)}px`;
}

const boards = (): Element[] => Array.from(frame.contentDocument?.querySelectorAll(".board") ?? []);

/** After a click, nothing may move: the boards stay scrolled as they were, and the frame does not shrink. */
export function fillFrame(html: string, isAfterClick: boolean, finish: (page: Document) => void): void {
  const [sideways, height] = isAfterClick
    ? [boards().map((it) => it.scrollLeft), frame.offsetHeight]
    : [[], 0];
  frame.onload = () => {
    const page = frame.contentDocument as Document;
    page.head.append(Object.assign(page.createElement("style"), { textContent: STYLE }));
    finish(page);
    fitFrame(height);
    for (const [at, board] of boards().entries()) board.scrollLeft = sideways[at] ?? 0;
  };
  Object.assign(frame, { srcdoc: html, hidden: false });
}
