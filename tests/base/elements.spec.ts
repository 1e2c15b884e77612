import { expect, test } from "../support/test.ts";

test("a nested list keeps its numbers, and the spacing is even", async ({ open, tab }) => {
  await open(
    `<ul><li><span>a</span><ol><li><span>b</span><li><span>c</span></ol><li><span>d</span><li><span>e</span></ul>`,
  );
  const { markers, tops } = await tab.evaluate(() => ({
    markers: $$("ul > li, ol > li").map((e) => css(e).listStyleType),
    tops: boxes("span").map(({ top }) => top),
  }));
  expect(markers).toEqual(["disc", "decimal", "decimal", "disc", "disc"]);
  expect(tops.slice(1).map((top, i) => top - tops[i])).toBeNear(Array(4).fill(tops[1] - tops[0]));
});

test("prose is one centred column, with or without a main", async ({ open, tab }) => {
  for (const body of [
    "<p>a</p>",
    "<main><p>a</p></main>",
    `<article><p>a</p><div data-layout="grid"></div></article>`,
  ]) {
    await open(body, { width: 1300 });
    expect(await tab.evaluate(() => [box("p").width, box("p").x])).toBeNear([704, 650]);
  }
});

test("a page with a wide layout widens, but its lines don't", async ({ open, tab }) => {
  await open(`<p>a</p><div data-layout="grid"></div>`, { width: 1300 });
  expect(await tab.evaluate(() => [box("div").width, box("p").width])).toBeNear([1024, 704]);
});

test("a wide layout widens the page from any depth, also beside one in an article", async ({
  open,
  tab,
}) => {
  const grid = `<div data-layout="grid"></div>`;
  const within = (depth, html) => "<div>".repeat(depth) + html + "</div>".repeat(depth);
  const enclosed = `<article>${grid}</article>`;
  for (const [body, width] of [
    [within(12, grid), 1024],
    [within(12, enclosed), 704],
    [enclosed + grid, 1024],
    [enclosed + within(1, grid), 1024],
    [enclosed + within(5, `<main>${within(2, grid)}</main>`), 1024],
    [`<form>${within(2, grid)}</form>`, 704],
  ]) {
    await open(`<hr>${body}`, { width: 1300 });
    expect(await tab.evaluate(() => box("hr").width), body).toBeNear(width);
  }
});

test("a numbered list makes room for three digits from its 100th item", async ({ open, tab }) => {
  await open([99, 100, 250].map((count) => `<ol>${"<li>a".repeat(count)}</ol>`).join(""));
  const [short, ...long] = await tab.evaluate(() =>
    $$("ol").map((list) => Number.parseFloat(css(list).paddingLeft)),
  );
  expect(long).toBeNear([short * 2, short * 2]);
});

test("the type scale never grows from h1 to h6", async ({ open, tab }) => {
  for (const width of [320, 1300]) {
    await open([1, 2, 3, 4, 5, 6].map((level) => `<h${level}>a</h${level}>`).join(""), { width });
    const sizes = await tab.evaluate(() =>
      $$("body > *").map((e) => Number.parseFloat(css(e).fontSize)),
    );
    expect(sizes).toEqual([...new Set(sizes)].toSorted((a, b) => b - a));
  }
});

test("fields and buttons are of one height", async ({ open, tab }) => {
  await open(
    `<input><select><option>a</select><input type="date"><input type="search"><button>a</button><input type="submit">`,
  );
  const heights = await tab.evaluate(() =>
    boxes("input, select, button").map(({ height }) => height),
  );
  expect(heights).toBeNear(Array(6).fill(heights[0]), 2.5);
});

test("the keyboard's focus shows on every control", async ({ open, tab }) => {
  await open(
    `<input><button>a</button><input type="checkbox"><select><option>a</select><details><summary>a</summary></details>`,
  );
  await tab.evaluate(() => $("input").focus());
  for (const name of ["button", "input", "select", "summary"]) {
    await tab.keyboard.press("Tab");
    expect(
      await tab.evaluate(() => [
        document.activeElement.localName,
        css(document.activeElement).outlineWidth,
      ]),
    ).toEqual([name, "2px"]);
  }
});

test("a field looks invalid only once the reader has left it so", async ({ open, tab }) => {
  const edge = () => tab.evaluate(() => css("input").borderLeftWidth);
  await open(`<form><input type="email" required><button>a</button></form>`);
  expect(await edge()).toBe("1px");
  await tab.evaluate(() => $("input").focus());
  await tab.keyboard.type("nope");
  await tab.keyboard.press("Tab");
  await expect.poll(edge).toBe("4px");
});

test("a modal dialog is centred and fits a phone, also inside a layout", async ({ open, tab }) => {
  await open(`<div data-layout="stack"><dialog data-layout="stack"><p>a</p></dialog></div>`, {
    width: 320,
    height: 600,
  });
  const dialog = await tab.evaluate(() => ($("dialog").showModal(), box("dialog")));
  expect([dialog.x, dialog.y, dialog.width]).toBeNear([160, 300, 288]);
});
