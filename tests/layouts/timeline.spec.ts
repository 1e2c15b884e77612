import { container, repeat } from "../support/markup.ts";
import { inkShare } from "../support/pixels.ts";
import { expect, test } from "../support/test.ts";

const entry = (index: number) =>
  `<li><time>${index} May</time><article><h3>Title</h3><p>${"word ".repeat(1 + index * 6)}</p></article></li>`;
const timeline = (tokens: string, width: number, entries = repeat(4, entry)) =>
  container(width, `<ol data-layout="${tokens}">${entries}</ol>`);

const measure = () =>
  $$("ol > li:not([hidden])").map((li) => ({
    entry: box(li),
    dot: pseudoBox(li, "::before"),
    spine: pseudoBox(li, "::after"),
    stamp: li.querySelector("time") && box(li.querySelector("time")),
    card: li.querySelector("article") && box(li.querySelector("article")),
  }));

/** Each piece of the spine runs from the centre of one dot to the centre of the next, and none follows the last. */
function expectUnbrokenSpine(entries, across = false) {
  for (const [index, { dot, spine }] of entries.slice(0, -1).entries()) {
    const next = entries[index + 1].dot;
    if (across)
      expect([spine.left, spine.right, spine.y, spine.y]).toBeNear([
        Math.min(dot.x, next.x),
        Math.max(dot.x, next.x),
        dot.y,
        next.y,
      ]);
    else
      expect([spine.top, spine.bottom, spine.x, spine.x]).toBeNear([dot.y, next.y, dot.x, next.x]);
  }
  expect(entries.at(-1).spine).toBeNull();
}

const oddEntries = `<li>Bare <em>text</em></li><li data-status="danger"><time>a stamp long enough to wrap twice</time>b</li>
  <li aria-current="true"><h3>Loose</h3><p>children</p></li>${entry(1)}<li data-layout="stack" data-gap="xl"><p>a</p><p>b</p></li>
  <li hidden>gone</li><template></template>`;

for (const tokens of [
  "timeline",
  "timeline alternate",
  "timeline horizontal",
  "horizontal alternate",
]) {
  for (const width of [320, 520, 900]) {
    test(`${tokens} at ${width} px has an unbroken spine`, async ({ open, tab }) => {
      await open("");
      for (const [dir, entries] of [
        ["ltr", "<li>a"],
        ["ltr", "<li>a<li>b<li>c"],
        ["ltr", oddEntries],
        ["rtl", oddEntries],
      ] as const) {
        await tab.evaluate(
          (html) => void (document.body.innerHTML = html),
          `<div dir="${dir}">${timeline(tokens, width, entries)}</div>`,
        );
        expectUnbrokenSpine(
          await tab.evaluate(measure),
          tokens.includes("horizontal") && width >= 600,
        );
      }
    });
  }
}

test("stamps have a column when there is room, and else stand above", async ({ open, tab }) => {
  await open(timeline("timeline", 700));
  for (const { stamp, dot, card } of await tab.evaluate(measure)) {
    expect([stamp.left, stamp.right, stamp.y, card.right]).toBeNear([0, 112, dot.y, 700], 2);
    expect(card.left).toBeGreaterThan(dot.right);
  }
  await open(timeline("timeline", 400));
  for (const { stamp, dot, card } of await tab.evaluate(measure))
    expect([stamp.left, stamp.bottom, stamp.y]).toBeNear([card.left, card.top, dot.y], 2);
});

test("with no stamps there is no column for them, and bare text stays one line", async ({
  open,
  tab,
}) => {
  await open(timeline("timeline", 700, "<li>Some <em>bare</em> text, <a href='#'>linked</a>"));
  const [{ dot, entry: line }] = await tab.evaluate(measure);
  expect([dot.x, dot.y]).toBeNear([12, line.y]);
});

for (const dir of ["ltr", "rtl"] as const) {
  test(`alternate, ${dir}: odd entries take the start side`, async ({ open, tab }) => {
    await open(timeline("ALTERNATE", 800, `<template></template>${repeat(4, entry)}`), {
      dir,
      width: 800,
    });
    const entries = await tab.evaluate(measure);
    const start = dir === "ltr" ? -1 : 1;
    expect(entries.map(({ card, dot }) => Math.sign(card.x - dot.x))).toEqual([
      start,
      -start,
      start,
      -start,
    ]);
    expect(entries.map(({ stamp, dot }) => Math.sign(stamp.x - dot.x))).toEqual([
      -start,
      start,
      -start,
      start,
    ]);
    expect(entries.flatMap(({ card, dot }) => [dot.x, card.width])).toBeNear(
      entries.flatMap(() => [entries[0].entry.x, 376]),
    );
    const indents = await tab.evaluate(
      (side) => $$("h3").map((h3) => textBox(h3)[side] - box(h3)[side]),
      dir === "ltr" ? "left" : "right",
    );
    expect(indents).toBeNear([0, 0, 0, 0]);
  });
}

for (const tokens of [
  "timeline alternate",
  "timeline horizontal",
  "timeline horizontal alternate",
]) {
  test(`${tokens} folds to one side under 600 px`, async ({ open, tab }) => {
    await open(timeline(tokens, 599));
    const entries = await tab.evaluate(measure);
    for (const { card, dot } of entries)
      expect([card.left - dot.x, card.right]).toBeNear([24, 599]);
    expect(await tab.evaluate(() => [$("ol").scrollWidth, box("li").top - box("ol").top])).toBeNear(
      [599, 0],
    );
  });
}

for (const [tokens, sides] of [
  ["timeline horizontal", [1, 1, 1, 1]],
  ["timeline horizontal alternate", [-1, 1, -1, 1]],
] as const) {
  test(`${tokens} has cards of equal height along the spine`, async ({ open, tab }) => {
    await open(timeline(tokens, 600));
    const entries = await tab.evaluate(measure);
    expect(entries.map(({ card, dot }) => Math.sign(card.y - dot.y))).toEqual(sides);
    expect(entries.map(({ card }) => card.height)).toBeNear(Array(4).fill(entries[3].card.height));
    expect(entries.slice(1).every(({ dot }, index) => dot.x > entries[index].dot.x + 100)).toBe(
      true,
    );
    expect(
      await tab.evaluate(() => [
        $("ol").scrollWidth > 600,
        $("ol").scrollHeight - $("ol").clientHeight,
      ]),
    ).toEqual([true, 0]);
  });
}

test("far down a long timeline, the spine still runs from dot to dot", async ({ open, tab }) => {
  await open(
    `<ol data-layout="timeline">${repeat(400, (index) => `<li id="a${index}"><time>Day</time><article>Entry</article></li>`)}</ol>`,
  );
  const between = await tab.evaluate(async () => {
    for (let tries = 0; tries < 2; tries++)
      await frames(($("#a300").scrollIntoView({ block: "center" }), 3));
    const [spine, dot] = [pseudoBox("#a300", "::after"), pseudoBox("#a301", "::before")];
    return {
      miss: spine.bottom - dot.y,
      left: spine.left,
      width: 2,
      top: box("#a301").top + 1,
      height: 16,
    };
  });
  expect(between.miss).toBeNear(0);
  expect(await inkShare(tab, between)).toBeGreaterThan(0.1);
});

test("each card of a horizontal timeline has a small pointer on its side of the spine", async ({
  open,
  tab,
}) => {
  await open(timeline("timeline horizontal alternate", 800));
  const cards = await tab.evaluate(() =>
    $$("article").map((card) => ({ card: box(card), pointer: pseudoBox(card, "::before") })),
  );
  for (const [index, { card, pointer }] of cards.entries())
    expect([pointer.height, pointer.y]).toBeNear([10, index % 2 ? card.top : card.bottom], 2);
});
