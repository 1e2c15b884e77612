import { repeat } from "../support/markup.ts";
import { chromiumOnly, expect, test } from "../support/test.ts";

const url = `https://example.com/${"a".repeat(180)}`;
const table = (columns: number) =>
  `<table><thead><tr>${repeat(columns, (i) => `<th>Head ${i}`)}<tbody>${repeat(2, () => `<tr>${repeat(columns, () => "<td>a b c d e f")}`)}</table>`;

test("a wide table scrolls by itself, and its cells aren't crushed", async ({ open, tab }) => {
  await open(table(10), { width: 320 });
  const seen = await tab.evaluate(() => {
    $("table").scrollLeft = 200;
    return {
      page: sidewaysScroll(),
      scrolled: $("table").scrollLeft,
      lines: $$("td").map((cell) => Math.round(textBox(cell).height / 20)),
    };
  });
  expect(seen).toMatchObject({ page: 0, scrolled: 200 });
  expect(new Set(seen.lines)).toEqual(new Set([1]));
});

for (const columns of [2, 10]) {
  test(`a table of ${columns} columns fills a wide page, with its columns in line`, async ({
    open,
    tab,
  }) => {
    await open(table(columns));
    const { block, row, heads, cells } = await tab.evaluate(() => ({
      block: box("table"),
      row: box("tr"),
      heads: boxes("th"),
      cells: boxes("tbody tr:last-child td"),
    }));
    expect(row.width).toBeNear(block.width);
    expect(cells.at(-1).right).toBeNear(block.right, 2);
    expect(heads.map(({ left }) => left)).toBeNear(cells.map(({ left }) => left));
  });
}

test("a table keeps its role, and gains no cell", chromiumOnly, async ({ open, tab }) => {
  await open(table(3));
  const { nodes } = await (
    await tab.context().newCDPSession(tab)
  ).send("Accessibility.getFullAXTree");
  const count = (role) => nodes.filter((node) => !node.ignored && node.role.value === role).length;
  expect(["table", "columnheader", "cell"].map(count)).toEqual([1, 3, 6]);
});

test("a long URL wraps, and a long line of code scrolls inside itself", async ({ open, tab }) => {
  await open(
    `<p>${url}</p><h1>${url}</h1><ul><li><code>${url}</code></ul><pre><code>${url}</code></pre>`,
    { width: 320 },
  );
  expect(
    await tab.evaluate(() => [
      sidewaysScroll(),
      box("p").height > 100,
      $("pre").scrollWidth > 1000,
      box("pre").height < 90,
    ]),
  ).toEqual([0, true, true, true]);
});

test("wide media and controls stay within a phone", async ({ open, tab }) => {
  await open(
    `<img src="/images/lake.svg" width="1200" height="750" alt=""><video width="900"></video><canvas width="900"></canvas>
    <svg width="900"></svg><iframe width="900"></iframe><audio controls></audio>
    <fieldset><legend>${url}</legend><input size="200"><textarea cols="200"></textarea><select><option>${url}</select>
    <label>${url}</label><input type="file"><button>${url}</button><input type="submit" value="${"word ".repeat(30)}"></fieldset>
    <nav><a href="#">${url}</a></nav><details><summary>${url}</summary></details><mark data-status="info">${url}</mark>`,
    { width: 320 },
  );
  const { page, image } = await tab.evaluate(() => ({ page: sidewaysScroll(), image: box("img") }));
  expect(page).toBe(0);
  expect(image.width / image.height).toBeNear(1.6, 0.01);
});

test(
  "in print, nothing is left behind a scrollbar, and the theme is light",
  chromiumOnly,
  async ({ open, tab }) => {
    await open(
      `<pre>${url}</pre>${table(14)}<ul data-layout="reel">${repeat(8, () => "<li>Item")}</ul>
    <ol data-layout="timeline horizontal">${repeat(8, () => "<li>Entry")}</ol><p data-theme="dark">Dark</p>`,
      { width: 700 },
    );
    await tab.emulateMedia({ media: "print", colorScheme: "dark" });
    expect(
      await tab.evaluate(() =>
        $$("pre, table, [data-layout]").map((e) => e.scrollWidth - e.clientWidth),
      ),
    ).toEqual([0, 0, 0, 0]);
    expect(
      await tab.evaluate(() => $$("html, p").map((e) => Math.max(...rgb(css(e).color)) < 60)),
    ).toEqual([true, true]);
  },
);
