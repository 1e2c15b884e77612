import { container, items } from "../support/markup.ts";
import { expect, test } from "../support/test.ts";

const children = () => boxes("[data-layout] > *");
const inFirstRow = (boxes) => boxes.filter(({ top }) => top === boxes[0].top).length;

test("stack: gaps are even, whatever margins the items have", async ({ open, tab }) => {
  for (const [gap, length] of Object.entries({
    none: 0,
    xs: 4,
    s: 8,
    m: 16,
    l: 32,
    " XL ": 64,
    nonsense: 16,
  })) {
    await open(
      `<div data-layout=" Stack " data-gap="${gap}"><h2>a</h2><p>b</p><ul><li>c</ul></div>`,
    );
    const [a, b, c] = await tab.evaluate(children);
    expect([b.top - a.bottom, c.top - b.bottom]).toBeNear([length, length], 0.1);
  }
});

test("stack: aligns and justifies", async ({ open, tab }) => {
  await open(
    container(
      400,
      `<div data-layout="stack" data-align="end" data-justify="between" style="--pw-height: 300px">${items(2)}</div>`,
    ),
  );
  const [a, b] = await tab.evaluate(children);
  expect([a.right, b.bottom - a.top]).toBeNear([400, 300]);
  expect(a.width).toBeLessThan(100);
});

test("cluster: wraps, and justifies", async ({ open, tab }) => {
  await open(
    container(
      340,
      `<div data-layout="cluster" data-justify="end" style="--pw-gap: 10px">${items(4)}</div>`,
    ),
    { style: "[id^=a] { width: 100px }" },
  );
  const boxes = await tab.evaluate(children);
  expect(boxes.map(({ left }) => left)).toBeNear([20, 130, 240, 240]);
  expect(boxes[3].top - boxes[0].bottom).toBeNear(10);
});

for (const [width, settings, columns] of [
  [200, "", 1],
  [575, "", 1],
  [576, "", 2],
  [900, "", 3],
  [900, 'data-columns="2"', 2],
  [500, 'data-columns="2"', 1],
  [900, 'data-size="xs"', 6],
  [901, 'data-size="xs" data-columns="3" data-gap="none"', 3],
  [900, 'style="--pw-size: 200px"', 4],
] as const) {
  test(`grid: ${columns} columns fill ${width} px ${settings}`, async ({ open, tab }) => {
    await open(container(width, `<ul data-layout="grid" ${settings}>${items(12, "li")}</ul>`));
    const boxes = await tab.evaluate(children);
    expect(inFirstRow(boxes)).toBe(columns);
    expect([boxes[0].left, boxes[columns - 1].right]).toBeNear([0, width]);
  });
}

test("grid: cards are of equal height, with their footers in line and a picture at their edge", async ({
  open,
  tab,
}) => {
  const card = (text) =>
    `<li><article><img src="/images/mug.svg" width="160" height="100" alt=""><p>${text}</p><footer>a</footer></article>`;
  await open(container(700, `<ul data-layout="grid">${card("a")}${card("word ".repeat(30))}</ul>`));
  const [cards, footers, [image]] = await tab.evaluate(() =>
    ["article", "footer", "img"].map(boxes),
  );
  expect([cards[0].height, footers[0].bottom]).toBeNear([cards[1].height, footers[1].bottom]);
  expect([image.left, image.top, image.right]).toBeNear(
    [cards[0].left + 1, cards[0].top + 1, cards[0].right - 1],
    0.1,
  );
});

for (const [tokens, dir, lefts, widths] of [
  ["sidebar", "ltr", [0, 272], [240, 528]],
  ["reverse sidebar", "ltr", [0, 560], [528, 240]],
  ["sidebar", "rtl", [760, 200], [240, 528]],
] as const) {
  test(`${tokens}, ${dir}: narrow beside wide, and stacked when tight`, async ({ open, tab }) => {
    const markup = `<div data-layout="${tokens}">${items(2)}</div>`;
    await open(container(800, markup), { dir });
    expect((await tab.evaluate(children)).flatMap(({ left, width }) => [left, width])).toBeNear([
      lefts[0],
      widths[0],
      lefts[1],
      widths[1],
    ]);
    await open(container(500, markup), { dir });
    expect((await tab.evaluate(children)).map(({ width }) => width)).toBeNear([500, 500]);
  });
}

for (const [count, needed] of [
  [2, 400],
  [3, 608],
  [4, 816],
]) {
  test(`switcher: ${count} items are one row from ${needed} px, and else one column`, async ({
    open,
    tab,
  }) => {
    for (const [width, across] of [
      [needed, count],
      [needed - 1, 1],
    ]) {
      await open(container(width, `<div data-layout="switcher">${items(count)}</div>`));
      const boxes = await tab.evaluate(children);
      expect([inFirstRow(boxes), boxes.at(-1).right]).toBeNear([across, width], 0.5);
    }
  });
}

test("center: is centred at a readable width, also in a stack", async ({ open, tab }) => {
  await open(
    container(
      900,
      `<p data-layout="center">a</p><div data-layout="stack"><p data-layout="center" data-size="s">a</p></div>`,
    ),
  );
  expect(await tab.evaluate(() => boxes("p").flatMap(({ x, width }) => [x, width]))).toBeNear([
    450, 704, 450, 192,
  ]);
});

test("cover: fills the viewport, with its main child in the middle", async ({ open, tab }) => {
  await open(`<div data-layout="cover"><header>a</header><h1>b</h1><footer>c</footer></div>`, {
    height: 600,
  });
  const [cover, header, title, footer] = await tab.evaluate(() =>
    boxes("body > div, body > div > *"),
  );
  expect([cover.height, header.top, footer.bottom, title.top - header.bottom]).toBeNear([
    600,
    cover.top,
    cover.bottom,
    footer.top - title.bottom,
  ]);
});

test("a picture that leads a list item starts at its top, and the list stays a list", async ({
  open,
  tab,
}) => {
  const picture =
    '<img src="/images/mug.svg" alt="Mug" width="1200" height="750" style="display: block">';
  await open(
    `<ul id="list" data-layout="grid"><li><article>${picture}<p>Mug</p></article></li><li>${picture}</li></ul>`,
  );
  expect(await tab.evaluate(() => boxes("img").map(({ top }) => top - box("#list").top))).toBeNear([
    1, 0,
  ]);
  if ("computedRole" in tab) expect(await tab.computedRole("#list")).toBe("list");
});

test("on a phone even the smallest sidebar stacks, and a header with no menu is still a bar", async ({
  open,
  tab,
}) => {
  await open(
    `<header><a id="back" href="#a0">Back</a><strong id="name">Checkout</strong></header><div data-layout="sidebar" data-size="xs">${items(2)}</div>`,
    { width: 390 },
  );
  const [side, wide, back, name] = await tab.evaluate(() =>
    boxes("#a0, #a1").concat(boxes("header > *")),
  );
  expect([wide.left, wide.width, name.top, name.right]).toBeNear([
    side.left,
    side.width,
    back.top,
    side.right,
  ]);
});

test("a form's hidden input takes no place in its layout", async ({ open, tab }) => {
  await open(`<form data-layout="sidebar"><input type="hidden" name="token">${items(2)}</form>`);
  expect(await tab.evaluate(() => [box("#a0").width, box("#a1").top - box("#a0").top])).toBeNear([
    240, 0,
  ]);
});
