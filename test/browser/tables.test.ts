// The table model, held to where Chromium draws each cell of generated markup.
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { pageBook } from "../../src/input/web-page/html.ts";
import { openPage } from "./chromium.ts";

const SIZE = 400;
const oneOf = (...options) => fc.constantFrom(...options);
const joined = (...parts) => fc.tuple(...parts).map((pieces) => pieces.join(""));
const some = (part, maxLength) => fc.array(part, { minLength: 1, maxLength }).map((all) => all.join(""));

const content = some(
  oneOf(
    ...["Ada", " Zo&euml; ", "a &amp b", "x\n y", "<br>", "<p>para", "<div>block</div>", "<!-- <td> -->"],
    ...["<b>bold", "</b>", "<a><i>mis</a>nested</i>", "<b><p>moved</b>on", "</span>", "<img alt=no>"],
    ...["<span hidden>key</span>", '<i style="color:red; DISPLAY: none">key</i>', "<script>'<td>'</script>"],
    ...['<u style="visibility:hidden">key</u>', "<svg><title/></svg>", "<template><td>key</template>"],
    ...["<table><td>in<td>ner<tr><td>most</table>", "<pre>two\nlines</pre>", "<style>i{}</style>"],
  ),
  3,
);
const cell = joined(
  oneOf("<td", "<td", "<TH"),
  oneOf("", "", "", " colspan=2", " colspan=0", ' colspan=" 3px"', " colspan=-1"),
  oneOf("", "", "", " rowspan=2", " rowspan=0", " rowspan=9", " rowspan=x"),
  oneOf(...Array(9).fill(">"), " hidden>", ' style="visibility: hidden">'),
  content,
  oneOf("", "</td>", "</th>"),
);
const row = joined(oneOf("<tr>", "<tr>", "", "stray<tr>"), some(cell, 4), oneOf("", "</tr>"));
// parse5 lets a stray </tbody> end a row of the head, so a group ends with its own tag or none.
const group = fc
  .tuple(oneOf("", "tbody", "thead", "tfoot"), some(row, 3), fc.boolean())
  .map(([tag, rows, isClosed]) => (tag ? `<${tag}>${rows}${isClosed ? `</${tag}>` : ""}` : rows));
const markup = joined(oneOf("<!doctype html>", ""), oneOf("<table>", "<b><table>"), some(group, 3));

/** Each cell as its row, its column and its lines, from where it is drawn once all have one size. */
function drawn([html, size]) {
  document.open();
  document.write(html);
  document.close();
  const table = document.querySelector("table");
  table.style = `table-layout: fixed; border-spacing: 0; width: ${99 * size}px`;
  table.insertAdjacentHTML("afterbegin", `<colgroup><col span=99 width=${size}></colgroup>`);
  for (const row of table.rows) row.style.height = `${size}px`;
  const [whole, cells] = [table.getBoundingClientRect(), [...table.rows].flatMap((row) => [...row.cells])];
  return cells.flatMap((cell) => {
    const { top, left, width } = cell.getBoundingClientRect();
    const place = [top - whole.top, left - whole.left].map((offset) => Math.round(offset / size));
    // biome-ignore lint/performance/useDomNodeTextContent: the rendered text is what is compared.
    return width > 0 ? [[...place, cell.innerText]] : [];
  });
}

const listed = (cells) =>
  cells
    .map(([row, column, text]) => [
      row,
      column,
      text
        .replace(/\s*\n\s*/g, "\n")
        .replace(/[ \t]+/g, " ")
        .trim(),
    ])
    .filter(([, , text]) => text)
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);

test("every cell stands where Chromium draws it, with the text that it shows", async () => {
  const page = await openPage();
  await fc.assert(
    fc.asyncProperty(markup, async (table) => {
      const html = `${table}</table><table><td>next</table>`;
      const [{ cells, hiddenColumns }] = pageBook(html).tabs;
      // A hidden column is kept, to be told of.
      const ours = cells.flatMap((row, down) =>
        [...row].filter((_, at) => !hiddenColumns.has(at)).map((text = "", across) => [down, across, text]),
      );
      expect(listed(ours)).toEqual(listed(await page.evaluate(drawn, [html, SIZE])));
    }),
    { numRuns: 1000 },
  );
});
