import { check } from "../../js/tools/check/index.ts";
import { container } from "../support/markup.ts";
import { pixelsAt } from "../support/pixels.ts";
import { chromiumOnly, chromiumShared, expect, test } from "../support/test.ts";

test("an accent tints a card, a badge, a row, a cell, a tile and an entry, with no sign", async ({
  open,
  tab,
}) => {
  const markup = (
    accent: string,
  ) => `<div data-layout="grid"><article class="t" ${accent}>a</article></div><mark class="t" data-variant="quiet" ${accent}>a</mark>
    <table><tr class="t" ${accent}><td>a<tr><td class="t" ${accent}>a</table><dl data-layout="stats"><div class="t" ${accent}><dt>a<dd>1</div></dl>
    <ol data-layout="timeline"><li ${accent}><article class="t">a</article></ol>`;
  const greenness = () =>
    $$(".t")
      .map((each) => rgb("white", css(each).backgroundColor))
      .map(([red, green]) => green - red > 5);
  await open(markup('data-accent=" GREEN "'));
  expect(await tab.evaluate(greenness)).toEqual(Array(6).fill(true));
  expect(
    await tab.evaluate(() =>
      $$("article, mark, td, dl > div")
        .map((each) => css(each, "::before").content)
        .filter((content) => !/none|normal/.test(content)),
    ),
  ).toEqual([]);
  await open(markup('data-accent="brand"'));
  expect(await tab.evaluate(greenness)).toEqual(Array(6).fill(false));
});

test("text takes the nearest accent, and a phrase stays on one line", async ({ open, tab }) => {
  await open(
    container(
      60,
      '<p data-accent="red"><b data-text="accent">a</b> <i data-accent="blue" data-text="accent nowrap">one two three</i></p>',
    ),
  );
  const seen = await tab.evaluate(() => [
    ...["b", "i"].map((each) => rgb(css(each).color)).map(([red, , blue]) => red > blue),
    $("i").getClientRects().length,
  ]);
  expect(seen).toEqual([true, false, 1]);
});

test(
  "a change shows its direction by an arrow and its verdict by colour, and says both",
  chromiumOnly,
  async ({ open, tab }) => {
    const values = ["up", "down", "bad UP", "down bad"];
    await open(
      `${values.map((value) => `<p><span data-change="${value}">4%</span>`).join("")}<p><b data-change="up" data-label-change="Plus">1</b> <i data-change="42">x</i>`,
    );
    const seen = await tab.evaluate(() =>
      $$("span").map((each) => [
        css(each, "::before").rotate,
        rgb(css(each).color)[0] > rgb(css(each).color)[1],
      ]),
    );
    expect(seen).toEqual([
      ["none", false],
      ["180deg", false],
      ["none", true],
      ["180deg", true],
    ]);
    expect(await tab.evaluate(() => css("i", "::before").content)).toBe("none");
    const { nodes } = await (
      await tab.context().newCDPSession(tab)
    ).send("Accessibility.getFullAXTree");
    expect(nodes.map((node) => node.name?.value.trim())).toEqual(
      expect.arrayContaining(["Up, good:", "Down, good:", "Up, bad:", "Down, bad:", "Plus"]),
    );
  },
);

const white =
  '<svg data-backdrop viewBox="0 0 1 1" preserveAspectRatio="none"><rect width="1" height="1" fill="white"/></svg>';

for (const [host, markup] of Object.entries({
  band: `<section id="host" data-bleed>${white}<p>a</p></section>`,
  header: `<header id="host">${white}<p>a</p></header>`,
  card: `<div data-layout="grid"><article id="host">${white}<p>a</p></article></div>`,
  cover: `<section id="host" data-layout="cover" style="--pw-height: 300px">${white}<p>a</p></section>`,
})) {
  test(`a white backdrop fills a ${host}, and leaves its text at AA`, async ({ open, tab }) => {
    await open(markup.replace("<p>a</p>", '<p data-text="muted">a <a href="#">b</a></p>'));
    const [parent, picture, line] = await tab.evaluate(() => [box("#host"), box("svg"), box("p")]);
    expect([picture.left, picture.top, picture.width, picture.height]).toBeNear([
      parent.left,
      parent.top,
      parent.width,
      parent.height,
    ]);
    const [behind, below] = await pixelsAt(tab, [
      { x: line.right - 4, y: line.bottom - 1 },
      { x: parent.x, y: parent.bottom - 8 },
    ]);
    const ratios = await tab.evaluate((ground) => {
      $("p").style.background = `rgb(${ground})`;
      return [contrast("p"), contrast("a")];
    }, behind.join());
    expect(Math.min(...ratios)).toBeGreaterThanOrEqual(4.5);
    expect(below[0] > 240, "It is clear below the text, but on a cover.").toBe(host !== "cover");
  });
}

for (const dir of ["ltr", "rtl"] as const) {
  test(`media keeps a picture beside its text on a phone, ${dir}`, async ({ open, tab }) => {
    const text = `<h3>Title</h3><p>${"word ".repeat(30)}</p>`;
    await open(
      container(
        288,
        `<div data-layout="media"><img class="p" src="/images/lake.svg" width="1200" height="750" alt="">${text}</div>
      <div data-layout="media"><img class="p" src="/images/lake.svg" width="32" height="32" alt="">${text}</div>
      <div data-layout="grid"><article data-layout="media"><span class="p" data-avatar>1</span>${text}</article></div>`,
      ),
      { dir, width: 320 },
    );
    const [pictures, titles, texts] = await tab.evaluate(() => [".p", "h3", "p"].map(boxes));
    expect(pictures.map(({ width }) => width)).toBeNear([95, 32, 40]);
    for (const [index, picture] of pictures.entries()) {
      const gap =
        dir === "ltr" ? titles[index].left - picture.right : picture.left - titles[index].right;
      expect([
        gap,
        titles[index].top,
        texts[index].left,
        texts[index].top - titles[index].bottom,
      ]).toBeNear([16, picture.top, titles[index].left, 4]);
    }
  });

  test(`leaders put each value at the far end of its term's last line, ${dir}`, async ({
    open,
    tab,
  }) => {
    await open(
      container(
        280,
        `<dl data-layout="pairs leaders"><dt>Soup<dd>£9<dd id="note">With sage</dd><div><dt>${"Long ".repeat(12)}<dd>£112.50</div></dl>`,
      ),
      { dir },
    );
    const { terms, values, note, list } = await tab.evaluate(() => ({
      terms: $$("dt").map(textBox),
      values: $$("dt + dd").map(textBox),
      note: box("#note"),
      list: box("dl"),
    }));
    const end = dir === "ltr" ? "right" : "left";
    expect(values.flatMap((value) => [value[end], value.bottom])).toBeNear(
      terms.flatMap((term) => [list[end], term.bottom]),
      2,
    );
    expect([
      note.top >= terms[0].bottom,
      note.bottom < terms[1].top,
      await tab.evaluate(() => sidewaysScroll()),
    ]).toEqual([true, true, 0]);
  });
}

test("the checker warns of slips in the new names", chromiumShared, () => {
  const messages = (html: string) =>
    check(html, { warnings: true }).map(({ message, isWarning }) => isWarning && message);
  expect(messages('<p data-accent="gray">a</p>')).toEqual([
    expect.stringContaining('Write "grey"'),
  ]);
  expect(messages('<p data-look="report bold">a</p>')).toEqual([
    expect.stringContaining("one look"),
  ]);
  expect(messages('<p data-change="bad">a</p>')).toEqual([expect.stringContaining('"up bad"')]);
  expect(messages('<p><img data-backdrop src="a.png" alt=""></p>')).toEqual([
    expect.stringContaining("does nothing here"),
  ]);
  expect(
    messages('<p data-accent="teal" data-look="bold compact" data-change="down bad">a</p>'),
  ).toEqual([]);
});

test("data-ruled draws lines between the items of a column and of pairs, and above those of a row", async ({
  open,
  tab,
}) => {
  await open(`<div data-layout="stack" data-ruled><p>a</p><p>b</p></div><div data-layout="switcher" data-ruled><p>a</p><p>b</p></div>
    <dl data-layout="pairs" data-ruled><dt>a<dd>1<dt>b<dd>2</dl><div data-layout="stack" data-ruled="off"><p id="plain">a</p></div>`);
  const [items, terms, list] = await tab.evaluate(() => [boxes("p"), boxes("dt"), box("dl")]);
  const points = [...items, ...terms.map((term) => ({ ...term, x: list.right - 5 }))].map(
    ({ x, top }) => ({ x, y: Math.round(top) }),
  );
  const areRuled = (await pixelsAt(tab, points)).map(([red]) => red < 242);
  expect(areRuled).toEqual([false, true, true, true, false, false, true]);
  expect(await tab.evaluate(() => sidewaysScroll())).toBe(0);
});

test("a scene that ends a band runs along its foot, from edge to edge", async ({ open, tab }) => {
  await open(
    '<main><section data-bleed data-variant="solid"><h1>a</h1><svg data-bleed viewBox="0 0 1200 260"></svg></section><p>b</p></main>',
  );
  const [band, scene] = await tab.evaluate(() => [box("section"), box("svg")]);
  expect([
    scene.left,
    scene.right,
    scene.bottom,
    await tab.evaluate(() => sidewaysScroll()),
  ]).toBeNear([band.left, band.right, band.bottom, 0]);
});

test("a drop cap is set into its paragraph's first lines", async ({ open, tab }) => {
  await open(container(300, `<p data-text="dropcap">A<span>${"word ".repeat(40)}</span></p>`));
  const starts = await tab.evaluate(() =>
    [...$("span").getClientRects()].map(({ left }) => left > 20),
  );
  expect([starts[0], starts[1], starts.at(-1)]).toEqual([true, true, false]);
});
