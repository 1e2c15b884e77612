import { container, items } from "../support/markup.ts";
import { expect, test } from "../support/test.ts";

const reel = (attributes: string, count = 8) =>
  container(600, `<ul id="reel" ${attributes}>${items(count, "li")}</ul>`);

/** Scrolls a little past item 2's resting place, and tells how far its snapping edge ends up from the reel's. */
const snapCases = [
  ['data-layout="reel"', "ltr", { left: 620 }, "left"],
  ['data-layout="reel"', "rtl", { left: -620 }, "right"],
  ['data-layout="reel reverse"', "ltr", { left: -620 }, "right"],
  ['data-layout="reel" data-snap="center"', "ltr", { left: 460 }, "x"],
  ['data-layout="reel" data-snap="end"', "ltr", { left: 300 }, "right"],
  ['data-layout="deck reel"', "ltr", { left: 1260 }, "x"],
  ['data-layout="reel vertical" data-size="s"', "ltr", { top: 440 }, "top"],
  ['data-layout="reel vertical reverse" data-size="s"', "ltr", { top: -440 }, "bottom"],
  ['data-layout="timeline horizontal"', "ltr", { left: 590 }, "left"],
] as const;

for (const [attributes, dir, scroll, edge] of snapCases) {
  test(`${attributes} ${dir} snaps at ${edge}`, async ({ open, tab }) => {
    await open(reel(attributes), { dir });
    await tab.evaluate((to) => $("#reel").scrollTo(to), scroll);
    await expect
      .poll(() => tab.evaluate((side) => box("#a2")[side] - box("#reel")[side], edge))
      .toBeNear(0);
  });
}

test('data-snap="none" rests anywhere', async ({ open, tab }) => {
  await open(reel('data-layout="reel" data-snap="none"'));
  expect(
    await tab.evaluate(
      async () => ($("#reel").scrollTo(77, 0), await frames(5), $("#reel").scrollLeft),
    ),
  ).toBe(77);
});

for (const [settings, width] of [
  ["", 280],
  ['data-size="s"', 192],
  ['data-columns="3"', 189.33],
  ['data-columns="6"', 160],
  ['data-columns="1"', 600],
  ['style="--pw-size: 900px"', 900],
  ['style="--pw-size: 50%"', 300],
] as const) {
  test(`items are ${width} px wide with ${settings || "no settings"}`, async ({ open, tab }) => {
    await open(reel(`data-layout="reel" ${settings}`));
    expect(
      await tab.evaluate(() => [
        box("#a0").width,
        box("#a1").left - box("#a0").right,
        sidewaysScroll(),
      ]),
    ).toBeNear([width, 16, 0], 0.1);
  });
}

test("a deck with an indent shows its neighbours, and takes its height", async ({ open, tab }) => {
  await open(reel('data-layout="reel deck" style="--pw-indent: 40px; --pw-height: 200px"'));
  await tab.evaluate(() => $("#reel").scrollTo(540, 0));
  await expect
    .poll(() => tab.evaluate(() => [box("#a1").left, box("#a1").right, box("#reel").height]))
    .toBeNear([40, 560, 200]);
});

test("a vertical deck shows one item", async ({ open, tab }) => {
  await open(reel('data-layout="reel deck vertical" style="--pw-height: 200px"'));
  expect(
    await tab.evaluate(() => [box("#a0").height, box("#a0").width - $("#reel").clientWidth]),
  ).toBeNear([200, 0]);
});

test("a reel of text scrolls by keyboard", async ({ open, tab }) => {
  await open(`<input>${reel('data-layout="reel" tabindex="0"')}`);
  await tab.evaluate(() => $("input").focus());
  await tab.keyboard.press("Tab");
  await tab.keyboard.press("ArrowRight");
  await expect.poll(() => tab.evaluate(() => box("#a1").left)).toBeNear(0);
});
