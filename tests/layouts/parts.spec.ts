import { container, repeat } from "../support/markup.ts";
import { click, press } from "../support/mouse.ts";
import { expect, test } from "../support/test.ts";

test("a span takes so many columns, or as many as there are", async ({ open, tab }) => {
  await open("");
  for (const [settings, width, columns] of [
    ["", 320, 1],
    ["", 575, 1],
    ["", 576, 2],
    ["", 900, 3],
    ['data-size="xs"', 900, 6],
    ['data-size="xs" data-columns="2"', 900, 2],
    ['data-gap="xl"', 900, 2],
  ] as const) {
    const grid = `<div data-layout="grid" ${settings}><p>a</p><p data-span="2">b</p><div data-span="4" data-layout="grid" data-size="xl"><p data-span="2">c</p></div><p data-span="all">d</p></div>`;
    const seen = await tab.evaluate(
      (html) => {
        document.body.innerHTML = html;
        const outer = $("[data-layout]");
        const gap = Number.parseFloat(css(outer).columnGap);
        return [
          css(outer).gridTemplateColumns.split(" ").length,
          ...boxes("#container > * > *").map((item) => (item.width + gap) / (box("p").width + gap)),
          outer.scrollWidth,
        ];
      },
      container(width, grid),
    );
    expect(seen, `${settings} ${width}`).toBeNear(
      [columns, 1, Math.min(2, columns), Math.min(4, columns), columns, width],
      0.1,
    );
  }
});

test("a few stats share the row, and two fit a phone", async ({ open, tab }) => {
  const tiles = `<dl data-layout="stats">${repeat(3, () => "<div><dt>Walkers<dd>48,210<dd>Note</div>")}</dl>`;
  await open(container(900, tiles));
  expect(
    await tab.evaluate(() => [
      boxes("dl > div")[2].right,
      boxes("dl > div")[2].top - box("dl").top,
    ]),
  ).toBeNear([900, 0]);
  await open(container(288, tiles), { width: 320 });
  const [first, second, figure, label] = await tab.evaluate(() => [
    ...boxes("dl > div").slice(0, 2),
    textBox("dd"),
    textBox("dt"),
  ]);
  expect(second.top).toBeNear(first.top);
  expect(
    await tab.evaluate(() => (($("dd").textContent = "£1,012,450,000"), textBox("dd").height)),
  ).toBeNear(figure.height);
  expect([figure.height > label.height * 1.3, figure.height < label.height * 2.2]).toEqual([
    true,
    true,
  ]);
});

test("pairs line up in two columns, and stack when tight", async ({ open, tab }) => {
  const pairs =
    '<dl data-layout="pairs"><dt>A<dd>1<dd>2</dd><div><dt>A longer term<dd>3</div></dl>';
  await open(container(500, pairs));
  const [terms, values] = await tab.evaluate(() => [boxes("dt"), boxes("dd")]);
  expect(values.map(({ left }) => left)).toBeNear(Array(3).fill(terms[1].right + 24));
  expect(values[2].top).toBeNear(terms[1].top);
  await open(container(280, pairs));
  expect(await tab.evaluate(() => boxes("dt, dd").map(({ left }) => left))).toEqual([
    0, 0, 0, 0, 0,
  ]);
});

for (const layout of ["breadcrumb", "pagination", "tabs"]) {
  test(`a ${layout} is the same row from a list and from bare links`, async ({ open, tab }) => {
    const links = [
      '<a href="#">One</a>',
      '<a href="#">Two</a>',
      '<a href="#" aria-current="page">Three</a>',
    ];
    await open(
      `<aside><nav data-layout="${layout}">${links.join("")}</nav><nav data-layout="${layout}"><ol><li>${links.join("<li>")}</ol></nav></aside>`,
    );
    const found = await tab.evaluate(() =>
      $$("a").map((link) => ({ ...textBox(link.firstChild), colour: css(link).color })),
    );
    expect(found.slice(3).map(({ left }) => left)).toBeNear(
      found.slice(0, 3).map(({ left }) => left),
      3,
    );
    expect([found[2].top, found[5].top]).toBeNear([found[0].top, found[3].top]);
    expect(found[2].colour).not.toBe(found[1].colour);
  });
}

for (const dir of ["ltr", "rtl"] as const) {
  test(`joined controls share their edges, and only the outer corners are round, ${dir}`, async ({
    open,
    tab,
  }) => {
    await open(
      container(
        400,
        '<div data-layout="joined"><input type="hidden"><select><option>a</select><input><button>Go</button></div>',
      ),
      { dir },
    );
    const parts = await tab.evaluate(() =>
      $$("select, input:not([type]), button").map((part) => ({
        ...box(part),
        start: css(part).borderStartStartRadius,
        end: css(part).borderEndEndRadius,
      })),
    );
    expect(parts.map(({ start, end }) => `${start} ${end}`)).toEqual([
      "8px 0px",
      "0px 0px",
      "0px 8px",
    ]);
    expect(parts.reduce((sum, { width }) => sum + width, 0)).toBeNear(402);
    expect(parts.map(({ height }) => height)).toBeNear(Array(3).fill(parts[0].height));
  });
}

test("on a phone, a few joined choices keep one row, and many stand apart with whole corners", async ({
  open,
  tab,
}) => {
  const choices = (...names: string[]) =>
    `<fieldset data-layout="joined"><legend>When</legend>${names.map((name) => `<label><input type="radio" name="n"> ${name}</label>`).join("")}</fieldset>`;
  await open(
    choices("Every day", "Once a week", "Once a month") +
      choices("Monday", "Tuesday", "Wednesday", "Thursday", "Friday"),
    { width: 320 },
  );
  const seen = await tab.evaluate(() =>
    $$("fieldset")
      .map((group) => [...group.querySelectorAll("label")])
      .map((labels) => [
        new Set(labels.map((label) => box(label).top)).size > 1,
        labels.every((label) => css(label).borderRadius === "8px"),
      ]),
  );
  expect([seen, await tab.evaluate(() => sidewaysScroll())]).toEqual([
    [
      [false, false],
      [true, true],
    ],
    0,
  ]);
});

test("joined choices work by mouse and keys, with the label around its input or after it", async ({
  open,
  tab,
}) => {
  await open(
    `<fieldset data-layout="joined"><legend>Size</legend><label id="a"><input type="radio" name="s"> A</label><input type="radio" name="s" id="in"><label id="b" for="in">B</label></fieldset>`,
  );
  const look = () =>
    $$("label").map((label) =>
      [rgb(css(label).backgroundColor)[0] < 200, contrast(label) > 4.5].join(),
    );
  await click(tab, "#a");
  expect(await tab.evaluate(look)).toEqual(["true,true", "false,true"]);
  await tab.evaluate(() => $("input").focus());
  await press(tab, "ArrowRight");
  expect(await tab.evaluate(look)).toEqual(["false,true", "true,true"]);
  expect(await tab.evaluate(() => box("#b").left - box("#a").right)).toBeNear(-1, 0.5);
});

for (const layout of ["timeline horizontal", "timeline horizontal alternate"]) {
  test(`${layout} gives a long date room, and takes a date inside its card as one before it`, async ({
    open,
    tab,
  }) => {
    const [long, date] = ["<time>Wednesday 4 September 2031, at noon</time>", "<time>4 May</time>"];
    const shapes = [];
    for (const entry of [
      (text) => `<li>${date}<article>${text}</article>`,
      (text) => `<li><div>${date}${text}</div>`,
      (text) => `<li>${long}<article>${text}</article>`,
    ]) {
      await open(
        container(
          800,
          `<ol data-layout="${layout}" data-size="s">${["a", "a<br>b<br>c", "a"].map(entry).join("")}</ol>`,
        ),
      );
      const entries = await tab.evaluate(() =>
        $$("li").map((item) => ({
          item: box(item),
          date: textBox(item.querySelector("time")),
          card: box(item.lastElementChild),
          spine: pseudoBox(item, "::before").y,
        })),
      );
      for (const { item, date: text, card, spine } of entries) {
        expect([
          text.right <= item.right,
          text.bottom < spine || text.top > spine,
          text.bottom <= card.top || text.top >= card.bottom,
        ]).toEqual([true, true, true]);
      }
      shapes.push(entries.flatMap(({ date: text, card }) => [text.top, card.top, card.height]));
    }
    expect(shapes[1]).toBeNear(shapes[0], 1.5);
  });
}
