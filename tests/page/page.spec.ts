import { container, repeat } from "../support/markup.ts";
import { click } from "../support/mouse.ts";
import { pixelsAt } from "../support/pixels.ts";
import { expect, test } from "../support/test.ts";

test("data-page sets the width, and another library's value doesn't", async ({ open, tab }) => {
  await open('<main><div data-layout="grid">a</div></main>', { width: 1400 });
  const widths = await tab.evaluate(() =>
    ["narrow", " WIDE ", "home", "full"].map(
      (value) => ((document.body.dataset.page = value), box("main").width),
    ),
  );
  expect(widths).toBeNear([
    704,
    1229,
    1024,
    (await tab.evaluate(() => document.documentElement.clientWidth)) - 64,
  ]);
});

for (const [dir, width] of [
  ["ltr", 1100],
  ["rtl", 1100],
  ["ltr", 320],
] as const) {
  test(`a band reaches both edges and its text stays in line, ${dir} at ${width} px`, async ({
    open,
    tab,
  }) => {
    await open(
      `<main><p id="text">a</p><section data-bleed style="background: red"><p id="inside">b</p></section><section data-bleed data-variant="quiet">c</section>
      <article><figure data-bleed><img src="/images/lake.svg" width="1200" height="750" alt=""><figcaption>d</figcaption></figure></article></main><div style="height: 2000px"></div>`,
      { dir, width },
    );
    const seen = await tab.evaluate(() => ({
      window: document.documentElement.clientWidth,
      scroll: sidewaysScroll(),
      wide: boxes("section, img"),
      texts: boxes("#text, #inside, figcaption"),
    }));
    expect(seen.scroll).toBe(0);
    for (const { left, right } of seen.wide)
      expect([left <= 0.5, right >= seen.window - 0.5]).toEqual([true, true]);
    for (const { left, right } of seen.texts)
      expect([left, right]).toBeNear([seen.texts[0].left, seen.texts[0].right]);
    expect(seen.wide[1].top).toBeNear(seen.wide[0].bottom);
  });
}

test("in a column or a card, a band keeps to its box", async ({ open, tab }) => {
  await open(
    '<div data-layout="sidebar"><p>a</p><section data-bleed>b</section></div><article data-variant="outline"><figure data-bleed>c</figure></article>',
  );
  expect(
    await tab.evaluate(() => [
      box("section").left > box("p").right,
      box("figure").left > box("article").left,
    ]),
  ).toEqual([true, true]);
});

for (const width of [320, 1000]) {
  test(`a sticky header stays on top, and a link lands clear of it, at ${width} px`, async ({
    open,
    tab,
  }) => {
    await open(
      `<header data-sticky><b>A long site name</b><nav>${repeat(5, (index) => `<a href="#s${index}">Part ${index}</a>`)}</nav></header>
      <main>${repeat(5, (index) => `<h2 id="s${index}">Part</h2><div style="height: 900px"></div>`)}</main>`,
      { width },
    );
    await click(tab, "[href='#s2']");
    await expect.poll(() => tab.evaluate(() => scrollY > 1000)).toBe(true);
    const [header, heading] = await tab.evaluate(() => [box("header"), box("#s2")]);
    expect(header.top).toBeNear(0);
    expect(heading.top).toBeGreaterThan(header.bottom);
  });
}

test("an author's sticky header covers a timeline's dots", async ({ open, tab }) => {
  await open(
    '<header style="position: sticky; top: 0; z-index: 1; height: 200px; background: rgb(0, 128, 0)"></header><ol data-layout="timeline"><li>a<li>b</ol><div style="height: 2000px"></div>',
  );
  const dot = await tab.evaluate(() => (scrollTo(0, 200), pseudoBox("li", "::before")));
  expect(await pixelsAt(tab, [dot])).toEqual([[0, 128, 0]]);
});

test("a side column sticks only while it is beside the text", async ({ open, tab }) => {
  const tops = [];
  for (const width of [570, 550]) {
    await open(
      container(
        width,
        '<div data-layout="sidebar"><nav data-sticky>a</nav><div style="height: 3000px">b</div></div>',
      ),
    );
    tops.push(await tab.evaluate(() => (scrollTo(0, 1000), box("nav").top > 0)));
  }
  expect(tops).toEqual([true, false]);
});

for (const width of [360, 1000]) {
  test(`a sticky table head stays in view at ${width} px`, async ({ open, tab }) => {
    await open(
      `<table><thead data-sticky><tr>${repeat(5, () => "<th>Head")}<tbody>${repeat(80, () => `<tr>${repeat(5, () => "<td>a")}`)}</table>`,
      { width },
    );
    expect(
      await tab.evaluate(
        () => (
          ($("table").scrollTop = 900),
          [$("table").scrollTop, box("th").top - box("table").top]
        ),
      ),
    ).toBeNear([900, 0]);
  });
}

test("a skip link shows only with the focus", async ({ open, tab }) => {
  await open('<a href="#main">Skip</a><header><b>a</b><nav></nav></header><main id="main"></main>');
  const isSeen = () => document.elementFromPoint(box("a").x, box("a").y) === $("a");
  expect(await tab.evaluate(isSeen)).toBe(false);
  await tab.evaluate(() => $("a").focus());
  expect(await tab.evaluate(isSeen)).toBe(true);
});

test("a heading takes its size from its place, and data-text overrules that", async ({
  open,
  tab,
}) => {
  await open(`<h2 id="page">a</h2><nav><h2>a</h2></nav><footer><h2>a</h2></footer><aside data-status="info"><h2>a</h2></aside>
    <div data-layout="grid"><article><header><h2>a</h2></header></article></div><article data-variant="quiet"><h2 id="big" data-text="DISPLAY">a</h2></article>`);
  const [page, ...rest] = await tab.evaluate(() =>
    $$("h2").map((heading) => Number.parseFloat(css(heading).fontSize)),
  );
  expect(rest.map((size) => size < page * 0.75)).toEqual([true, true, true, true, false]);
  expect(rest.at(-1)).toBeGreaterThan(page);
  expect(
    await tab.evaluate(() =>
      ["nav", "aside", "header"].map((place) => css(`${place} h2`).marginTop),
    ),
  ).toEqual(["0px", "0px", "0px"]);
});

test("centred text takes its paragraphs and buttons along", async ({ open, tab }) => {
  await open(
    '<body data-page="wide"><section data-text="center"><p>a</p><div data-layout="cluster"><button>b</button></div></section><p id="end" data-text="end">c</p>',
    { width: 1200 },
  );
  const seen = await tab.evaluate(() => [
    textBox("p").x - box("section").x,
    box("button").x - box("section").x,
    textBox("#end").right - box("section").right,
  ]);
  expect(seen).toBeNear([0, 0, 0]);
});

test("looks combine, work on a part of the page, and lose to an author's token", async ({
  open,
  tab,
}) => {
  await open(
    '<button id="plain">a</button><div data-look="Soft compact"><button id="both">a</button></div><div data-look="mono" class="mine"><button id="mine">a</button></div>',
    { style: ".mine { --pw-radius: 7px }" },
  );
  expect(
    await tab.evaluate(() =>
      ["#both", "#mine"].map((id) => [
        css(id).borderRadius,
        css(id).fontSize,
        /mono/.test(css(id).fontFamily),
      ]),
    ),
  ).toEqual([
    ["16px", "14px", false],
    ["7px", "15px", true],
  ]);
});

test("links under a heading in a footer are a column, and such columns stand side by side", async ({
  open,
  tab,
}) => {
  await open(
    `<footer>${repeat(2, () => '<nav><h2>a</h2><ul><li><a href="#">b</a><li><a href="#">c</a></ul></nav>')}</footer>`,
  );
  const [a, b, c] = await tab.evaluate(() => boxes("a"));
  expect([b.left, c.top]).toBeNear([a.left, a.top]);
  expect([b.top > a.top, c.left > a.right]).toEqual([true, true]);
});

test("fields and buttons are spaced in a layout's item as they are outside one", async ({
  open,
  tab,
}) => {
  const parts =
    '<div><label>a <input></label></div><div><label for="b">b</label><input id="b"></div><div><button>c</button> <button>d</button></div><label>e <input></label>';
  const offsets = [];
  for (const layout of ["", 'data-layout="stack"']) {
    await open(`<div ${layout}>${parts}</div>`);
    offsets.push(
      await tab.evaluate(() => [
        ...$$("input").map((field, place) => box(field).top - box($$("label")[place]).top),
        box("button").y - box("button + button").y,
      ]),
    );
  }
  expect(offsets[1]).toBeNear(offsets[0], 0.5);
});

test("a fieldset that is a layout has even padding", async ({ open, tab }) => {
  await open('<fieldset data-layout="cluster"><button>a</button><button>b</button></fieldset>');
  const [outer, inner] = await tab.evaluate(() => [box("fieldset"), box("button")]);
  expect([inner.top - outer.top, outer.bottom - inner.bottom]).toBeNear([17, 17]);
});

test("a button in a menu stays readable under the mouse", async ({ open, tab }) => {
  await open('<nav><a href="#" data-variant="solid">Join</a></nav>');
  const { x, y } = await tab.evaluate(() => box("a"));
  await tab.mouse.move(x, y);
  await expect.poll(() => tab.evaluate(() => $("a").matches(":hover"))).toBe(true);
  expect(await tab.evaluate(() => contrast("a"))).toBeGreaterThan(4.5);
});

test("a long list number has room in a box that clips", async ({ open, tab }) => {
  await open(
    `<table><tr><td><ol start="1000"><li>a</ol></table><div data-layout="reel"><ol>${repeat(100, () => "<li>a")}</ol></div><span>1000. </span>`,
  );
  const [number, ...rooms] = await tab.evaluate(() => [
    box("span").width,
    box("td li").left - box("table").left,
    box("div li").left - box("div").left,
  ]);
  for (const room of rooms) expect(room).toBeGreaterThan(number);
});
