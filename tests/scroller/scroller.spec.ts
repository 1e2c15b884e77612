import { repeat } from "../support/markup.ts";
import { pixelsAt } from "../support/pixels.ts";
import { chromiumOnly, expect, test } from "../support/test.ts";

const prose = "The steps through the wood are slippery after rain, and the rail is loose.";
const table = (cells: string[]) =>
  `<table><thead><tr>${repeat(cells.length, () => "<th>H")}<tbody><tr><td>${cells.join("<td>")}</table>`;

test("on a phone, short cells are narrow, prose has room, and figures keep to one line", async ({
  open,
  tab,
}) => {
  await open(table(["7", "2031-05-04", "1 234 567", "12.5 ms", prose, "84"]), { width: 360 });
  const [cells, lines, heads] = await tab.evaluate(() => [
    boxes("td"),
    $$("td").map((cell) => Math.round(textBox(cell).height / 21)),
    boxes("th"),
  ]);
  expect([cells[0].width < 40, cells[5].width < 45, cells[4].width > 180]).toEqual([
    true,
    true,
    true,
  ]);
  expect(lines.map((count) => count > 1)).toEqual([false, false, false, false, true, false]);
  expect(heads.map(({ left }) => left)).toBeNear(cells.map(({ left }) => left));
});

test("on a phone, a table of short cells fills the width and doesn't scroll", async ({
  open,
  tab,
}) => {
  await open(table(["a", "12", "34", "56", "78", "90"]), { width: 360 });
  expect(
    await tab.evaluate(() => [
      $("table").scrollWidth - $("table").clientWidth,
      boxes("td")[5].right - box("table").right,
    ]),
  ).toBeNear([0, 0]);
});

test("on a phone it is still a table to a screen reader", chromiumOnly, async ({ open, tab }) => {
  await open(table(["a", "b", "c", "d"]), { width: 360 });
  const { nodes } = await (
    await tab.context().newCDPSession(tab)
  ).send("Accessibility.getFullAXTree");
  expect(
    ["table", "row", "columnheader", "cell"].map(
      (role) => nodes.filter((node) => !node.ignored && node.role.value === role).length,
    ),
  ).toEqual([1, 2, 4, 4]);
});

for (const width of [360, 900]) {
  test(`cells under a spanning head line up with their columns at ${width} px`, async ({
    open,
    tab,
  }) => {
    await open(
      '<table><thead><tr><th rowspan="2">A<th colspan="2">B<th rowspan="2">C<tr><th id="head">D<th>E<tbody><tr><td>a<td id="cell">d<td>e<td>c</table>',
      { width },
    );
    expect(await tab.evaluate(() => textBox("#head").left - textBox("#cell").left)).toBeNear(0);
  });
}

for (const dir of ["ltr", "rtl"] as const) {
  for (const [markup, width] of [
    [table(Array(12).fill("wide_cell_of_text")), 500],
    [table(["a", "long_".repeat(60)]), 700],
    [`<pre>${"&nbsp;".repeat(300)}\n\n</pre>`, 500],
  ] as const) {
    test(`a ${markup.slice(1, 4)} shades each edge that has more beyond it, at ${width} px, ${dir}`, async ({
      run,
      tab,
    }) => {
      await run(markup, { dir, width, style: "th, td { color: transparent }" });
      const shaded = async (share: number) => {
        const { left, right, top } = await tab.evaluate(async (part) => {
          const scroller = $("table, pre");
          scroller.scrollLeft =
            (scroller.scrollWidth - scroller.clientWidth) *
            part *
            (document.dir === "rtl" ? -1 : 1);
          await frames(3);
          return box(scroller);
        }, share);
        const [middle, ...edges] = await pixelsAt(
          tab,
          [250, left + 1, right - 2].map((x) => ({ x, y: top + 20 })),
        );
        const sides = edges.map(([red]) => red < middle[0] - 15);
        return dir === "rtl" ? sides.toReversed() : sides;
      };
      expect([await shaded(0), await shaded(0.5), await shaded(1)]).toEqual([
        [false, true],
        [true, true],
        [true, false],
      ]);
    });
  }
}

test("the keyboard reaches a block for as long as it scrolls", async ({ run, tab }) => {
  await run(
    `<pre><code>short</code></pre>${table(["a", "b"])}<pre tabindex="-1">${"long ".repeat(200)}</pre>`,
  );
  const stops = () =>
    tab.evaluate(() => $$("pre, table").map((block) => block.getAttribute("tabindex")));
  await expect.poll(stops).toEqual([null, null, "-1"]);
  for (const [text, stop] of [
    ["w".repeat(300), "0"],
    ["a", null],
  ]) {
    await tab.evaluate(
      (value) => $$("code, td").forEach((part) => (part.textContent = value)),
      text,
    );
    await expect.poll(stops).toEqual([stop, stop, "-1"]);
  }
});

test("bars in a column are of one length, each on a line with its figure", async ({
  open,
  tab,
}) => {
  await open(
    '<table><tr><td>a<td><meter value="1"></meter> 5<tr><td>b<td>1,204 visits <progress value="1"></progress></table>',
    { width: 320 },
  );
  const [first, second, text, row] = await tab.evaluate(() => [
    box("meter"),
    box("progress"),
    textBox($("progress").previousSibling),
    box("tr + tr"),
  ]);
  expect([second.left, second.width, second.y]).toBeNear([first.left, first.width, text.y], 2);
  expect([text.left > second.right, row.height < 50]).toEqual([true, true]);
});

test("ins, del and mark tint whole lines, wherever the line break is", async ({ open, tab }) => {
  await open(
    "<figure><figcaption>a.js</figcaption><pre><code><ins>+a</ins>\n<del>-b\n</del><span>c</span></code></pre></figure>",
  );
  const [pre, caption, lines] = await tab.evaluate(() => [
    box("pre"),
    box("figcaption"),
    $$("ins, del, span").map((line) => line.getClientRects()[0].top + 8),
  ]);
  const [added, removed, plain] = await pixelsAt(
    tab,
    lines.map((y) => ({ x: pre.right - 20, y })),
  );
  expect([
    added[1] > added[0] + 5,
    removed[0] > removed[1] + 10,
    Math.abs(plain[0] - plain[1]) < 4,
  ]).toEqual([true, true, true]);
  expect([lines[2] - lines[1], caption.bottom]).toBeNear([lines[1] - lines[0], pre.top]);
});
