// Ordinary markup that must look right with no attribute to help it.

import { container, repeat } from "../support/markup.ts";
import { click } from "../support/mouse.ts";
import { expect, test } from "../support/test.ts";

test("a button in a card stands clear of the text before it", async ({ open, tab }) => {
  await open(
    '<div data-layout="grid"><article><p>a</p><button>b</button></article><article><p>a</p><a href="#" data-variant="solid">b</a></article></div>',
  );
  expect(
    await tab.evaluate(() => $$("p").map((text) => box(text.nextSibling).top - box(text).bottom)),
  ).toBeNear([16, 16]);
});

test("a quotation in centred text has no rule at its side, and its source is close under it", async ({
  open,
  tab,
}) => {
  const quote =
    "<figure><blockquote><p>Words</p></blockquote><figcaption>Source</figcaption></figure>";
  await open(`<div data-text="center">${quote}</div>${quote}`);
  const seen = await tab.evaluate(() => ({
    rule: css("blockquote").borderLeftWidth,
    figure: box("figure"),
    words: $$("p").map(textBox),
    sources: $$("figcaption").map(textBox),
  }));
  expect(seen.rule).toBe("0px");
  expect([seen.words[0].x, seen.sources[0].x, seen.sources[1].left]).toBeNear([
    seen.figure.x,
    seen.figure.x,
    seen.words[1].left,
  ]);
  for (const [index, source] of seen.sources.entries())
    expect(source.top - seen.words[index].bottom).toBeLessThan(18);
});

test("a hint under a choice is in line with its label", async ({ open, tab }) => {
  await open(`<label><input type="radio"> <span>a</span><small>Hint</small></label><label><input type="checkbox" role="switch"> <span>a</span><small>Hint</small></label>
    <div><input type="radio" id="r"> <label for="r"><span>a</span></label><small>Hint</small></div>`);
  const lefts = (selector) => $$(selector).map((each) => textBox(each).left);
  expect(await tab.evaluate(lefts, "small")).toBeNear(await tab.evaluate(lefts, "span"), 1.5);
});

test("a select in a cluster has its own width", async ({ open, tab }) => {
  await open('<div data-layout="cluster"><select><option>Newest</select><button>Go</button></div>');
  expect(await tab.evaluate(() => box("select").width)).toBeLessThan(130);
});

test("a small picture keeps its own width in a card and in a sidebar", async ({ open, tab }) => {
  const picture = (width: number) =>
    `<img src="/images/lake.svg" width="${width}" height="${width}" alt="">`;
  await open(
    `<div data-layout="grid"><article>${picture(110)}<p>a</p></article><article>${picture(37)}<p>a</p></article></div><div data-layout="sidebar">${picture(80)}<p>a</p></div>`,
    { width: 390 },
  );
  const widths = await tab.evaluate(() => boxes("img").map(({ width }) => width));
  // Older browsers can't read the attribute, and know only the usual sizes.
  if (await tab.evaluate(() => CSS.supports("order", "attr(width type(<number>))")))
    expect(widths).toBeNear([110, 37, 80]);
  else expect(Math.max(...widths)).toBeLessThanOrEqual(358);
});

test("a logo with no size is as tall as the name beside it", async ({ open, tab }) => {
  await open(
    '<header><a href="#"><svg viewBox="0 0 10 10"></svg> <span>Name</span></a><nav><a href="#">b</a></nav></header>',
    { width: 390 },
  );
  const [logo, name] = await tab.evaluate(() => [box("svg"), box("span")]);
  expect([logo.height, logo.y]).toBeNear([name.height, name.y], 3);
});

test("the figures of a row of stats are in line, however long their labels", async ({
  open,
  tab,
}) => {
  await open("");
  for (const width of [320, 390, 600, 900]) {
    const tiles = [
      "Sales",
      "Average time to a first reply",
      "Tickets that were opened again within a week",
      "Staff",
    ];
    const rows = await tab.evaluate(
      (html) => {
        document.body.innerHTML = html;
        return $$("dl > div").map((tile) => [box(tile).top, box(tile.lastChild).top]);
      },
      container(
        width,
        `<dl data-layout="stats">${tiles.map((label) => `<div><dt>${label}<dd>12</div>`).join("")}</dl>`,
      ),
    );
    expect(new Set(rows.map(String)).size, `${width}`).toBe(new Set(rows.map(([top]) => top)).size);
  }
});

test("the titles of a row of cards are alike, whatever their level", async ({ open, tab }) => {
  await open(
    '<div data-layout="grid"><article><h2>a</h2></article><article><h3>a</h3></article></div>',
  );
  const [second, third] = await tab.evaluate(() => $$("h2, h3").map((title) => css(title).font));
  expect(third).toBe(second);
});

test("groups that fold in a side menu make a tree", async ({ open, tab }) => {
  await open(`<div data-layout="sidebar"><nav><details open><summary><span>A</span></summary><ul><li><a href="#"><span>B</span></a>
    <li><details open><summary><span>C</span></summary><ul><li><a href="#"><span>D</span></a></ul></details></ul></details></nav><p>a</p></div>`);
  const [a, b, c, d] = await tab.evaluate(() => boxes("span").map(({ left }) => left));
  expect([b - a > 12, d - c > 12, Math.abs(b - c) < 1]).toEqual([true, true, true]);
  expect(await tab.evaluate(() => $$("details").map((group) => css(group).borderTopWidth))).toEqual(
    ["0px", "0px"],
  );
});

test("code in a Hebrew line keeps its signs in order", async ({ open, tab }) => {
  await open("<p>שלום <code><i>--</i><i>force</i><i>()</i></code> עולם</p>", { dir: "rtl" });
  const lefts = await tab.evaluate(() => boxes("i").map(({ left }) => left));
  expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
});

for (const place of ["top: 10px", "top: 130px", "bottom: 10px"]) {
  test(`a long dropdown scrolls in a short window, from ${place}`, async ({ run, tab }) => {
    await run(
      `<div style="position: absolute; ${place}"><button popovertarget="m">A</button><menu id="m" popover>${repeat(40, () => "<li><button>Do</button>")}</menu></div>`,
      { height: 300 },
    );
    await click(tab, "button");
    const seen = await tab.evaluate(async () => {
      await frames();
      $("menu").scrollTop = 9999;
      return [
        box("menu").top >= 0,
        box("li:last-child").bottom <= innerHeight,
        $("menu").scrollTop > 0,
      ];
    });
    expect(seen).toEqual([true, true, true]);
  });
}

test("the text's font asks for no system-ui, which is wide on Linux", async ({ open, tab }) => {
  await open("<p>a</p>");
  expect(await tab.evaluate(() => css("p").fontFamily)).toMatch(
    /^(?!.*system-ui).*Noto Sans.*arial/i,
  );
});

test("a reel's controls don't bring back its margins at the edges of a box", async ({
  open,
  tab,
}) => {
  const reel = (attributes: string) =>
    `<div data-layout="reel deck" ${attributes}><p>a</p><p>b</p></div>`;
  const hosts = (inside: string) =>
    `<aside>${inside}</aside><article data-variant="outline">${inside}</article><div data-layout="stack"><div>${inside}</div></div>`;
  await open(hosts(reel("data-controls")) + hosts(reel('data-autoplay="60s"')));
  const places = () =>
    boxes("body > *, [data-layout~=reel]").flatMap(({ top, height }) => [top, height]);
  const before = await tab.evaluate(places);
  await tab.evaluate(async () => {
    await import("/dist/auto.js");
    await until(() => $$("[data-part=controls]").length === 6);
  });
  expect(await tab.evaluate(places)).toBeNear(before, 0.1);
});
