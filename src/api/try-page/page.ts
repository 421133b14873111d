import { FORMAT_NAMES } from "../../output/formats.ts";
import { BASE_STYLE, WARNINGS_STYLE } from "../../output/html/style.ts";
import { fields } from "./fields.ts";
import { startPage } from "./script.ts";

const SAMPLE = `5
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
`;

const STYLE = `${BASE_STYLE}${WARNINGS_STYLE}
a { color: var(--accent) }
form { display: grid; grid-template-columns: 1fr 18rem; gap: 1rem; margin: 1rem 0 }
form div { display: grid; gap: .6rem; align-content: start; min-width: 0 }
label { display: grid; gap: .2rem; font-size: .9rem; font-weight: 600 }
textarea, input, select, button { min-width: 0; padding: .45rem .6rem; border: 1px solid var(--faint); border-radius: 6px;
  background: var(--page); color: inherit; font: 1rem system-ui, sans-serif }
::placeholder { color: var(--faint) }
textarea, pre { font: .9rem/1.35 ui-monospace, monospace }
textarea { height: 16rem; resize: vertical }
button { background: var(--panel); cursor: pointer }
#show { border-color: var(--accent); background: var(--accent); color: var(--page); font-weight: 600 }
fieldset { display: flex; gap: .4rem; margin: 0; padding: 0; border: 0 }
fieldset button { flex: 1 }
legend { padding: 0 0 .2rem; font-size: .9rem; font-weight: 600 }
#error { padding: .1rem 1rem; border-left: 4px solid var(--accent); background: var(--panel); overflow-wrap: anywhere }
pre { white-space: pre-wrap }
iframe { width: 100%; border: 1px solid var(--line); border-radius: 6px }
@media (max-width: 44rem) { form { grid-template-columns: 1fr } }
`;

/** The page at `GET /`. */
export const TRY_PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Rudolf</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
<main>
<h1>Rudolf</h1>
<p class="note">Predicted solve times in, ICPC-style standings out. Programs can use the <a id="api" href="openapi.json">API</a>.</p>
<form id="form">
  <div>
    <label>A table, judge text or JSON <textarea id="text" spellcheck="false" wrap="off">${SAMPLE}</textarea></label>
    <label>Or choose a file, such as a workbook, or drop one on this page <input id="file" type="file"></label>
  </div>
  <div>
    ${fields(true)}
    <details><summary>More options</summary><div>${fields(false)}</div></details>
    <button id="show">Show the scoreboard</button>
    <fieldset><legend>Download as</legend>
      ${FORMAT_NAMES.map((format) => `<button data-format="${format}">${format}</button>`).join("")}
    </fieldset>
  </div>
</form>
<p id="status" class="note" role="status"></p>
<div id="error" role="alert" hidden><p id="message"></p><pre id="line"></pre></div>
<div id="warnings" class="warnings" role="note" hidden><strong>Check how the input was read</strong><ul id="notes"></ul></div>
<iframe id="board" title="Scoreboard" sandbox="allow-same-origin" hidden></iframe>
</main>
<script>(${startPage})()</script>
</html>
`;
